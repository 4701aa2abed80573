// A sheet with a column for each paper goes in, month after month, and comes back out.
import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { readLayout } from '../../../src/features/import/columns/layout.js';
import { memorySource } from '../../../src/platform/spreadsheet/source.js';
import { goTo } from '../../support/office.js';
import { usePaperOffice } from '../../support/papers.js';
import { card } from '../../support/staff.js';
import { importDesk } from './desk.js';
import { listOf, office as plainOffice, save } from './files.js';
import { sheetOf, workbook } from './workbooks.js';

const { office, desk } = usePaperOffice({ PASSWORD_HASH: 'argon2id' });
const { preview, load, person, download } = importDesk(office);
const [kinds, depots] = [{}, {}];

beforeAll(async () => {
  for (const [key, fields] of Object.entries({
    health: { nombre: 'Tarjeta de salud', vigenciaMeses: 12 },
    record: { nombre: 'Antecedentes penales', vigenciaMeses: 6 },
    drugs: { nombre: 'Antidoping', vigenciaMeses: 6, avisarPersona: false, reservado: true },
    course: { nombre: 'Manejo defensivo', vence: false },
  }))
    kinds[key] = await desk.addKind(fields);
  for (const nombre of ['Predio Mixco', 'Predio Zacapa'])
    depots[nombre] = (await office.admin.call('POST', '/api/departments', { nombre })).body.id;
});
beforeEach(async () => {
  await office.sql('DELETE FROM import_choices');
  await office.sql('DELETE FROM users WHERE id > $1', [office.otherBoss.id]);
});

const HEAD =
  'No.;Cód.;Nombre del piloto;DPI;Predio;Departamento;Cargo;Situación;Licencia;Vencimiento licencia;Moto vence;Penales (emisión);T. de salud vence;Días;Último antidoping;Placa;Observaciones';
const SHEET = [
  'TRANSPORTES EL QUETZAL',
  HEAD,
  '1;007;Hugo Macz Coy;2600 10001 0101;Predio Mixco;Izabal;Piloto de bus;Activo;B;14/03/2033;;02/01/2031;30/06/2031;111;05/02/2031;C-511KLM;',
  '2;008;Irma Tot Bol;2600 10002 0101;Predio Mixco;Izabal;Mensajero;Activo;C;09/01/2033;19/01/2032;15/05/2030;N/A;;;M-612NOP;Llamar en la tarde',
  '3;009;Joel Pec Xol;2600 10003 0101;Predio Zacapa;Petén;PILOTO BUS;Activo;A;EN TRÁMITE;;;pendiente;;;;',
  '4;010;Luis Cuz Ical;2600 10004 0101;Predio Zacapa;Petén;Piloto de bus;Suspendido;A;22/08/2034;;;31/02/2031;;positivo;;',
  '5;011;Saúl Ac Tiul;2600 10005 0101;Predio Zacapa;Petén;Ayudante;Suspendido IGSS;;;;;;;;;',
];
const HOLDS = { suspensiones: ['suspendido'] };
const changed = (from, to, sheet = SHEET) => sheet.map((line) => line.replace(from, to));
const small = (headings, ...rows) => [
  `Código;Nombre completo;Depto.;${headings}`,
  ...rows.map((cells, n) => `5${n};${['Eva Jom Pop', 'Raúl Che Mo'][n]};Izabal;${cells}`),
];

