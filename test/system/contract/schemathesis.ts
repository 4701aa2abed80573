// Starts a service, and runs Schemathesis against it as one kind of caller.
import { readFile, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Operation } from '../../../src/contract/schema.js';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { attempt } from '../../support/programs.js';
import { startReceiver } from '../../support/receiver.js';
import { temporaryFolder } from '../../support/scratch.js';
import { startService } from '../../support/service.js';
import { startSmtp } from '../../support/smtp.js';
import { needPython, pythonTool } from '../../support/tools.js';
import { startFixtures } from './fixtures.js';

const [HERE, CONTRACT] = [resolve('test/system/contract'), resolve('openapi/register.yaml')];

needPython();
// Hypothesis turns the seed into cases, so it is pinned too.
const bin = await pythonTool('schemathesis==4.32.5', 'hypothesis==6.177.1');

export interface Fuzzer {
  url: string;
  /** `settings` are added to schemathesis.toml. */
  run(flags: string[], settings?: string): ReturnType<typeof attempt>;
  followLinks(): ReturnType<typeof attempt>;
  /** What hooks.py has recorded: a line for each answer, finding, excused finding and followed link. */
  records(): Promise<string>;
}

export async function startFuzzer(
  cleanup: Cleanup,
  postgres: string,
  caller: string,
  allowed: Operation[],
): Promise<Fuzzer> {
  const smtp = await startSmtp(cleanup);
  // The channel is on for the sake of its routes. What it sends goes to a server that only keeps it.
  const whatsapp = {
    WHATSAPP_URL: (await startReceiver(cleanup)).url,
    WHATSAPP_TOKEN: 'token',
    WHATSAPP_PHONE_ID: '1',
    WHATSAPP_ACCOUNT_ID: '2',
    WHATSAPP_APP_SECRET: 'app secret',
    WHATSAPP_VERIFY_TOKEN: 'verify token',
  };
  // With the limits on, most of a fuzzer's requests would test the 429 alone.
  const service = await startService(
    cleanup,
    { SMTP_URL: smtp.url, RATE_LIMIT: 'off', ...whatsapp },
    postgres,
  );
  const cwd = await temporaryFolder(cleanup);
  const env = {
    API_URL: service.url,
    FIXTURES_URL: await startFixtures(cleanup, service, smtp, caller, whatsapp),
    CALLER: caller,
    ALLOWED: allowed.map(({ id }) => id).join(' '),
    ANSWERS_FILE: join(cwd, 'answers.txt'),
    SCHEMATHESIS_HOOKS: join(HERE, 'hooks.py'),
    PYTHONPATH: HERE,
    PYTHONPYCACHEPREFIX: resolve('.cache/python'),
    PYTHONHASHSEED: '0',
  };
  await writeFile(env.ANSWERS_FILE, '');
  return {
    url: service.url,
    async run(flags, settings = '') {
      const config = join(cwd, 'settings.toml');
      await writeFile(config, `${await readFile(join(HERE, 'schemathesis.toml'), 'utf8')}\n${settings}`);
      return attempt(join(bin, 'schemathesis'), ['--config-file', config, 'run', CONTRACT, ...flags], {
        cwd,
        env,
      });
    },
    followLinks: () => attempt(join(bin, 'python'), [join(HERE, 'links.py'), CONTRACT], { cwd, env }),
    records: () => readFile(env.ANSWERS_FILE, 'utf8'),
  };
}
