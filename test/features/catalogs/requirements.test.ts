import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { goTo, TODAY } from '../../support/office.js';
import { usePaperOffice } from '../../support/papers.js';
import { card, statusAndError } from '../../support/staff.js';

const { office, desk } = usePaperOffice();
const admin = (...call) => office.admin.call(...call);
const fieldsOf = ({ status, body }) => [status, ...(body.details ?? []).map(({ field }) => field)];
const mayDrive = (driver, ...days) =>
  Promise.all(days.map(async (day) => (await office.eligibilityOf(driver, day)).puede_conducir));

describe('kinds', () => {
  test("a name is enough, is not given twice, and is an administrator's to give", async () => {
    expect(await desk.addKind({ nombre: 'Examen médico' })).toEqual({
      ...{ id: expect.any(Number), nombre: 'Examen médico', vigencia_meses: null, vence: true },
      ...{ dias_aviso: 30, avisar_persona: true, reservado: false, retirado: false },
    });
    const add = (manager, body) => manager.call('POST', '/api/paper-types', body);
    expect((await add(office.admin, { nombre: 'EXAMEN  MEDICO' })).status).toBe(409);
    expect(fieldsOf(await add(office.admin, { nombre: 'Curso', vence: false, vigenciaMeses: 6 }))).toEqual([
      400,
      'vigenciaMeses',
    ]);
    for (const manager of [office.boss, office.key])
      expect((await add(manager, { nombre: 'Curso' })).status).toBe(403);
  });

  test('one stays reserved and unannounced until a change says otherwise', async () => {
    const { id } = await desk.addKind({ reservado: true, avisarPersona: false });
    const put = async (more) =>
      (await admin('PUT', `/api/paper-types/${id}`, { nombre: 'Otro nombre', ...more })).body;
    expect(await put()).toMatchObject({ reservado: true, avisar_persona: false });
    expect(await put({ reservado: false })).toMatchObject({ reservado: false, avisar_persona: false });
  });

  test('one that is retired asks nothing from today, and keeps its history and its past days', async () => {
    const { driver, kind } = await desk.driverWhoNeeds();
    await desk.enter(driver, kind, '2031-03-12');
    goTo('2031-03-15');
    expect((await admin('DELETE', `/api/paper-types/${kind.id}`)).status).toBe(204);
    expect(await mayDrive(driver, '2031-03-12', '2031-03-14', '2031-03-15')).toEqual([true, false, true]);
    expect(await office.eligibilityOf(driver)).toMatchObject({ advertencias: [], papeles: [] });
    expect((await admin('GET', `/api/users/${driver.id}/paper-history`)).body.entradas).toHaveLength(1);
    expect(fieldsOf(await admin('POST', `/api/users/${driver.id}/papers`, { papelTipo: kind.id }))).toEqual([
      400,
      'papelTipo',
    ]);
    expect((await admin('PUT', `/api/paper-types/${kind.id}`, { nombre: kind.nombre })).body.retirado).toBe(
      false,
    );
  });

  test('one that was never used is deleted, and one in use cannot stop expiring', async () => {
    const [unused, { driver, kind }] = [await desk.addKind(), await desk.driverWhoNeeds()];
    await admin('DELETE', `/api/paper-types/${unused.id}`);
    expect((await admin('GET', '/api/paper-types')).body.tipos_papel.map(({ id }) => id)).not.toContain(
      unused.id,
    );
    await desk.enter(driver, kind);
    expect(
      (await admin('PUT', `/api/paper-types/${kind.id}`, { nombre: kind.nombre, vence: false })).status,
    ).toBe(409);
    expect(await mayDrive(driver, TODAY)).toEqual([false]);
  });

  test("a catalog file may give a kind's id to a license type, and neither is then taken for the other", async () => {
    const { driver, kind, job } = await desk.driverWhoNeeds();
    await desk.enter(driver, kind, '2033-01-01');
    const [{ body: catalogs }, file] = [
      await admin('GET', '/api/catalogs'),
      join(office.folder, 'catalogs.json'),
    ];
    catalogs.tipos_licencia.push({ id: kind.id, nombre: 'Grúa', descripcion: null });
    await writeFile(file, JSON.stringify(catalogs));
    expect((await office.command(['catalogs', 'import', file])).code).toBe(0);
    expect(await mayDrive(driver, TODAY)).toEqual([true]);
    await desk.require({ licenciaTipos: [kind.id], puestoId: job.id });
    expect((await office.eligibilityOf(driver)).impedimentos).toMatchObject([
      { texto: 'Licencia Grúa: falta' },
    ]);
    expect((await admin('DELETE', `/api/license-types/${kind.id}`)).status).toBe(409);
  });
});

