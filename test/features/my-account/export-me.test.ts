import { HOLDINGS } from '../../../src/features/my-account/holdings.js';
import { license, person } from '../../support/client.js';
import { PASSWORD } from '../../support/http.js';
import { caughtUp } from '../../support/jobs.js';
import { picture } from '../../support/office.js';
import { card } from '../../support/staff.js';
import { until } from '../../support/until.js';
import { addReceiver } from '../../support/webhooks.js';
import { useWorld } from '../../support/world.js';

const world = useWorld({ PASSWORD_HASH: 'argon2id' });

/** Why each table that the export leaves out may be left out. */
const IMPERSONAL = {
  'catalogs and bookkeeping': [
    'departments',
    'license_types',
    'document_types',
    'roles',
    ...['paper_types', 'jobs', 'requirements', 'rules_version'],
    'migrations',
    'own_objects',
    'digest_weeks',
    'report_months',
    'catalog_ids',
    'pauses',
    'channels',
    'agenda_jobs',
    'workers',
    'last_backup',
  ],
  "the operator's": ['api_keys', 'signing_keys', 'webhook_endpoints', 'import_choices'],
  'digests and random ids alone': ['idempotency_keys', 'rate_limits', 'revoked_tokens'],
  'ids alone, in the report of an import': ['import_absent'],
  "an administrator's file, deleted when it has run or after a day": ['imports'],
};

test('every table and column is in the export, or is withheld by name', async () => {
  await world.start({}, { api: true });
  const tables =
    await world.sql(`SELECT table_name, array_agg(column_name::text ORDER BY column_name::text COLLATE "C") AS columns
    FROM information_schema.columns WHERE table_schema = 'public' GROUP BY 1`);
  const held = Object.values(HOLDINGS);
  expect(tables.map(({ table_name: name }) => name).sort()).toEqual(
    [...new Set(held.map(({ table }) => table)), ...Object.values(IMPERSONAL).flat()].sort(),
  );
  for (const { table, owner, shown, withheld } of held)
    expect([table, [...new Set([owner, ...Object.keys(shown), ...withheld])].sort()]).toEqual([
      table,
      tables.find((one) => one.table_name === table).columns,
    ]);
});

/** Someone who holds a license with a photo for each of `photos`. */
async function withPhotos(app, photos) {
  const { token } = await app.signUp();
  for (const [index, foto] of photos.entries())
    await app.call('POST', '/api/me/licenses', { token, body: card(index + 1, null, { foto }) });
  const headers = { Authorization: `Bearer ${token}` };
  return { token, download: () => fetch(`${app.url}/api/me/export`, { headers }) };
}

test.each([0, 1, 3])(
  'an export with %i photos is compact JSON, in the order of the holdings',
  async (count) => {
    const photos = Array.from({ length: count }, (_, index) =>
      picture('jpeg', `card ${index}`.repeat(20_000)),
    );
    const { download } = await withPhotos(await world.start({}, { api: true }), photos);
    const answer = await download();
    const text = await answer.text();
    const data = JSON.parse(text);
    expect(text).toBe(JSON.stringify(data));
    expect(answer.headers.get('Content-Type')).toBe('application/json; charset=utf-8');
    expect(Object.keys(data)).toEqual(['generado_en', ...Object.keys(HOLDINGS)]);
    expect(data.fotos.map(({ contenido }) => contenido)).toEqual(photos);
  },
);

test('an export begins before its last photo is read, and breaks off if that one cannot be', async () => {
  const app = await world.start({}, { api: true });
  const { download, token } = await withPhotos(app, [picture('jpeg'), picture('png')]);
  await world.sql(`UPDATE photos SET sealed_key = 'lost' WHERE format = 'png'`);
  const answer = await download();
  expect(answer.status).toBe(200);
  await expect(answer.text()).rejects.toThrow('terminated');

  // With none readable, as after a change of secret, it has not begun and can say so.
  await world.sql(`UPDATE photos SET sealed_key = 'lost'`);
  expect((await app.call('GET', '/api/me/export', { token })).status).toBe(500);
});

