// Runs the programs of docs/integrating.md as they stand there.
import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { send } from '../../support/http.js';
import { attempt, run } from '../../support/programs.js';

/** `cwd` holds the generated TypeScript client. */
export async function runRecipes(cwd: string, settings: Record<string, string>): Promise<void> {
  const { API_URL = '', API_KEY = '', WRITING_KEY = '', EXPIRY } = settings;
  const manual = await readFile('docs/integrating.md', 'utf8');
  const recipes = [...manual.matchAll(/^```ts\n(\/\/ (\w+\.ts).*?)^```/gms)];
  const names = recipes.map(([, , name = '']) => name);
  assert.deepEqual(names.toSorted(), ['dispatch.ts', 'payroll.ts']);
  for (const [, code = '', name = ''] of recipes) await writeFile(join(cwd, name), code);
  await run('npx', ['tsc', '--strict', '--skipLibCheck', '--module', 'nodenext', ...names], { cwd });

  async function outcome(key: string, ...args: string[]): Promise<string> {
    const { code, stdout } = await attempt('node', args, { cwd, env: { API_URL, API_KEY: key } });
    return `${code} ${stdout.trim()}`;
  }
  const dispatch = (...args: string[]): Promise<string> => outcome(API_KEY, 'dispatch.js', ...args);
  async function sync(...staff: object[]): Promise<string> {
    await writeFile(join(cwd, 'staff.json'), JSON.stringify(staff));
    return outcome(WRITING_KEY, 'payroll.js', 'staff.json');
  }
  const rosa = { code: '0042', firstName: 'Rosa', lastName: 'Coy', depot: 5, active: true };

  assert.equal(await dispatch('0042'), '1 no: user_not_found');
  assert.equal(await sync(rosa), '0 0042 added');
  assert.equal(await dispatch('0042'), '1 no: sin_licencia');

  const { usuario_id: id } = JSON.parse(
    (await send(`${API_URL}/api/employees/0042`, undefined, API_KEY)).text,
  );
  const card = { licenciaTipo: 2, licenciaNumero: '77', licenciaFechaVencimiento: EXPIRY };
  assert.equal((await send(`${API_URL}/api/users/${id}/licenses`, card, WRITING_KEY)).status, 201);
  // A second run keeps the license, which payroll knows nothing of, and one bad row stops no other.
  assert.match(
    await sync({ ...rosa, code: '0043', depot: 999 }, rosa),
    /^1 0043 refused: .*departamentoId.*\n0042 up to date$/,
  );
  assert.equal(await dispatch('0042', '1', '2'), '0 yes');
  assert.equal(await dispatch('0042', '1'), '1 no: sin_licencia');

  await sync({ ...rosa, active: false });
  assert.equal(await dispatch('0042'), '1 no: de_baja');
}
