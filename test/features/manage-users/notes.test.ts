import { describe, expect, test } from '@jest/globals';
import { caughtUp } from '../../support/jobs.js';
import { usePaperOffice } from '../../support/papers.js';

const { office, desk } = usePaperOffice();
const patch = ({ id }, body, manager = office.admin, version) =>
  manager.call('PATCH', `/api/users/${id}`, body, version);
const read = async (manager, path) => (await manager.call('GET', path)).body;
const field = (nombre, valor) => ({ nombre, valor });

describe('the note', () => {
  test('a supervisor writes it and removes it, and it is on the page and on Hoy', async () => {
    const driver = await office.driver('2031-03-01');
    const { version } = await office.detailOf(driver);
    const { body } = await patch(driver, { nota: 'Llamar después de las 5' }, office.boss, version);
    expect(body).toMatchObject({ nota: 'Llamar después de las 5', version: version + 1 });
    expect((await read(office.boss, '/api/work/no_pueden_conducir')).personas).toContainEqual(
      expect.objectContaining({ usuario_id: driver.id, nota: body.nota }),
    );
    expect((await patch(driver, { nota: 'De otra pestaña' }, office.admin, version)).status).toBe(412);
    expect((await patch(driver, { nota: 'Ajena' }, office.otherBoss)).status).toBe(404);
    expect((await patch(driver, { usuarioNombre: 'Luis' })).body.nota).toBe(body.nota);
    expect((await patch(driver, { nota: '  ' }, office.boss)).body.nota).toBeNull();
  });

  test('it is in nothing that its person reads or is sent, nor in the audit record', async () => {
    const driver = await office.newcomer();
    await patch(driver, { nota: 'Llega tarde' });
    await office.admin.call('POST', `/api/users/${driver.id}/licenses`, {
      licenciaTipo: 3,
      licenciaNumero: '77',
      licenciaFechaVencimiento: '2031-03-16',
    });
    await caughtUp(office);
    const [row, events] = [
      await read(office.boss, `/api/users/${driver.id}/work`),
      await office.eventsOf(driver),
    ];
    const seen = [
      await office.mail(driver.email, /licencia/),
      await read(driver, '/api/me'),
      await office.eligibilityOf(driver),
      row.pedidos,
      events,
    ];
    expect(row.nota).toBe('Llega tarde');
    expect(events).toContainEqual(expect.objectContaining({ evento: 'usuario_modificado', detalle: 'nota' }));
    expect(JSON.stringify(seen)).not.toContain('Llega tarde');
  });

  test('a supervisor neither reads nor writes the one on herself', async () => {
    const { boss } = office;
    await patch(boss, { nota: 'Pidió traslado' });
    expect((await office.detailOf(boss)).nota).toBe('Pidió traslado');
    for (const path of ['', '/work'])
      expect((await read(boss, `/api/users/${boss.id}${path}`)).nota).toBeNull();
    expect((await patch(boss, { nota: null }, boss)).status).toBe(403);
  });
});

