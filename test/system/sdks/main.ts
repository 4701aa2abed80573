// Generates an SDK in each language from the contract as it is, and calls the live server with it.
import assert from 'node:assert/strict';
import { cp } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { check } from '../../support/check.js';
import { run, USER_PATH } from '../../support/programs.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { startService } from '../../support/service.js';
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

await withCleanup(async (cleanup) => {
  const { url } = await startService(cleanup);
  for (const { name, install, commands, models } of chosen) {
    await check(
      `${name}: registers, reads and changes the account, and gets a typed 400 and 409`,
      async () => {
        const cwd = await temporaryFolder(cleanup);
        await cp(`test/system/sdks/clients/${name}`, cwd, { recursive: true });
        await cp('openapi/register.yaml', join(cwd, 'register.yaml'));
        const PATH = [await install?.(), USER_PATH].filter(Boolean).join(delimiter);
        for (const line of commands) {
          const [command = '', ...args] = line.split(' ');
          await run(command, args, { cwd, env: { PATH, API_URL: url } });
        }

        const generated = await models(cwd);
        assert.match(generated.join(), /RegisterRequest/);
        assert.deepEqual(
          generated.filter((model) => MADE_UP_NAME.test(model)),
          [],
        );
      },
    );
  }
});