describe('a wide sheet', () => {
  test('goes in whole, and no cell of a paper costs its row', async () => {
    const shown = await preview(SHEET, HOLDS);
    expect(shown).toMatchObject({
      importadas: 5,
      rechazadas: 0,
      estados: [{ nombre: 'Suspendido' }, { nombre: 'Suspendido IGSS' }],
      puestos_nuevos: [
        { nombre: 'Piloto de bus', filas: 3 },
        { nombre: 'Mensajero' },
        { nombre: 'Ayudante' },
      ],
    });
    expect(shown.columnas.filter(({ campo }) => !campo).map(({ encabezado }) => encabezado)).toEqual([
      'No.',
      'Días',
    ]);
    expect(shown.said[3]).toMatch(/T. de salud vence: no es una fecha válida, y no se toma/);
    expect(await office.count('jobs')).toBe(0);
    await shown.run();

    const [hugo, irma, joel, luis, saul] = await Promise.all(['007', '008', '009', '010', '011'].map(person));
    expect([hugo, irma, joel, luis, saul].map(({ dates }) => dates)).toEqual([
      {
        B: '2033-03-14',
        'Antecedentes penales': '2031-07-02',
        'Tarjeta de salud': '2031-06-30',
        Antidoping: '2031-08-05',
      },
      { C: '2033-01-09', M: '2032-01-19', 'Antecedentes penales': '2030-11-15' },
      { A: null, 'Tarjeta de salud': null },
      { A: '2034-08-22', 'Tarjeta de salud': null, Antidoping: null },
      {},
    ]);
    expect(hugo).toMatchObject({
      departamento_id: depots['Predio Mixco'],
      licencias: [{ licencia_numero: '2600100010101' }],
      papeles: [{ vigente_desde: '2031-01-02' }, { vigente_desde: null }, { vigente_desde: '2031-02-05' }],
      otros_datos: [
        { nombre: 'Departamento', valor: 'Izabal' },
        { nombre: 'Placa', valor: 'C-511KLM' },
      ],
      standing: { puede_conducir: true, puesto_nombre: 'Piloto de bus' },
    });
    expect([irma.nota, joel.puesto_id]).toEqual(['Llamar en la tarde', hugo.puesto_id]);
    expect([joel.standing.puede_conducir, luis.standing.impedimentos]).toMatchObject([
      false,
      [{ causa: 'suspension' }],
    ]);
    expect(luis.anotaciones).toEqual(['Tarjeta de salud: por aclarar', 'Antidoping: por aclarar']);
    expect(await office.count('rulings')).toBe(1);
    const { personas } = (await office.admin.call('GET', '/api/work/no_pueden_conducir')).body;
    expect(personas.find(({ usuario_id }) => usuario_id === joel.id).anotaciones).toEqual([
      'Licencia A: EN TRÁMITE',
      'Tarjeta de salud: pendiente',
    ]);
  });

  test("changes nothing the second time, and next month's applies what is new under the same answers", async () => {
    await load(SHEET, HOLDS);
    expect(await load(SHEET)).toMatchObject({
      recordado: true,
      actualizadas: 0,
      suspensiones: ['suspendido'],
      cambios: [],
    });
    let next = changed('EN TRÁMITE', '20/02/2035');
    next = changed(
      '30/06/2031',
      '28/02/2032',
      changed('Suspendido;', 'Activo;', changed('Mensajero;Activo', 'Mensajero;SUSPENDIDO', next)),
    );
    const shown = await preview(next);
    expect(shown.cambios.map(({ nombre }) => nombre).sort()).toEqual([
      'Licencia: se renueva',
      'Se levanta la suspensión',
      'Suspensión',
      'Tarjeta de salud: se renueva',
    ]);
    await shown.run();
    const people = await Promise.all(['007', '008', '009', '010'].map(person));
    expect(people.map(({ standing }) => standing.puede_conducir)).toEqual([true, false, true, true]);
    expect([people[0].dates['Tarjeta de salud'], people[2].anotaciones]).toEqual([
      '2032-02-28',
      ['Tarjeta de salud: pendiente'],
    ]);
  });

  test('comes back out, and importing that changes nothing and accepts nothing', async () => {
    await load(SHEET, HOLDS);
    await load(
      small('Manejo defensivo;No. tarjeta de salud;Celular', '13/01/2030;TS-77;5555 0101', 'pendiente;;'),
    );
    const driver = await office.driver('2031-01-01', { usuarioCelular: '2222 0000 / 5555 0000' });
    await driver.call('PUT', driver.own, card(3, '2035-01-01'));
    await driver.call('PATCH', '/api/me', { usuarioApellido: 'Declarado', departamentoId: 9 });
    await desk.claim(driver, kinds.health, '2032-01-01');
    await office.newcomer({ poseeLicencia: true, ...card(3, '2036-01-01') });
    await desk.enter(await person('011'), kinds.health, '2061-01-01');
    await office.admin.call('PATCH', `/api/users/${(await person('008')).id}`, { deshabilitado: true });
    await office.admin.call('PATCH', `/api/users/${(await person('007')).id}`, { nota: '=1+1' });

    const bytes = await download('/api/sheet');
    const { table } = await readLayout(memorySource(bytes), {}, plainOffice);
    expect(table.top.flat().join(' ')).not.toMatch(/2035-01-01|2032-01-01|2036-01-01|Declarado/);
    const cellsOf = (code) =>
      Object.fromEntries(
        table.top[0].map((heading, at) => [heading, table.top.find(([first]) => first === code)[at]]),
      );
    expect(cellsOf('007')).toMatchObject({
      Departamento: 'Predio Mixco',
      'Licencia B: vence': '2033-03-14',
      'Antidoping: emisión': '2031-02-05',
      'Departamento (dato propio)': 'Izabal',
      Observaciones: '=1+1',
    });
    expect(cellsOf('009')).toMatchObject({
      'Licencia A: vence': 'EN TRÁMITE',
      'Puede conducir (no se importa)': 'no',
    });

    const TABLES = [
      'users',
      'license_history',
      'reviews',
      'rulings',
      'office_notes',
      'paper_remarks',
      'listed_values',
    ];
    const stored = () =>
      Promise.all(TABLES.map((name) => office.sql(`SELECT t::text FROM ${name} t ORDER BY 1`)));
    const before = await stored();
    const done = await load(bytes, {
      listaPrevalece: true,
      habilitarRegresos: true,
      deshabilitarAusentes: true,
      ...HOLDS,
    });
    expect(done).toMatchObject({ importadas: 0, actualizadas: 0, rechazadas: 0, cambios: [] });
    expect(await stored()).toEqual(before);
  });

  test('that came out rebuilds its people in an empty office', async () => {
    await load(SHEET);
    const read = async () =>
      (await Promise.all(['007', '008', '009'].map(person))).map(
        ({ dates, nota, otros_datos, puesto_id, anotaciones }) => ({
          dates,
          nota,
          otros_datos,
          puesto_id,
          anotaciones,
        }),
      );
    const [before, bytes] = [await read(), await download('/api/sheet')];
    await office.sql('DELETE FROM users WHERE id > $1', [office.otherBoss.id]);
    await load(bytes);
    expect(await read()).toEqual(before);
  });

  test('goes in by command, which remembers too', async () => {
    const run = async (sheet, ...flags) =>
      office.command([
        'users',
        'import',
        await save(office.folder, sheet.join('\n')),
        '--without-passwords',
        ...flags,
      ]);
    const first = await run(
      SHEET,
      '--keep-other-columns',
      '--hold',
      'Suspendido',
      '--column',
      'Placa=',
      '--column',
      'Moto vence=Manejo defensivo: vence',
    );
    expect(first.stdout).toMatch(
      /"Último antidoping" is Antidoping: emisión[^]*"Suspendido IGSS" in 1 row bars nobody[^]*5 imported/,
    );
    const second = await run(changed('Ayudante;Suspendido IGSS', 'Ayudante;Suspendido'), '--update');
    expect(second.stdout).toMatch(
      /remembered[^]*line 7 updated: "Suspendido" is a hold[^]*0 imported, 1 updated/,
    );
    expect((await preview(SHEET)).fields.slice(10, 16)).toEqual([
      'papelVence',
      'papelEmision',
      'papelVence',
      null,
      'papelEmision',
      null,
    ]);
    await run(SHEET, '--forget');
    expect((await preview(SHEET)).recordado).toBe(false);
  });
});

