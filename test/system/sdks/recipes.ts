// Builds and runs the programs of docs/integrating.md as they stand there.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { send } from '../../support/http.js';
import { attempt, run } from '../../support/programs.js';

const PAGE = '<html><body>Please wait</body></html>';
const UNAVAILABLE = '1 no: service unavailable';

const answering =
  (status: number, type: string, body: string): RequestListener =>
  (_, response) =>
    response.writeHead(status, { 'Content-Type': type }).end(body);

/** What may stand at the service's address in an outage. */
const OUTAGES: Record<string, RequestListener> = {
  'no answer': () => undefined,
  'an answer that stops halfway': (_, response) => response.write('{"puede_conducir":true'),
  'a dropped connection': (request) => request.socket.destroy(),
  'an empty 503': answering(503, 'text/plain', ''),
  'a 500 in JSON': answering(500, 'application/json', '{"error":"Error interno"}'),
  "a proxy's error page": answering(502, 'text/html', PAGE),
  "a proxy's page with a 200": answering(200, 'text/html', PAGE),
  "another service's JSON": answering(200, 'application/json', '{"status":"ok"}'),
};

async function build(cwd: string, API_URL: string): Promise<void> {
  const manual = await readFile('docs/integrating.md', 'utf8');
  const recipes = [...manual.matchAll(/^```ts\n(\/\/ (\w+\.ts).*?)^```/gms)];
  assert.deepEqual(recipes.map(([, , name]) => name).toSorted(), ['dispatch.ts', 'payroll.ts']);
  for (const [, code = '', name = ''] of recipes) await writeFile(join(cwd, name), code);
  const steps = /^## Two recipes$.*?^```sh\n(.*?)^```/ms.exec(manual)?.[1];
  assert.ok(steps, 'The manual has no steps that build the recipes');
  await run('sh', ['-ec', steps], { cwd, env: { API_URL } });
}

/** The exit code and both streams, so that a stack trace fails a comparison. */
async function outcome(cwd: string, API_URL: string, API_KEY: string, ...args: string[]): Promise<string> {
  const { code, output } = await attempt('node', args, { cwd, env: { API_URL, API_KEY } });
  return `${code} ${output.trim()}`;
}

async function checkOutages(cwd: string): Promise<void> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const dispatch = (): Promise<string> => outcome(cwd, url, 'a-key', 'dispatch.js', '0042');
  try {
    for (const [outage, listener] of Object.entries(OUTAGES)) {
      server.removeAllListeners('request').on('request', listener);
      const started = performance.now();
      assert.equal(`${outage}: ${await dispatch()}`, `${outage}: ${UNAVAILABLE}`);
      // Without the recipe's own timeout, Node would give up too, but after five minutes.
      assert.ok(performance.now() - started < 60_000, `${outage}: the check waited too long`);
    }
  } finally {
    server.close().closeAllConnections();
  }
  // Its port now refuses connections.
  assert.equal(await dispatch(), UNAVAILABLE);
}

async function checkAnswers(cwd: string, settings: Record<string, string>): Promise<void> {
  const { API_URL = '', API_KEY = '', WRITING_KEY = '', EXPIRY } = settings;
  const dispatch = (...args: string[]): Promise<string> =>
    outcome(cwd, API_URL, API_KEY, 'dispatch.js', ...args);
  async function sync(...staff: object[]): Promise<string> {
    await writeFile(join(cwd, 'staff.json'), JSON.stringify(staff));
    return outcome(cwd, API_URL, WRITING_KEY, 'payroll.js', 'staff.json');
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

/** Builds beside `clientFolder` and not in it, so that the manual's steps can borrow none of its packages. */
export async function runRecipes(clientFolder: string, settings: Record<string, string>): Promise<void> {
  const cwd = `${clientFolder}-recipes`;
  await mkdir(cwd);
  await build(cwd, settings.API_URL ?? '');
  await checkAnswers(cwd, settings);
  await checkOutages(cwd);
}
