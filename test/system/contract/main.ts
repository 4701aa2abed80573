// Runs Schemathesis on the live server three times: without a token, as a user and as an administrator.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { operations } from '../../../src/contract/document.js';
import type { Operation } from '../../../src/contract/schema.js';
import { check } from '../../support/check.js';
import { attempt } from '../../support/programs.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { startService } from '../../support/service.js';
import { startSmtp } from '../../support/smtp.js';
import { needPython, pythonTool } from '../../support/tools.js';
import { startFixtures } from './fixtures.js';

/** What each caller may use. */
const CALLERS: Record<string, Operation['access'][]> = {
  anonymous: ['public'],
  user: ['public', 'user'],
  admin: ['public', 'user', 'admin'],
};

needPython();
// Hypothesis turns the seed into cases, so it is pinned too.
const bin = await pythonTool('schemathesis==4.32.5', 'hypothesis==6.177.1');

for (const caller of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CALLERS)) {
  const allowed = CALLERS[caller];
  assert.ok(allowed, `Choose among: ${Object.keys(CALLERS).join(', ')}`);
  await withCleanup(async (cleanup) => {
    const smtp = await startSmtp(cleanup);
    // With the limits on, most of a fuzzer's requests would test the 429 alone.
    const service = await startService(cleanup, { SMTP_URL: smtp.url, RATE_LIMIT: 'off' });
    const cwd = await temporaryFolder(cleanup);
    const env = {
      API_URL: service.url,
      FIXTURES_URL: await startFixtures(cleanup, service, smtp),
      CALLER: caller,
      ANSWERS_FILE: join(cwd, 'answers.txt'),
      SCHEMATHESIS_HOOKS: resolve('test/system/contract/hooks.py'),
      PYTHONPATH: resolve('test/system/contract'),
      PYTHONDONTWRITEBYTECODE: '1',
      PYTHONHASHSEED: '0',
    };
    const config = ['--config-file', resolve('test/system/contract/schemathesis.toml')];
    const args = [...config, 'run', resolve('openapi/register.yaml'), '--url', service.url];

    await check(`${caller}: Schemathesis finds no fault`, async () => {
      const { code, output } = await attempt(join(bin, 'schemathesis'), args, { cwd, env });
      console.log(output);
      assert.equal(code, 0);
    });

    await check(
      `${caller}: every allowed operation succeeded at least once, and the others were refused`,
      async () => {
        const answers = await readFile(env.ANSWERS_FILE, 'utf8');
        const missed = operations.filter(({ id, access }) => {
          const status = allowed.includes(access) ? '2' : caller === 'anonymous' ? '401' : '403';
          return !new RegExp(`^${id} ${status}`, 'm').test(answers);
        });
        console.log(
          `${answers.match(/ 2\d\d$/gm)?.length} of ${answers.match(/\n/g)?.length} requests succeeded`,
        );
        assert.deepEqual(
          missed.map(({ id }) => id),
          [],
        );
      },
    );
  });
}