describe('a list', () => {
  test("never lifts a manager's hold, nor puts back one that she lifted, nor lifts its own unless it tells of holds", async () => {
    await load(SHEET, HOLDS);
    const [hugo, luis] = [await person('007'), await person('010')];
    await desk.hold(hugo);
    await load(['Código;Estado', '010;Activo']);
    expect((await person('010')).standing.puede_conducir).toBe(false);
    const [{ id }] = (await office.admin.call('GET', `/api/users/${luis.id}/holds`)).body.suspensiones;
    await office.admin.call('DELETE', `/api/users/${luis.id}/holds/${id}`);
    expect((await load(SHEET)).said[3]).toMatch(/un encargado ya levantó/);
    await load(changed('Suspendido;', 'Activo;'), { listaPrevalece: true });
    expect([await person('007'), await person('010')].map(({ standing }) => standing.puede_conducir)).toEqual(
      [false, true],
    );
  });

  test('undoes nothing that the office has mended, and accepts no claim of a paper', async () => {
    await load(SHEET);
    const [hugo, irma, joel] = await Promise.all(['007', '008', '009'].map(person));
    await desk.enter(hugo, kinds.health, '2032-03-01');
    await desk.enter(joel, kinds.health, '2032-03-01');
    await office.admin.call('PATCH', `/api/users/${hugo.id}`, {
      puestoId: irma.puesto_id,
      otrosDatos: [{ nombre: 'placa', valor: 'C-999' }],
    });
    await office.admin.call('PATCH', `/api/users/${irma.id}`, { nota: 'Debe la foto' });
    expect(await load(SHEET)).toMatchObject({ actualizadas: 0 });
    expect((await person('009')).anotaciones).toEqual(['Licencia A: EN TRÁMITE']);
    await load(changed('en la tarde', 'al mediodía'));
    expect((await person('008')).nota).toBe('Debe la foto · Llamar al mediodía');
    await load(changed('en la tarde', 'temprano'));
    expect((await person('008')).nota).toBe('Debe la foto · Llamar temprano');

    const driver = await office.driver('2035-01-01');
    await office.admin.call('PATCH', `/api/users/${driver.id}`, { codigoEmpleado: '77' });
    await desk.claim(driver, kinds.health, '2032-01-01');
    await load(['Código;Tarjeta de salud', '77;2032-01-01']);
    expect((await person('77')).papeles).toMatchObject([{ por_revisar: true, vencimiento_aceptado: null }]);
  });

  test('does not plan again a leaving that the office has called off, nor act on it once its day is past', async () => {
    const file = small('Fecha de baja', '20/03/2031');
    await load(file);
    const { id, baja_programada } = await person('50');
    await office.admin.call('PATCH', `/api/users/${id}`, { anularBaja: true });
    expect([baja_programada, await load(file)]).toMatchObject(['2031-03-20', { actualizadas: 0 }]);
    goTo('2031-03-25');
    expect(await load(file)).toMatchObject({ actualizadas: 0 });
    expect(await load(small('Fecha de baja', '24/03/2031'))).toMatchObject({ personas: { bajas: 1 } });
  });

  test('takes no other column about a paper for that paper, and keeps no result of a reserved one', async () => {
    const headings =
      'Moto;Cita tarjeta de salud;Resultado antidoping;Próximo manejo defensivo;No. manejo defensivo;Penales emisión;Penales vence';
    await load(small(headings, 'M-612NOP;25/04/2031;POSITIVO;25/04/2031;S/N;15/01/2031;VENCIDA'));
    const { dates, otros_datos } = await person('50');
    expect([dates, otros_datos.map(({ nombre }) => nombre)]).toEqual([
      { 'Antecedentes penales': null },
      ['Moto', 'Cita tarjeta de salud', 'Próximo manejo defensivo'],
    ]);
  });

  test('that doubts a valid card puts its holder on Hoy, until a manager confirms the card', async () => {
    await load(small('Tipo de licencia;No. licencia;Vence', 'B;900;25/03/2034'));
    await load(small('Tipo de licencia;No. licencia;Vence', 'B;900;RETENIDA', 'pendiente;;no tiene'));
    const eva = await person('50');
    expect(eva.standing).toMatchObject({ puede_conducir: true, advertencias: [{ causa: 'anotacion' }] });
    const listed = async () =>
      (await office.admin.call('GET', '/api/work/incompletos')).body.personas.map((row) => row.anotaciones);
    expect(await listed()).toEqual([['Licencia B: RETENIDA'], ['Licencia: pendiente']]);
    const seen = card(2, '2034-03-25', { licenciaNumero: '900', licenciaConfirmada: true });
    await office.admin.call('PUT', `/api/users/${eva.id}/licenses/${eva.licencias[0].licencia_id}`, seen);
    expect(await listed()).toHaveLength(1);
  });

  test('keeps its answers when columns come and go, and says when it is an old one', async () => {
    await load(SHEET, HOLDS);
    const renamed = await preview(changed('Situación', 'Condición'));
    expect([renamed.columnas[7], renamed.avisos.join()]).toMatchObject([
      { campo: null, candidatos: ['estado'] },
      expect.stringMatching(/no trae: "Situación"/),
    ]);
    await load(changed('Mensajero;Activo', 'Mensajero;Suspendida', changed('Placa', 'No. de placa')));
    expect((await person('008')).standing.puede_conducir).toBe(false);
    expect([renamed.parece_vieja, (await preview(changed('Placa', 'No. de placa'))).parece_vieja]).toEqual([
      false,
      true,
    ]);
  });

  test('says so when a day of issue changes and its expiry does not', async () => {
    await load(small('Antidoping emisión;Antidoping vence', '15/01/2031;15/07/2031'));
    expect(
      (await preview(small('Antidoping emisión;Antidoping vence', '15/01/2030;15/07/2031'))).said[0],
    ).toMatch(/otra emisión/);
  });

  test('shows no more of what it says of a reserved paper than that it is pending', async () => {
    await load(small('Antidoping vence;Tarjeta de salud', 'En trámite por positivo;pendiente, va el lunes'));
    expect((await person('50')).anotaciones).toEqual([
      'Tarjeta de salud: pendiente, va el lunes',
      'Antidoping: En trámite',
    ]);
  });

  test('that a remembered choice stops says so', async () => {
    await load(small('Celular', ''));
    await load(small('Celular', ''), { columnas: [{ indice: 1, campo: 'ninguno' }] });
    expect((await preview(small('Celular', ''), { actualizar: false })).problema).toMatch(
      /Falta indicar.*archivo anterior/,
    );
  });

  test('keeps the hold that any row of a person gives', async () => {
    const file = [
      'Código;Nombre completo;Depto.;Tipo de licencia;Vence;Estado',
      '50;Eva Jom;Izabal;B;25/03/2034;Activo',
      '50;Eva Jom;Izabal;M;25/03/2034;Suspendido',
    ];
    for (const options of [HOLDS, undefined]) await load(file, options);
    expect((await person('50')).standing.impedimentos).toMatchObject([{ causa: 'suspension' }]);
  });

  test('that was downloaded before a correction does not undo it, and is applied where it was edited', async () => {
    await load(small('Celular', '5555 0001', '5555 0002'));
    const { table } = await readLayout(memorySource(await download('/api/sheet')), {}, plainOffice);
    await office.admin.call('PATCH', `/api/users/${(await person('50')).id}`, {
      usuarioCelular: '5555 0009',
    });
    await load(listOf(table.top.map((cells) => cells.map((cell) => cell.replace('5555 0002', '5555 0003')))));
    expect([await person('50'), await person('51')].map((one) => one.usuario_celular)).toEqual([
      '5555 0009',
      '5555 0003',
    ]);
  });

  test('whose depots are none of ours still updates people, and a code is no heading of a group', async () => {
    await load(['Código;Nombre completo;Depto.', 'RUTA-12;Eva Jom;Izabal']);
    expect(await load(['Código;Sede;Estado', 'RUTA-12;Central;Baja'])).toMatchObject({ actualizadas: 1 });
    expect(await load(['Código;Sede;Celular', 'RUTA-12;Central;5555 0001'])).toMatchObject({
      actualizadas: 1,
    });
  });

  test('does not make a pending paper count where its kind needs no date', async () => {
    await load(small('Manejo defensivo', '13/01/2030', 'EN TRÁMITE'));
    expect([await person('50'), await person('51')]).toMatchObject([
      { papeles: [{ estado_aceptado: 'vigente' }] },
      { papeles: [], anotaciones: ['Manejo defensivo: EN TRÁMITE'] },
    ]);
  });

  test('does not trade a job that has requirements for a misspelling, until she says which it is', async () => {
    const { driver, job } = await desk.driverWhoNeeds();
    await office.admin.call('PATCH', `/api/users/${driver.id}`, { codigoEmpleado: '77' });
    const shown = await preview(['Código;Puesto', '77;Chofer de vus']);
    expect(shown).toMatchObject({
      actualizadas: 0,
      puestos_nuevos: [{ nombre: 'Chofer de vus' }],
      said: [expect.stringMatching(/tiene requisitos/)],
    });
    expect(await shown.adjust({ puestos: [{ valor: 'chofer de vus', id: job.id }] })).toMatchObject({
      puestos_nuevos: [],
      observadas: 0,
    });
  });

  test('keeps such a job also once another row has added the misspelling', async () => {
    const { driver, job } = await desk.driverWhoNeeds();
    await office.admin.call('PATCH', `/api/users/${driver.id}`, { codigoEmpleado: '77' });
    const slip = job.nombre.replace('Puesto', 'Pusto');
    const file = ['Código;Nombre completo;Depto.;Puesto', `77;;;${slip}`, `50;Eva Jom;Izabal;${slip}`];
    expect([await load(file), await load(file)]).toMatchObject([{ importadas: 1 }, { actualizadas: 0 }]);
  });

  test('offers to make a kind of a column of dates, which then stops being text', async () => {
    const file = small('Fecha de ingreso;Último examen de la vista', '13/01/2020;13/01/2031');
    const first = await load(file);
    expect(first.columnas.slice(3).map(({ papel_sugerido }) => papel_sugerido)).toEqual([
      null,
      { nombre: 'Examen de la vista', es_emision: true },
    ]);
    await desk.addKind({ nombre: 'Examen de la vista', vigenciaMeses: 24 });
    await load(file);
    expect(await person('50')).toMatchObject({
      dates: { 'Examen de la vista': '2033-01-13' },
      otros_datos: [{ nombre: 'Fecha de ingreso' }],
    });
  });

  test('stores a license with no number and no DPI, and remarks on an unlikely year', async () => {
    const done = await load(small('Tipo de licencia;Vence', 'B;25/03/1928', 'C;25/03/2082'));
    expect(done.said).toEqual([
      expect.stringMatching(/vencería en 1928/),
      expect.stringMatching(/vencería en 2082/),
    ]);
    expect((await person('50')).licencias).toMatchObject([{ licencia_numero: '' }]);
  });

  test('bounds the number and the size of own fields', async () => {
    const headings = Array.from({ length: 35 }, (_, n) => `Talla ${n + 10}`);
    const done = await load(small(headings.join(';'), headings.map(() => 'x'.repeat(300)).join(';')));
    expect(done.fields.filter((field) => !field)).toHaveLength(5);
    expect(done.said[0]).toMatch(/se corta a 200/);
    expect((await person('50')).otros_datos.map(({ valor }) => valor.length)).toEqual(Array(30).fill(200));
  });

  test('counts those who are due a message about papers, and sends none at once', async () => {
    const done = await load(
      small(
        'Correo;Tarjeta de salud;Penales vence;Antidoping',
        'eva@example.com;15/03/2031;01/03/2031;',
        'raul@example.com;15/01/2032;;13/03/2031',
      ),
    );
    expect(done.avisos_papeles).toBe(1);
    const [eva, raul] = [await person('50'), await person('51')];
    expect(
      await office.sql(
        "SELECT user_id FROM standings WHERE notice_on <= '2031-03-18' AND user_id = ANY ($1)",
        [[eva.id, raul.id]],
      ),
    ).toEqual([{ user_id: eva.id }]);
    expect(await office.count('messages WHERE user_id = ANY ($1)', [[eva.id, raul.id]])).toBe(0);
  });

  test('names an absent supervisor, and nobody is absent from the mended rows of another', async () => {
    const file = [
      'Código;Nombre completo;Depto.;F. Nac.;Tarjeta de salud',
      '50;Eva Jom;Escuintla;25/01/1990;',
      '51;Raúl Che;Escuintla;25/13/1990;03/04/2031',
      '52;Ana Mo;Escuintla;26/01/1990;',
    ];
    const done = await load(file, { deshabilitarAusentes: true });
    expect(
      (await done.get('/absent?encargados=true')).ausentes.map(({ usuario_id }) => usuario_id),
    ).toContain(office.boss.id);
    expect([done.personas.ausentes, (await office.detailOf(office.boss)).deshabilitado]).toEqual([0, false]);
    const mended = await preview(await download(`/api/imports/${done.importacion_id}/refusals`), {
      columnas: [{ indice: 5, campo: 'ninguno' }],
      deshabilitarAusentes: true,
    });
    expect(mended).toMatchObject({
      es_parcial: true,
      importadas: 1,
      personas: { ausentes: 0, encargados_ausentes: 0 },
    });
    await mended.run();
    expect(await person('51')).toMatchObject({
      dates: { 'Tarjeta de salud': '2031-04-03' },
      otros_datos: [],
    });
  });
});