describe('jobs', () => {
  test('the office alone sets one, wherever it sets a code', async () => {
    const [job, driver] = [await desk.addJob(), await office.driver('2033-01-01')];
    const form = { usuarioNombre: 'Mario', usuarioApellido: 'Ical', departamentoId: 5, puestoId: job.id };
    expect((await admin('POST', '/api/users', form)).body.puesto_id).toBe(job.id);
    expect((await office.key.call('PUT', '/api/employees/J1', form)).body.puesto_id).toBe(job.id);
    expect(
      (await office.key.call('PUT', '/api/employees/J1', { ...form, puestoId: null })).body.puesto_id,
    ).toBeNull();
    expect((await office.boss.call('PATCH', `/api/users/${driver.id}`, { puestoId: job.id })).status).toBe(
      403,
    );
    expect((await driver.call('PATCH', '/api/me', { puestoId: job.id })).body.puesto_id).toBeNull();
    expect((await office.detailOf(await office.newcomer({ puestoId: job.id }))).puesto_id).toBeNull();
    for (const [method, path] of [
      ['POST', '/api/users'],
      ['PATCH', `/api/users/${driver.id}`],
    ])
      expect(fieldsOf(await admin(method, path, { ...form, puestoId: 9999 }))).toEqual([400, 'puestoId']);
  });

  test('one is removed only when nothing needs it, and past days still name it', async () => {
    const { driver, job, requirement } = await desk.driverWhoNeeds();
    const remove = async () => (await admin('DELETE', `/api/jobs/${job.id}`)).status;
    goTo('2031-03-13');
    expect(await remove()).toBe(409);
    await admin('PATCH', `/api/users/${driver.id}`, { puestoId: null });
    expect(await remove()).toBe(409);
    await admin('DELETE', `/api/requirements/${requirement.id}`);
    expect(await remove()).toBe(204);
    expect(await office.eligibilityOf(driver, '2031-03-12')).toMatchObject({
      puede_conducir: false,
      puesto_nombre: job.nombre,
    });
    expect(await office.eligibilityOf(driver)).toMatchObject({ puede_conducir: true, puesto_id: null });
  });
});

