// Generates an SDK in each language from the contract as it is, and calls the live server with it.
import assert from 'node:assert/strict';
import { cp, readFile, writeFile } from 'node:fs/promises';
import { basename, delimiter, join } from 'node:path';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { check } from '../../support/check.js';
import { newDriver, send } from '../../support/http.js';
import { query } from '../../support/postgres.js';
import { run, USER_PATH } from '../../support/programs.js';
import { buildRelease } from '../../support/release.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { signUp, startService } from '../../support/service.js';
import { GENERATE_TYPESCRIPT, LANGUAGES } from './languages.js';
import { runRecipes } from './recipes.js';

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

/** Where each release before the last keeps its own TypeScript client. */
const RELEASED_CLIENTS = [
  { format: 1, path: 'scripts/sdks/clients/typescript' },
  { format: 2, path: 'test/system/sdks/clients/typescript' },
] as const;

/** Before format 3, a client expects a change of phone to leave every other key alone, and `version` now moves. */
const withoutVersion = (client: string): string =>
  client.replace(
    '(changed.data, { ...me.data,',
    '({ ...changed.data, version: 0 }, { ...me.data, version: 0,',
  );

/** Format 3's client compares an account with a copy, and a copy lacks the fields that its SDK does not know. */
async function ignoreNewFields(file: string): Promise<void> {
  await writeFile(
    file,
    (await readFile(file, 'utf8')).replace(
      'assert changed ==',
      'assert isinstance(changed, Account) and evolve(changed) ==',
    ),
  );
}

/** Resolves to the settings that the clients read. */
async function startOffice(cleanup: Cleanup): Promise<Record<string, string>> {
  const service = await startService(cleanup, { RATE_LIMIT: 'off' });
  // More than a page of the report, which the clients read two at a time.
  for (const n of [1, 2, 3])
    await signUp(service.url, `late${n}`, { ...newDriver(n - 10), usuarioLogin: `late${n}` });
  const { token } = await signUp(service.url, 'jefa');
  await query(service.databaseUrl, `UPDATE users SET role_id = 100 WHERE login = 'jefa'`);
  // Everyone lacks a paper that only warns, so that an earlier client meets answers that name one.
  const kind = await send(`${service.url}/api/paper-types`, { nombre: 'Manejo defensivo' }, token);
  const warning = { papelTipo: (JSON.parse(kind.text) as { id: number }).id, bloquea: false };
  assert.equal((await send(`${service.url}/api/requirements`, warning, token)).status, 201);
  return {
    ADMIN_TOKEN: token,
    API_URL: service.url,
    API_KEY: await service.makeApiKey(),
    WRITING_KEY: await service.makeApiKey('--write'),
    EXPIRY: newDriver(400).licenciaFechaVencimiento ?? '',
  };
}

/** Makes the SDK from the contract of `checkout`, and runs that checkout's client in `cwd`. */
async function runClient(
  { name, install, commands }: (typeof chosen)[number],
  checkout: string,
  cwd: string,
  settings: Record<string, string>,
): Promise<void> {
  await cp(join(checkout, 'test/system/sdks/clients', name), cwd, { recursive: true });
  for (const file of ['openapi/register.yaml', 'test/support/card.png'])
    await cp(join(checkout, file), join(cwd, basename(file)));
  if (name === 'python') await ignoreNewFields(join(cwd, 'main.py'));
  // With bytes that are no UTF-8, which a client that took it for text would spoil.
  await writeFile(join(cwd, 'paper.pdf'), '%PDF-1.7\n%\xE2\xE3\xCF\xD3\n', 'latin1');
  const PATH = [await install?.(), USER_PATH].filter(Boolean).join(delimiter);
  await runAll(commands, cwd, { ...settings, PATH });
}

await withCleanup(async (cleanup) => {
  const [settings, settingsOfReleased] = [await startOffice(cleanup), await startOffice(cleanup)];
  const folders = await temporaryFolder(cleanup);

  for (const language of chosen) {
    const { name, models } = language;
    await check(
      `${name}: keeps an account, an employee and his papers, pages the report, undoes an acceptance, and reads typed errors`,
      async () => {
        const cwd = join(folders, name);
        await runClient(language, '.', cwd, settings);
        const generated = await models(cwd);
        assert.match(generated.join(), /RegisterRequest/);
        assert.deepEqual(
          generated.filter((model) => MADE_UP_NAME.test(model)),
          [],
        );
      },
    );
    await check(`${name}: the last release's client, made from its contract, still works`, async () =>
      runClient(
        language,
        (await buildRelease(3)).folder,
        join(folders, `${name}-released`),
        settingsOfReleased,
      ),
    );
  }

  if (!names.includes('typescript')) return;
  const cwd = join(folders, 'typescript');
  await check("the manual's dispatch check and payroll sync compile and work", () =>
    runRecipes(cwd, settings),
  );

  for (const { format, path } of RELEASED_CLIENTS) {
    await check(
      `the TypeScript client of format ${format}, made from that release's contract, still works`,
      async () => {
        const { folder } = await buildRelease(format);
        const client = await readFile(join(folder, path, 'main.ts'), 'utf8');
        await writeFile(join(cwd, 'main.ts'), withoutVersion(client));
        await cp(join(folder, 'openapi/register.yaml'), join(cwd, 'register.yaml'));
        const commands = [
          GENERATE_TYPESCRIPT,
          'npx tsc --strict --skipLibCheck --module nodenext main.ts',
          'node main.js',
        ];
        // On a service of its own, since every such client registers the same login.
        await runAll(commands, cwd, await startOffice(cleanup));
      },
    );
  }
});