describe('one person, once', () => {
  const list = (...codes) => [
    'Código;Nombre completo;Depto.;Tipo de licencia;No. licencia',
    ...codes.map((code, n) => `${code};${['Eva Jom Pop', 'Raúl Che Mo'][n]};Izabal;B;900${n}`),
  ];

  test('a code that has lost its zeros is asked about once, for all rows and for next month', async () => {
    await load(list('0061', '0062'));
    const shown = await preview(list('61', '62'));
    expect(shown).toMatchObject({ importadas: 0, preguntas: 2, preguntas_de_ceros: 2 });
    expect(await (await shown.adjust({ cerosPerdidos: true })).run()).toMatchObject({
      omitidas: 2,
      rechazadas: 0,
    });
    expect(await preview(list('61', '62'))).toMatchObject({ omitidas: 2, personas: { ausentes: 0 } });
    expect((await person('0061')).usuario_nombre).toBe('Eva');
  });

  test('a returner with a new code is asked about, row by row', async () => {
    await load(list('61', '62'));
    const shown = await preview(list('71', '72'), { cerosPerdidos: true });
    const { filas } = await shown.get('/rows?conPregunta=true');
    expect(filas.map(({ causas }) => causas[0])).toEqual([
      expect.stringMatching(/es de Eva Jom Pop.*61. ¿Es la misma/),
      expect.any(String),
    ]);
    const identidades = filas.map(({ pregunta }, n) => ({ pregunta, esLaMisma: n === 0 }));
    expect(await (await shown.adjust({ identidades })).run()).toMatchObject({
      actualizadas: 1,
      importadas: 1,
    });
    expect(
      await office.sql('SELECT employee_code FROM users WHERE employee_code IS NOT NULL ORDER BY id'),
    ).toEqual(['71', '62', '72'].map((employee_code) => ({ employee_code })));
  });

  test("a returner's old row does not disable him", async () => {
    await load(list('61'));
    const [head, old] = list('61');
    const file = [`${head};Estado`, `${old};Baja`, `${old.replace('61', '71')};Activo`];
    await load(file, { identidades: [{ pregunta: 3, esLaMisma: true }] });
    expect([await load(file), await person('71')]).toMatchObject([
      { rechazadas: 0 },
      { deshabilitado: false },
    ]);
  });

  test('someone listed with no address who registers with his license is a possible duplicate', async () => {
    await load(list('61'));
    const kindsOf = async (usuarioNombre) => {
      const fields = {
        usuarioNombre,
        usuarioApellido: 'Jom',
        poseeLicencia: true,
        ...card(2, '2034-03-25', { licenciaNumero: '90-00' }),
      };
      return (await office.reviewsOf(await office.newcomer(fields)))
        .map(({ tipo }) => tipo)
        .includes('posible_duplicado');
    };
    expect([await kindsOf('Eva'), await kindsOf('Rosa')]).toEqual([true, false]);
  });

  test('namesakes with other birth dates are two, and a third is asked about', async () => {
    const born = (...days) => [
      'Nombre completo;Depto.;F. Nac.',
      ...days.map((day) => `Mario Xol Pop;Izabal;${day}`),
    ];
    expect(await load(born('1965-03-25', '1994-07-19'))).toMatchObject({ importadas: 2 });
    expect(await load(born('1994-07-19', '1965-03-25'))).toMatchObject({ omitidas: 2 });
    expect(await preview(born('1980-01-01'))).toMatchObject({ preguntas: 1 });
  });
});

