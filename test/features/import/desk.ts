// An administrator who imports through the API.
import { expect } from '@jest/globals';
import { until } from '../../support/until.js';

const UNDER_WAY = `imports WHERE id = $1 AND state IN ('revisando', 'importando')`;

export function importDesk(office) {
  const call = (method, path, body) => office.admin.call(method, `/api/imports${path}`, body);
  async function settled(id) {
    // The answer of an import under way meets the contract too. The wait is in SQL, which costs far less CPU.
    await call('GET', `/${id}`);
    await until('the import to settle', async () => (await office.count(UNDER_WAY, [id])) === 0);
  }

  /** A file is its bytes, or its lines. */
  async function upload(file, options) {
    const contenido = Buffer.from(Array.isArray(file) ? file.join('\n') : file).toString('base64');
    const sent = { nombre: 'lista', contenido, invitar: false, actualizar: true, conservarColumnas: true };
    const { importacion_id: id } = (await call('POST', '', sent)).body;
    await settled(id);
    if (options) await adjust(id, options);
    return id;
  }
  async function adjust(id, options) {
    expect((await call('PATCH', `/${id}`, options)).status).toBe(200);
    await settled(id);
  }
  async function run(id) {
    expect((await call('POST', `/${id}/run`)).status).toBe(202);
    await settled(id);
    const done = await view(id);
    expect(done).toMatchObject({ estado: 'terminada', en_espera: 0 });
    return done;
  }
  async function view(id) {
    const shown = (await call('GET', `/${id}`)).body;
    const rows = (await call('GET', `/${id}/rows`)).body.filas;
    return {
      ...shown,
      rows,
      said: rows.map(({ causas }) => causas.join('; ')),
      fields: shown.columnas.map(({ campo }) => campo),
      get: async (path) => (await call('GET', `/${id}${path}`)).body,
      adjust: (options) => adjust(id, options).then(() => view(id)),
      run: () => run(id),
    };
  }
  const get = async (path) => (await office.admin.call('GET', path)).body;
  return {
    preview: (file, options) => upload(file, options).then(view),
    load: (file, options) => upload(file, options).then(run),
    async download(path) {
      const headers = { Authorization: `Bearer ${office.admin.token}` };
      return Buffer.from(await (await fetch(office.url + path, { headers })).arrayBuffer());
    },
    async person(code) {
      const detail = await get(`/api/employees/${code}`);
      const id = detail.usuario_id;
      const [{ papeles }, standing] = [
        await get(`/api/users/${id}/papers`),
        await get(`/api/users/${id}/eligibility`),
      ];
      const papers = papeles.map((paper) => [paper.papel_tipo_nombre, paper.papel_fecha_vencimiento]);
      const licenses = detail.licencias.map((one) => [
        one.licencia_tipo_nombre,
        one.licencia_fecha_vencimiento,
      ]);
      return { ...detail, id, standing, papeles, dates: Object.fromEntries([...licenses, ...papers]) };
    },
  };
}
