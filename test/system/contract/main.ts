// Runs Schemathesis on the live server, once as each kind of caller. With --long, many more cases on a new seed.
import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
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
const CALLERS: Record<string, (operation: Operation) => boolean> = {
  anonymous: ({ access }) => access === 'public',
  user: ({ access }) => access === 'public' || access === 'user',
  supervisor: ({ access }) => access !== 'admin',
  admin: () => true,
  key: ({ access, takesApiKey }) => access === 'public' || takesApiKey,
};

const { values, positionals } = parseArgs({
  options: { long: { type: 'boolean' }, seed: { type: 'string', default: String(Date.now()) } },
  allowPositionals: true,
});
const longer = values.long ? ['--max-examples', '800', '--seed', values.seed] : [];

needPython();
// Hypothesis turns the seed into cases, so it is pinned too.
const bin = await pythonTool('schemathesis==4.32.5', 'hypothesis==6.177.1');

/** An operation that refuses the caller never reads the body, so a few random cases say as much as many. */
async function writeConfig(folder: string, forbidden: Operation[]): Promise<string> {
  const path = join(folder, 'schemathesis.toml');
  const few = forbidden.map(
    ({ id }) => `[[operations]]\ninclude-operation-id = "${id}"\ngeneration.max-examples = 5\n`,
  );
  await writeFile(
    path,
    [await readFile('test/system/contract/schemathesis.toml', 'utf8'), ...few].join('\n'),
  );
  return path;
}

function printTotals(answers: string): void {
  console.log(
    `${answers.match(/ 2\d\d$/gm)?.length} of ${answers.match(/ \d{3}$/gm)?.length} requests succeeded`,
  );
  const rules = answers.match(/(?<=^let-pass: ).*/gm) ?? [];
  for (const rule of new Set(rules))
    console.log(`Let pass ${rules.filter((one) => one === rule).length}: ${rule}`);
}

for (const caller of positionals.length > 0 ? positionals : Object.keys(CALLERS)) {
  const may = CALLERS[caller];
  assert.ok(may, `Choose among: ${Object.keys(CALLERS).join(', ')}`);

  await withCleanup(async (cleanup) => {
    const smtp = await startSmtp(cleanup);
    // With the limits on, most of a fuzzer's requests would test the 429 alone.
    const service = await startService(cleanup, { SMTP_URL: smtp.url, RATE_LIMIT: 'off' });
    const cwd = await temporaryFolder(cleanup);
    const env = {
      API_URL: service.url,
      FIXTURES_URL: await startFixtures(cleanup, service, smtp, caller),
      CALLER: caller,
      ALLOWED: operations
        .filter(may)
        .map(({ id }) => id)
        .join(' '),
      ANSWERS_FILE: join(cwd, 'answers.txt'),
      SCHEMATHESIS_HOOKS: resolve('test/system/contract/hooks.py'),
      PYTHONPATH: resolve('test/system/contract'),
      PYTHONDONTWRITEBYTECODE: '1',
      PYTHONHASHSEED: '0',
    };
    const config = [
      '--config-file',
      await writeConfig(
        cwd,
        operations.filter((operation) => !may(operation)),
      ),
    ];
    const args = [...config, 'run', resolve('openapi/register.yaml'), '--url', service.url, ...longer];

    await check(`${caller}: Schemathesis finds no fault`, async () => {
      const { code, output } = await attempt(join(bin, 'schemathesis'), args, { cwd, env });
      console.log(output);
      assert.equal(code, 0);
    });

    await check(
      `${caller}: every allowed operation succeeded at least once, and the others were refused`,
      async () => {
        const answers = await readFile(env.ANSWERS_FILE, 'utf8');
        const answered = (id: string, status: string): boolean =>
          new RegExp(`^${id} ${status}`, 'm').test(answers);
        const missed = operations.filter((operation) =>
          may(operation)
            ? !answered(operation.id, '2')
            : answered(operation.id, '2') || !answered(operation.id, caller === 'anonymous' ? '401' : '403'),
        );
        printTotals(answers);
        assert.deepEqual(
          missed.map(({ id }) => id),
          [],
        );
      },
    );
  });
}