test('a workbook with a sheet for each depot is read at once, without its leavers', async () => {
  const bytes = workbook({
    Resumen: sheetOf([['Total', '3']]),
    'Predio Mixco': sheetOf([
      ['Código', 'Nombre completo', 'Placa'],
      ['50', 'Eva Jom Pop', 'C-1'],
    ]),
    'Trabajadores de Xela': sheetOf([
      ['Pilotos de Xela'],
      ['Nombre completo', 'Tarjeta de salud', 'Código'],
      ['Raúl Che Mo', '2031-12-01', '51'],
    ]),
    Bajas: sheetOf([
      ['Código', 'Nombre completo'],
      ['52', 'Ana Mo Tec'],
    ]),
  });
  const shown = await preview(bytes, { todasLasHojas: true });
  expect(shown).toMatchObject({
    desconocidos: [{ valor: 'Trabajadores de Xela' }],
    rows: [
      { hoja: 1, fila: 2 },
      { hoja: 2, fila: 3 },
    ],
  });
  expect(shown.avisos).toContain('Se leen todas las hojas, menos "Resumen", "Bajas"');
  await (
    await shown.adjust({ equivalencias: [{ campo: 'departamentoId', valor: 'Trabajadores de Xela', id: 9 }] })
  ).run();
  expect([await person('50'), await person('51')]).toMatchObject([
    { departamento_id: depots['Predio Mixco'], otros_datos: [{ valor: 'C-1' }] },
    { departamento_id: 9, dates: { 'Tarjeta de salud': '2031-12-01' } },
  ]);
  expect(await preview(bytes)).toMatchObject({ todas_las_hojas: true, omitidas: 2, rechazadas: 0 });
});

test('a department that was given for a template is used again, until two depots have shared it', async () => {
  const file = (name) => ['Nombre completo;Celular', `${name};`];
  await load(file('Eva Jom'), { departamentoId: 9 });
  expect((await preview(file('Ana Mo'))).avisos).toContain(
    'Las personas nuevas sin departamento van a Quetzaltenango',
  );
  expect((await preview(file('Ana Mo'))).personas.ausentes).toBe(0);
  await load(file('Raúl Che'), { departamentoId: 10 });
  await load(file('Raúl Che'), { departamentoId: 10 });
  expect((await preview(file('Ana Mo'))).estado).toBe('incompleta');
});
