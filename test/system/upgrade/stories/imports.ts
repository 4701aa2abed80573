import assert from 'node:assert/strict';
import { until } from '../../../support/until.js';
import { inDays } from '../installation.js';
import { assertSameAnswer } from '../same-answer.js';

const HEADER = 'Nombre,Apellido,Correo,Departamento,Tipo de licencia,Número de licencia,Vencimiento';
/** Several batches, so that a stop falls between two of them. */
const LONG_LIST = 600;

const rowsOf = (name, count) =>
  Array.from(
    { length: count },
    (_, n) => `Luis,${name},${name}${n}@example.com,3,C,${name}${n},${inDays(800)}`,
  );

function waitFor({ site, admin }, path, holds) {
  return until(`${path} to reach ${holds}`, async () => {
    const upload = await site.call(200, `GET ${path}`, admin);
    return holds(upload) && upload;
  });
}

/** Resolves to the upload's path, once its preview is ready. */
async function preview(tools, rows, options) {
  const body = {
    nombre: 'lista.csv',
    contenido: Buffer.from([HEADER, ...rows].join('\n')).toString('base64'),
    ...options,
  };
  const { importacion_id: id } = await tools.site.call(201, 'POST /api/imports', { ...tools.admin, body });
  await waitFor(tools, `/api/imports/${id}`, ({ estado }) => estado === 'revisada');
  return `/api/imports/${id}`;
}

const run = ({ site, admin }, path) => site.call(202, `POST ${path}/run`, admin);
const finished = (tools, path) => waitFor(tools, path, ({ estado }) => estado === 'terminada');

export async function finishedAndPreviewed(tools) {
  const { site, admin, settled, after } = tools;
  const done = await preview(tools, [...rowsOf('hecho', 2), 'Ana,Sic,no es correo,3,,,'], { invitar: false });
  await run(tools, done);
  await finished(tools, done);
  const waiting = await preview(tools, rowsOf('previsto', 2), { invitar: true });
  const readAll = () =>
    Promise.all(
      [done, `${done}/rows`, waiting, `${waiting}/rows`].map((path) => site.call(200, `GET ${path}`, admin)),
    );
  const before = await readAll();

  // The upgrade makes a preview again, under today's rules, so these are not read until the worker has run.
  settled('a finished import and a preview read as before', async () => {
    await waitFor(tools, waiting, ({ estado }) => estado === 'revisada');
    for (const [index, answer] of (await readAll()).entries()) {
      // A new preview lasts a day from then, and the fields that a column may be given have grown.
      const { caduca_en: expiry, campos: fields = [], avisos: remarks, ...rest } = before[index];
      assertSameAnswer(answer, rest);
      // Remarks are for people to read, and may be reworded.
      assert.equal(answer.avisos?.length, remarks?.length);
      assert.ok(!expiry || answer.caduca_en >= expiry);
      for (const { campo } of fields)
        assert.ok(
          answer.campos.some((field) => field.campo === campo),
          campo,
        );
    }
  });

  after('an import that was only previewed runs as it was shown', async () => {
    await run(tools, waiting);
    assert.equal((await finished(tools, waiting)).importadas, 2);
    await site.linkToken('previsto1@example.com', '/account/reset');
  });
  after("erasing an imported person clears the row that the release's import kept", async () => {
    const { usuarios } = await site.call(200, 'GET /api/users?q=hecho0', admin);
    await site.call(204, `DELETE /api/users/${usuarios[0].usuario_id}`, admin);
    const rows = JSON.stringify(await site.call(200, `GET ${done}/rows`, admin));
    assert.deepEqual([rows.includes('hecho0'), rows.includes('hecho1')], [false, true]);
  });
}

/** It leaves the worker off. */
export async function underWay(tools) {
  const { site, admin, settled } = tools;
  const path = await preview(tools, rowsOf('largo', LONG_LIST), { invitar: false });
  await run(tools, path);
  await waitFor(tools, path, (upload) => upload.filas_procesadas > 0);
  await site.restart({ worker: false });
  const { estado, importadas } = await site.call(200, `GET ${path}`, admin);
  assert.ok(
    estado === 'importando' && importadas > 0,
    `The import was not stopped halfway: ${estado}, ${importadas}`,
  );

  settled('an import that was stopped halfway ends, with each person once', async () => {
    const { importadas, omitidas, rechazadas } = await finished(tools, path);
    assert.deepEqual([importadas, omitidas, rechazadas], [LONG_LIST, 0, 0]);
    const report = await site.call(200, 'GET /api/licenses?departamentoId=3&format=csv', admin);
    const addresses = report.match(/largo\d+@/g);
    assert.equal(new Set(addresses).size, LONG_LIST);
    assert.equal(report.split('\n').filter((line) => line.includes('largo')).length, LONG_LIST);
  });
}
