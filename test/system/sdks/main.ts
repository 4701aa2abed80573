// Generates an SDK in each language from the contract as it is, and calls the live server with it.
import assert from 'node:assert/strict';
import { cp } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { check } from '../../support/check.js';
import { newDriver } from '../../support/http.js';
import { run, USER_PATH } from '../../support/programs.js';
import { buildRelease } from '../../support/release.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { signUp, startService } from '../../support/service.js';
import { LANGUAGES } from './languages.js';

/** What generators call a schema that has no name, or a branch of a union. */
const MADE_UP_NAME = /Inline|OneOf|AnyOf|AllOf|Type\d|Response\d|\dResponse|JSONBody|Inner/;

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(LANGUAGES);
const chosen = names.map((name) => {
  const language = LANGUAGES[name];
  assert.ok(language, `Choose among: ${Object.keys(LANGUAGES).join(', ')}`);
  language.need?.();
  return { name, ...language };
});

async function runAll(commands: string[], cwd: string, env: Record<string, string>): Promise<void> {
  for (const line of commands) {
    const [command = '', ...args] = line.split(' ');
    await run(command, args, { cwd, env });
  }
}

await withCleanup(async (cleanup) => {
  const service = await startService(cleanup, { RATE_LIMIT: 'off' });
  const settings = { API_URL: service.url, API_KEY: await service.makeApiKey() };
  // More than a page of the report, which the clients read two at a time.
  for (const n of [1, 2, 3])
    await signUp(service.url, `late${n}`, { ...newDriver(n - 10), usuarioLogin: `late${n}` });

  for (const { name, install, commands, models } of chosen) {
    await check(
      `${name}: registers, keeps the account, pages the report with a key, and reads typed errors`,
      async () => {
        const cwd = await temporaryFolder(cleanup);
        await cp(`test/system/sdks/clients/${name}`, cwd, { recursive: true });
        await cp('openapi/register.yaml', join(cwd, 'register.yaml'));
        const PATH = [await install?.(), USER_PATH].filter(Boolean).join(delimiter);
        await runAll(commands, cwd, { ...settings, PATH });
        const generated = await models(cwd);
        assert.match(generated.join(), /RegisterRequest/);
        assert.deepEqual(
          generated.filter((model) => MADE_UP_NAME.test(model)),
          [],
        );
      },
    );
  }

  if (!names.includes('typescript')) return;
  await check(
    "the release's own TypeScript client, made from the release's contract, still works",
    async () => {
      const [{ folder }, cwd] = [await buildRelease(1), await temporaryFolder(cleanup)];
      await cp(join(folder, 'scripts/sdks/clients/typescript'), cwd, { recursive: true });
      await cp(join(folder, 'openapi/register.yaml'), join(cwd, 'register.yaml'));
      await runAll(LANGUAGES.typescript?.commands ?? [], cwd, { API_URL: (await startService(cleanup)).url });
    },
  );
});