describe('own fields', () => {
  test('an administrator adds, changes and removes them by name, and a supervisor only reads them', async () => {
    const driver = await office.newcomer();
    await patch(driver, { codigoEmpleado: 'N-1', otrosDatos: [field('Placa', 'P-1'), field('Talla', 'M')] });
    await patch(driver, { otrosDatos: [field('Ruta', '7'), field('PLACA', 'P-2'), field('talla', '')] });
    const kept = [field('PLACA', 'P-2'), field('Ruta', '7')];
    expect((await patch(driver, { otrosDatos: [field('Ruta', '8')] }, office.boss)).status).toBe(403);
    expect((await read(office.boss, `/api/users/${driver.id}`)).otros_datos).toEqual(kept);
    expect((await read(office.key, '/api/employees/N-1')).otros_datos).toEqual(kept);
  });

  test('a person has thirty at most', async () => {
    const driver = await office.newcomer();
    const thirty = Array.from({ length: 30 }, (_, at) => field(`Dato ${at}`, 'x'));
    expect((await patch(driver, { otrosDatos: thirty })).status).toBe(200);
    expect((await patch(driver, { nota: 'Una', otrosDatos: [field('Otro', 'x')] })).status).toBe(400);
    expect(await office.detailOf(driver)).toMatchObject({ nota: null, otros_datos: thirty });
  });

  test('search finds a value however it is punctuated, and only for his managers', async () => {
    const driver = await office.driver('2033-01-01', { usuarioNombre: 'Eleuterio' });
    const otrosDatos = [
      field('Placa', 'C-101BKP'),
      field('Avisar a', 'Ofelia Xicará'),
      field('Ruta', 'Tecpán'),
    ];
    await patch(driver, { nota: 'Madrugador', otrosDatos });
    async function found(text, manager = office.boss) {
      const search = `?q=${encodeURIComponent(text)}`;
      const [{ usuarios }, { licencias }] = [
        await read(manager, `/api/users${search}`),
        await read(manager, `/api/licenses${search}`),
      ];
      return [text, ...[...usuarios, ...licencias].map(({ usuario_id: id }) => id)];
    }
    for (const text of [
      'C-101BKP',
      'c101bkp',
      'C 101 BKP',
      '101bk',
      'eleuterio c-101bkp',
      'ofelia xicara',
      'TECPAN',
    ])
      expect(await found(text)).toEqual([text, driver.id, driver.id]);
    for (const text of ['C-102BKP', 'eleuterio xicara', 'xicara tecpan', 'placa', 'madrugador'])
      expect(await found(text)).toEqual([text]);
    expect(await found('C-101BKP', office.otherBoss)).toEqual(['C-101BKP']);
  });
});

test("a list's words in place of a date are on the page and on Hoy, but not those of a kind that she is not told of", async () => {
  const [told, untold] = [await desk.addKind(), await desk.addKind({ avisarPersona: false })];
  const { boss, admin } = office;
  await office.sql(`INSERT INTO paper_remarks VALUES (${boss.id}, true, 0, 'EN TRÁMITE', 0),
    (${boss.id}, false, ${told.id}, 'pendiente', 0), (${boss.id}, false, ${untold.id}, 'citado', 0)`);
  const all = ['Licencia: EN TRÁMITE', `${told.nombre}: pendiente`, `${untold.nombre}: citado`];
  for (const path of ['', '/work'])
    expect((await read(admin, `/api/users/${boss.id}${path}`)).anotaciones).toEqual(all);
  expect((await read(boss, `/api/users/${boss.id}/work`)).anotaciones).toEqual(all.slice(0, 2));
});

describe('a leaving date', () => {
  async function leaver() {
    const driver = await office.newcomer();
    await office.sql(`UPDATE users SET leaves_on = '2031-03-31' WHERE id = ${driver.id}`);
    return driver;
  }
  const trace = () =>
    expect.objectContaining({
      actor_id: office.admin.id,
      antes: { baja_programada: '2031-03-31' },
      despues: { baja_programada: null },
    });

  test('is shown, and an administrator calls it off', async () => {
    const driver = await leaver();
    const { version, baja_programada: day } = (await patch(driver, { deshabilitado: false })).body;
    expect(day).toBe('2031-03-31');
    expect((await patch(driver, { anularBaja: true }, office.boss)).status).toBe(403);
    const calledOff = { baja_programada: null, deshabilitado: false, version: version + 1 };
    expect((await patch(driver, { anularBaja: true })).body).toMatchObject(calledOff);
    expect((await patch(driver, { anularBaja: true })).body).toMatchObject(calledOff);
    expect(await office.eventsOf(driver)).toContainEqual(trace());
  });

  test.each([true, false])('ends when deshabilitado becomes %s by hand', async (deshabilitado) => {
    const driver = await leaver();
    await office.sql(`UPDATE users SET disabled = ${!deshabilitado} WHERE id = ${driver.id}`);
    expect((await patch(driver, { deshabilitado })).body.baja_programada).toBeNull();
    expect(await office.eventsOf(driver)).toContainEqual(trace());
  });
});