describe('requirements', () => {
  test('one names a paper or licenses, and never a past day', async () => {
    const [{ id: papelTipo }, { id: puestoId }] = [await desk.addKind(), await desk.addJob()];
    for (const [body, field] of [
      [{}, 'papelTipo'],
      [{ licenciaTipos: [] }, 'papelTipo'],
      [{ papelTipo: 3 }, 'papelTipo'],
      [{ licenciaTipos: [77] }, 'licenciaTipos'],
      [{ papelTipo, licenciaTipos: [1] }, 'licenciaTipos'],
      [{ papelTipo, puestoId: 9999 }, 'puestoId'],
      [{ papelTipo, departamentoId: 9999 }, 'departamentoId'],
      [{ papelTipo, desde: '2031-03-10' }, 'desde'],
      [{ papelTipo, desde: '2041-03-11' }, 'desde'],
    ])
      expect(fieldsOf(await admin('POST', '/api/requirements', body))).toEqual([400, field]);
    const first = await desk.require({ papelTipo, puestoId });
    expect(first).toMatchObject({ bloquea: true, desde: TODAY, hasta: null });
    goTo('2031-03-12');
    expect(await desk.require({ papelTipo, puestoId })).toEqual(first);
  });

  test('one that only warns lets him drive, and a later one waits for its day', async () => {
    const { driver, kind, job } = await desk.driverWhoNeeds({}, { bloquea: false });
    await desk.require({ papelTipo: kind.id, puestoId: job.id, desde: '2031-04-01' });
    const lacking = [{ causa: 'falta', papel_tipo: kind.id, texto: `${kind.nombre}: falta` }];
    expect(await office.eligibilityOf(driver, '2031-03-31')).toMatchObject({
      motivo: 'vigente',
      impedimentos: [],
      advertencias: lacking,
    });
    expect(await office.eligibilityOf(driver, '2031-04-01')).toMatchObject({
      motivo: 'sin_licencia',
      impedimentos: lacking,
      advertencias: [],
    });
  });

  test("a motorcycle's license does not do for a truck's, and any of the required types does", async () => {
    const [job, driver] = [await desk.addJob(), await office.newcomer()];
    const add = (type, expiry) => admin('POST', `/api/users/${driver.id}/licenses`, card(type, expiry));
    const causes = async () => (await office.eligibilityOf(driver)).impedimentos.map(({ texto }) => texto);
    await admin('PATCH', `/api/users/${driver.id}`, { puestoId: job.id });
    await desk.require({ licenciaTipos: [2, 1], puestoId: job.id });
    expect(await causes()).toEqual(['Licencia A o B: falta']);
    await add(1, '2031-03-01');
    expect(await causes()).toEqual(['Licencia A: venció el 01/03/2031']);
    await add(4, '2033-01-01');
    expect(await office.reasonsOf(driver, TODAY)).toEqual(['vencida']);
    await add(2, '2033-01-01');
    expect(await office.eligibilityOf(driver)).toMatchObject({
      puede_conducir: true,
      advertencias: [{ causa: 'vencido', licencia_tipos: [1] }],
    });
  });

  test('`por_revisar` is the reason only if nothing else bars him', async () => {
    const { driver, kind, job } = await desk.driverWhoNeeds();
    await desk.claim(driver, kind, '2032-01-01');
    await desk.require({ papelTipo: (await desk.addKind()).id, puestoId: job.id });
    expect(await office.eligibilityOf(driver)).toMatchObject({
      motivo: 'sin_licencia',
      impedimentos: [{}, {}],
    });
  });

  test('someone with no license is on Hoy if his job has a requirement that bars, and otherwise is office staff', async () => {
    for (const bloquea of [true, false]) {
      const [kind, job, person] = [
        await desk.addKind(),
        await desk.addJob(),
        await office.newcomer({ departamentoId: 20 }),
      ];
      await admin('PATCH', `/api/users/${person.id}`, { puestoId: job.id });
      await desk.require({ papelTipo: kind.id, puestoId: job.id, bloquea });
      await desk.enter(person, kind, '2033-01-01');
      const { personas } = (await admin('GET', '/api/work/no_pueden_conducir?departamentoId=20')).body;
      expect(personas.some(({ usuario_id: id }) => id === person.id)).toBe(bloquea);
    }
  });

  test('the preview counts those who could drive and then could not, and stores nothing', async () => {
    const [kind, job] = [await desk.addKind(), await desk.addJob()];
    const people = [];
    for (const expiry of ['2033-01-01', '2033-01-01', '2033-01-01', '2031-01-01', '2033-01-01']) {
      people.push(await office.driver(expiry));
      await admin('PATCH', `/api/users/${people.at(-1).id}`, {
        puestoId: job.id,
        deshabilitado: people.length === 5,
      });
    }
    await desk.enter(people[0], kind, '2031-04-01');
    await desk.claim(people[1], kind, '2032-01-01');
    const preview = async (more) =>
      (await admin('POST', '/api/requirement-previews', { papelTipo: kind.id, puestoId: job.id, ...more }))
        .body;
    expect(await preview()).toEqual({ fecha: TODAY, personas: 4, sin_cumplir: 3, impedidas: 2 });
    expect(await preview({ desde: '2031-04-02' })).toMatchObject({ sin_cumplir: 4, impedidas: 3 });
    expect(await preview({ bloquea: false })).toMatchObject({ sin_cumplir: 3, impedidas: 0 });
    expect(await preview({ departamentoId: 6 })).toMatchObject({ personas: 0 });
    expect(await mayDrive(people[2], TODAY)).toEqual([true]);
  });

  test('a department that one names cannot be removed', async () => {
    const { id } = (await admin('POST', '/api/departments', { nombre: 'Predio Norte' })).body;
    await desk.require({ licenciaTipos: [1], departamentoId: id });
    expect(statusAndError(await admin('DELETE', `/api/departments/${id}`))).toEqual([
      409,
      'No se puede quitar porque está en uso',
    ]);
  });
});