test('a person with a row in every table exports them all, and erasure leaves nothing that names them', async () => {
  const [app, hook] = await Promise.all([world.start({ TRUST_PROXY: '1' }), addReceiver(world)]);
  await hook.stop();
  const other = await world.makeAdministrator(await app.signUp());
  const marks = {
    usuarioLogin: 'ixchel77',
    usuarioCorreo: 'luna@example.com',
    usuarioApellido: 'Quiroa',
    usuarioCelular: '5555 0177',
    usuarioDpi: '2987654320101',
    usuarioNit: '7654321-K',
    licenciaNumero: 'LIC99887766',
    licenciaFechaVencimiento: '2020-07-19',
  };
  const headers = { 'X-Forwarded-For': '192.0.2.77', 'User-Agent': 'PhoneOfHers', 'Idempotency-Key': 'k' };
  const { token, user } = (await app.register(person({ ...license(), ...marks }), { headers })).body;
  const call = (method, path, body) => app.call(method, path, { token, headers, body });
  await world.makeSupervisor({ id: user.usuario_id }, 5);
  await world.sql('UPDATE users SET role_id = 100');
  await call('PATCH', `/api/users/${other.id}`, { usuarioNombre: 'Luis' });
  await call('POST', '/api/me/licenses', card(4, '2041-07-19', { foto: picture() }));
  const byOther = async (path, body) => (await app.call('POST', path, { token: other.token, body })).body.id;
  const papelTipo = await byOther('/api/paper-types', { nombre: 'Tarjeta de salud' });
  await call('POST', '/api/me/papers', {
    papelTipo,
    papelNumero: marks.licenciaNumero,
    papelFechaVencimiento: '2041-07-19',
  });
  await byOther(`/api/users/${user.usuario_id}/holds`, { motivo: 'Quiroa' });
  await byOther(`/api/users/${user.usuario_id}/waivers`, {
    papelTipo,
    motivo: 'Quiroa',
    hasta: new Date(Date.now() + 2e8),
  });
  await call('PATCH', `/api/users/${user.usuario_id}`, {
    puestoId: await byOther('/api/jobs', { nombre: 'Piloto' }),
  });
  await world.sql(`INSERT INTO disabled_periods VALUES ($1, '2020-01-01', '2020-02-01')`, [user.usuario_id]);
  await call('POST', `/api/users/${user.usuario_id}/calls`, { resultado: 'avisado', nota: 'Quiroa' });
  await call('PATCH', `/api/users/${user.usuario_id}`, {
    nota: 'Quiroa',
    otrosDatos: [{ nombre: 'Placa', valor: 'Quiroa' }],
  });
  await world.sql(`INSERT INTO paper_remarks VALUES ($1, true, 1, 'Quiroa', 0)`, [user.usuario_id]);
  await call('POST', '/api/imports', {
    nombre: 'lista.csv',
    contenido: btoa('Nombres,Apellidos,Correo,Departamento\nAna,Quiroa,Luna@example.com,5'),
  });
  await until('the dry run', async () => (await call('POST', '/api/imports/1/run')).status === 202);
  await until('the import', () => world.count(`imports WHERE state = 'terminada'`));
  await caughtUp(world);

  const { body, status } = await call('GET', '/api/me/export');
  expect([
    status,
    Object.keys(HOLDINGS).filter((section) => Object.keys(body[section]).length === 0),
  ]).toEqual([200, []]);
  const traces = [...Object.values(marks), '2041-07-19', '192.0.2.77', 'PhoneOfHers'];
  for (const trace of traces) expect(JSON.stringify(body)).toContain(trace);
  expect(JSON.stringify(body)).not.toMatch(/argon2|Luis/);

  await call('DELETE', '/api/me', { usuarioPassword: PASSWORD });
  for (const trace of traces) expect([trace, await world.tablesWith(trace)]).toEqual([trace, []]);
  const left = [];
  for (const { table, owner } of Object.values(HOLDINGS))
    if (await world.count(`${table} WHERE ${owner} = $1`, [user.usuario_id])) left.push(table);
  expect([...new Set(left)]).toEqual(['audit_events', 'webhook_deliveries']);
});
