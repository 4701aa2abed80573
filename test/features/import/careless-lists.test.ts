// Slips in a sheet that must never end in a false "he may drive".
import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { goTo } from '../../support/office.js';
import { usePaperOffice } from '../../support/papers.js';
import { importDesk } from './desk.js';
import { save } from './files.js';
import { sheetOf, workbook } from './workbooks.js';

const { office, desk } = usePaperOffice({ PASSWORD_HASH: 'argon2id' });
const { preview, load, person, download } = importDesk(office);
const admin = (...request) => office.admin.call(...request);
const kinds = {};

beforeAll(async () => {
  for (const [key, fields] of Object.entries({
    health: { nombre: 'Tarjeta de salud', vigenciaMeses: 12 },
    port: { nombre: 'Gafete portuario' },
    drugs: { nombre: 'Antidoping', vigenciaMeses: 6, avisarPersona: false },
    course: { nombre: 'Manejo defensivo', vence: false },
  }))
    kinds[key] = await desk.addKind(fields);
});
beforeEach(async () => {
  await office.sql('DELETE FROM import_choices');
  await office.sql('DELETE FROM users WHERE id > $1', [office.otherBoss.id]);
});

const NAMES = ['Eva Jom Pop', 'Raúl Che Mo', 'Luz Ba Tun'];
/** Its people have the codes 50, 51 and 52, and a good license. */
const list = (headings, ...rows) => [
  `Código;Nombre completo;Depto.;Tipo de licencia;Vencimiento licencia;${headings}`,
  ...rows.map((cells, n) => `5${n};${NAMES[n]};Izabal;B;25/03/2035;${cells}`),
];
const HOLDS = { suspensiones: ['Suspendido'] };
const mayDrive = async (code) => (await person(code)).standing.puede_conducir;

describe('the hold that a list has put', () => {
  test('is lifted by "Activo" and not by a vacation, and the preview names whom it frees', async () => {
    await load(list('Estado', 'Suspendido', 'Suspendido', 'Activo'), HOLDS);
    const shown = await preview(list('Estado', 'Activo', 'Vacaciones', 'Suspendido'));
    const { filas } = await shown.get('/rows?levantaSuspension=true');
    expect([shown.suspensiones_levantadas, filas.map(({ nombre }) => nombre)]).toEqual([1, [NAMES[0]]]);
    expect((await shown.get('/rows?levantaSuspension=false')).filas).toHaveLength(2);
    await shown.run();
    expect([await mayDrive('50'), await mayDrive('51')]).toEqual([true, false]);
  });

  test("outlasts last month's list, however it is sorted and however often it comes", async () => {
    const [head, ...old] = list('Estado', 'Activo', 'Activo');
    const [present, sorted] = [list('Estado', 'Suspendido', 'Activo'), [head, ...old.toReversed()]];
    await load([head, ...old], HOLDS);
    await load(present);
    for (const again of [await load(sorted), await load(sorted)])
      expect([again.parece_vieja, again.said[1]]).toEqual([true, expect.stringMatching(/Sigue la susp/)]);
    expect([await mayDrive('50'), (await preview(present)).parece_vieja]).toEqual([false, false]);
    await load(sorted, { listaPrevalece: true });
    expect(await mayDrive('50')).toBe(true);
  });

  test.each([
    ['the newer one has another column', ';Celular', ';5555 0001', {}],
    ['its other columns were not kept', '', '', { conservarColumnas: false }],
  ])("outlasts last month's list also where %s", async (_, heading, cell, options) => {
    const old = list('Estado;Placa;Ruta', 'Activo;C-1;Norte');
    await load(old, { ...HOLDS, ...options });
    await load(list(`Estado;Placa;Ruta${heading}`, `Suspendido;C-1;Norte${cell}`));
    await load(old);
    expect(await mayDrive('50')).toBe(false);
  });

  test("outlasts last month's list also once one of its columns has become a kind", async () => {
    const old = list('Estado;Fianza vence', 'Activo;30/06/2031');
    await load(old, HOLDS);
    await load(list('Estado;Fianza vence', 'Suspendido;30/06/2031'));
    await desk.addKind({ nombre: 'Fianza' });
    expect([(await load(old)).parece_vieja, await mayDrive('50')]).toEqual([true, false]);
  });

  test("outlasts last month's list also if a spreadsheet has saved its dates without zeros", async () => {
    await load(list('Estado', 'Activo'), HOLDS);
    await load(list('Estado', 'Suspendido'));
    await load(list('Estado', 'Activo').map((line) => line.replace('/03/', '/3/')));
    expect(await mayDrive('50')).toBe(false);
  });

  test("outlasts last month's list also after --forget", async () => {
    await load(list('Estado', 'Activo'), HOLDS);
    const file = await save(office.folder, list('Estado', 'Suspendido').join('\n'));
    await office.command(['users', 'import', file, '--update', '--forget', '--hold', 'Suspendido']);
    await load(list('Estado', 'Activo'));
    expect(await mayDrive('50')).toBe(false);
  });

  test.each([
    ['its status is blank beside another that says yes', list('Estado;Activo', ';Sí'), HOLDS],
    ['its column is gone', list('Activo', 'Sí'), HOLDS],
    ['another sheet says "Activo"', list('Situación;Banco', 'Activo;BI'), HOLDS],
    [
      'that status is no hold in the sheet',
      list('Estado;Banco', 'Activo;BI'),
      { suspensiones: ['Castigado'] },
    ],
    [
      'his other row has a status that is unclear',
      [...list('Estado', 'Activo'), `50;${NAMES[0]};Izabal;M;25/03/2035;Suspendido IGSS`],
      HOLDS,
    ],
    [
      'the row that holds him waits for an answer',
      [...list('Estado', 'Activo'), `050;${NAMES[0]};Izabal;M;25/03/2035;Suspendido`],
      HOLDS,
    ],
  ])('stays where %s', async (_, next, options) => {
    await load(list('Estado;Activo', 'Suspendido;Sí'), HOLDS);
    const { said } = await load(next, options);
    expect([said[0], await mayDrive('50')]).toEqual([expect.stringMatching(/Sigue la susp/), false]);
    await load(list('Estado;Activo', 'Activo;Sí'), HOLDS);
    expect(await mayDrive('50')).toBe(true);
  });

  test('stays where the row that holds him has lost the zeros after the letter of his code', async () => {
    const row = (code, status) => `${code};${NAMES[0]};Izabal;B;25/03/2035;${status}`;
    await load([...list('Estado'), row('P050', 'Suspendido')], HOLDS);
    await load([...list('Estado'), row('P050', 'Activo'), row('P50', 'Suspendido')]);
    expect(await mayDrive('P050')).toBe(false);
  });

  test('is said to be missing where its row is refused', async () => {
    await load(list('Estado', 'Activo'), HOLDS);
    const { said } = await load(list('Estado', 'Suspendido').map((line) => line.replace('25/03', '31/02')));
    expect(said[0]).toMatch(/no es una fecha válida.*no anota la suspensión/);
  });

  test('outlasts his other row, which was refused and comes back mended', async () => {
    const other = `50;${NAMES[0]};Izabal;M;#REF!;Activo`;
    expect((await load([...list('Estado', 'Suspendido'), other], HOLDS)).said[1]).not.toMatch(/suspensión/);
    await load([`Fila original;Motivo;${list('Estado')}`, `3;x;${other.replace('#REF!', '25/03/2035')}`]);
    expect([(await person('50')).dates.M, await mayDrive('50')]).toEqual(['2035-03-25', false]);
  });

  test('outlasts a filter that hides its row and shows his other one', async () => {
    const lines = [...list('Estado', 'Suspendido'), `50;${NAMES[0]};Izabal;M;25/03/2035;Activo`];
    await load(lines, HOLDS);
    const [head, held, other] = lines.map((line) => sheetOf([line.split(';')]));
    await load(workbook({ Hoja: head + held.replace(/<(\w+:)?row/, '$& hidden="1"') + other }));
    expect(await mayDrive('50')).toBe(false);
  });

  test('is lifted although the list had taken a mistyped year back before it', async () => {
    const months = ['Activo;30/06/2031', 'Activo;30/06/2032', 'Activo;30/06/2031', 'Suspendido;30/06/2031'];
    for (const month of months) await load(list('Estado;Salud vence', month), HOLDS);
    await load(list('Estado;Salud vence', months[0], 'Activo;'));
    expect(await mayDrive('50')).toBe(true);
  });

  test("is not in doubt for another depot's list, which makes none old", async () => {
    const own = list('Estado', 'Activo');
    await load(own, HOLDS);
    await load(own.map((line) => line.replace(/^50;Eva Jom Pop;Izabal/, '60;Ivo Uc Uc;Zacapa')));
    expect((await preview(own)).parece_vieja).toBe(false);
  });

  test.each(['Activo', 'Vacaciones'])(
    'is put again after %s, though it was lifted by hand',
    async (status) => {
      await load(list('Estado', 'Activo'), HOLDS);
      await load(list('Estado', 'Suspendido'));
      await load(list('Estado', status));
      const holds = `/api/users/${(await person('50')).id}/holds`;
      await admin('DELETE', `${holds}/${(await admin('GET', holds)).body.suspensiones[0].id}`);
      await load(list('Estado', 'Suspendido', 'Activo'));
      expect(await mayDrive('50')).toBe(false);
    },
  );

  test('stands while any row of its person says so, also one that only his name finds', async () => {
    const sheet = [...list('Estado', 'Activo'), `;${NAMES[0]};Izabal;M;25/03/2035;Suspendido`];
    for (let run = 0; run < 3; run++) {
      await load(sheet, HOLDS);
      expect(await mayDrive('50')).toBe(false);
    }
  });

  test.each([
    ['below', ['50;Eva Jom Pop;Izabal;B;25/03/2035;Activo', ';Eva Jom Pop;Izabal;M;25/03/2035;Suspendido']],
    ['above', [';Eva Jom Pop;Izabal;M;25/03/2035;Activo', '50;Eva Jom Pop;Izabal;B;25/03/2035;Suspendido']],
  ])('is not lifted for a moment by one row, when the row %s it holds him', async (_, rows) => {
    await load(list('Estado', 'Suspendido'), HOLDS);
    const { id } = await person('50');
    const done = await load([...list('Estado'), ...rows]);
    const { suspensiones } = (await admin('GET', `/api/users/${id}/holds`)).body;
    expect([done.suspensiones_levantadas, suspensiones.length, await mayDrive('50')]).toEqual([0, 1, false]);
  });

  test("is lifted beside a namesake's, who has another code", async () => {
    await load(list('Estado', 'Suspendido'), HOLDS);
    await load([...list('Estado', 'Activo'), `60;${NAMES[0]};Izabal;B;25/03/2035;Suspendido`]);
    expect([await mayDrive('50'), await mayDrive('60')]).toEqual([true, false]);
  });

  test('outlasts a row that goes back to an earlier date, in a list that is otherwise new', async () => {
    await load(list('Estado;Salud vence', 'Activo;30/06/2031'), HOLDS);
    await load(list('Estado;Salud vence', 'Suspendido;30/01/2032'));
    for (let run = 0; run < 2; run++) {
      await load(list('Estado;Salud vence', 'Activo;30/06/2031', 'Activo;'));
      expect(await mayDrive('50')).toBe(false);
    }
    await load(list('Estado;Salud vence', 'Activo;30/01/2032'));
    expect(await mayDrive('50')).toBe(true);
  });

  test('outlasts a merge, and the row of the record that went does not bring it back', async () => {
    const sheet = [...list('Estado', 'Activo'), ';Ebba Hom Pop;Izabal;;;Suspendido'];
    const [kept, gone] = (await load(sheet, HOLDS)).rows.map(({ usuario_id }) => usuario_id);
    expect((await admin('POST', `/api/users/${kept}/merge`, { usuarioId: gone })).status).toBe(200);
    const next = await load(sheet);
    expect([next.importadas, next.said[1]]).toEqual([0, expect.stringMatching(/se unió al de Eva Jom Pop/)]);
    expect(await mayDrive('50')).toBe(false);
    const alone = await preview([sheet[0], '51;Luz Ba Tun;Izabal;;;Activo', sheet[2]]);
    expect((await alone.get('/absent')).ausentes).toEqual([]);
    expect((await alone.adjust({ identidades: [{ pregunta: 3, esLaMisma: false }] })).importadas).toBe(2);
    expect((await load(sheet.map((line) => line.replace(/^;Ebba/, '59;Ebba')))).importadas).toBe(1);
  });

  test('outlasts a merge with someone whose own hold a list has lifted', async () => {
    await load(list('Estado', 'Suspendido'), HOLDS);
    const sheet = [...list('Estado', 'Activo'), ';Ebba Hom Pop;Izabal;;;Suspendido'];
    const [kept, gone] = (await load(sheet)).rows.map(({ usuario_id }) => usuario_id);
    expect((await admin('POST', `/api/users/${kept}/merge`, { usuarioId: gone })).status).toBe(200);
    await load(list('Estado', 'Activo', 'Activo'));
    expect(await mayDrive('50')).toBe(false);
  });

  test('is shown under the very words that were chosen, so that the app can untick it', async () => {
    const { estados } = await preview(list('Estado', 'Suspendido.'), HOLDS);
    expect(estados).toEqual([{ nombre: 'Suspendido', filas: 1 }]);
  });
});

describe("a paper's cell", () => {
  const stateOn = async (day) => {
    const { papeles } = await office.eligibilityOf(await person('50'), day);
    return papeles.map(({ estado }) => estado);
  };

  test.each([
    ['the day of issue that it had', 'Gafete portuario', '15/03/2030'],
    ['one that it never had, and that is too old for it', 'Tarjeta de salud', ''],
  ])('with a new expiry beside %s leaves the lapse', async (_, name, issued) => {
    const headings = `${name} (emisión);${name} vence`;
    await load(list(headings, `${issued};15/03/2031`));
    goTo('2031-04-20');
    const { said } = await load(list(headings, '15/03/2030;15/04/2032'));
    expect([await stateOn('2031-04-01'), await stateOn('2031-04-20')]).toEqual([['vencido'], ['vigente']]);
    expect(said[0]).toMatch(/cuenta desde hoy/);
    await load(list(headings, '15/03/2030;14/04/2032'));
    expect([(await person('50')).dates[name], await stateOn('2031-04-01')]).toEqual([
      '2032-04-14',
      ['vencido'],
    ]);
  });

  test.each([
    ['that the list had beside words', '15/01/2031;EN TRÁMITE', '15/01/2031'],
    ['that is long before the last card ended', ';15/03/2031', '15/04/2030'],
  ])('of a kind with no months covers no past day from a day of issue %s', async (_, before, issued) => {
    const headings = 'Gafete portuario (emisión);Gafete portuario vence';
    await load(list(headings, before));
    goTo('2031-04-20');
    const { said } = await load(list(headings, `${issued};15/04/2032`));
    expect(said[0]).toMatch(/cuenta desde hoy/);
    expect([await stateOn('2031-04-01'), await stateOn('2031-04-20')]).toEqual([
      [expect.not.stringMatching('vigente')],
      ['vigente'],
    ]);
  });

  test.each(['15/06/2031', 'EN TRÁMITE'])(
    'with an expiry does not count while its issue is %s',
    async (issue) => {
      await load(list('Salud (emisión);Salud vence', `${issue};15/06/2032`));
      const { dates, anotaciones } = await person('50');
      expect([dates['Tarjeta de salud'], anotaciones.length]).toEqual([null, 1]);
    },
  );

  test('has its year doubted where it outlasts the day of issue in its own row', async () => {
    const { said } = await load(list('Salud (emisión);Salud vence', '15/01/2030;15/01/2032'));
    expect(said[0]).toMatch(/revise el año/);
  });

  test('is asked about again where days of issue that are remembered are still to come', async () => {
    const chosen = { columnas: [{ indice: 5, campo: 'papelEmision', tipo: kinds.drugs.id }] };
    await load(list('Antidoping', '15/02/2031'), chosen);
    const shown = await preview(list('Antidoping', '15/06/2031', '16/07/2031', '20/01/2031'));
    expect([shown.estado, shown.problema]).toEqual(['incompleta', expect.stringMatching(/No está claro/)]);
    expect((await shown.adjust(chosen)).estado).not.toBe('incompleta');
  });

  test('that was taken for a day of issue becomes the expiry once the list wins', async () => {
    await load(list('Último antidoping', '15/02/2031'));
    await load(list('Antidoping vence', '15/02/2031'), { listaPrevalece: true });
    expect((await person('50')).dates.Antidoping).toBe('2031-02-15');
  });

  test('with a day of issue typed beside the words of a downloaded sheet says why it is left', async () => {
    const headings = 'Tarjeta de salud: emisión;Tarjeta de salud: vence;Puede conducir (no se importa)';
    await load(list('Salud vence', 'pendiente'));
    expect((await load(list(headings, '15/02/2031;pendiente;no'))).said[0]).toMatch(/vacíe también el venc/);
  });

  test('with a new day of issue counts from that day', async () => {
    await load(list('Salud (emisión);Salud vence', '15/03/2030;15/03/2031'));
    goTo('2031-04-20');
    await load(list('Salud (emisión);Salud vence', '25/03/2031;31/03/2032'));
    expect([await stateOn('2031-03-24'), await stateOn('2031-03-25')]).toEqual([['vencido'], ['vigente']]);
  });

  test.each([
    ['MD-2030/15;', 1],
    ['reprobó 2 veces;', 0],
  ])('%j enters %i of a kind that does not expire', async (cells, count) => {
    const { observadas } = await load(list('No. manejo defensivo;Manejo defensivo', cells));
    expect([(await person('50')).papeles.length, observadas]).toEqual([count, 1 - count]);
  });

  test('that is no date warns over a valid card, without its words', async () => {
    await load(list('Último antidoping', '15/02/2031'));
    await load(list('Último antidoping', 'POSITIVO'));
    const { anotaciones, standing } = await person('50');
    expect([anotaciones, standing.advertencias.length]).toEqual([['Antidoping: por aclarar'], 1]);
    expect(await office.tablesWith('POSITIVO')).toEqual([]);
  });

  test('that holds the day of issue, under a heading that no longer says so, expires nothing', async () => {
    await load(list('Último antidoping', '15/02/2031'));
    expect((await load(list('Fecha antidoping', '15/02/2031'))).said[0]).toMatch(/es su emisión/);
    expect((await person('50')).dates.Antidoping).toBe('2031-08-15');
  });

  test('is not taken for an expiry where its heading does not say so and every day is past', async () => {
    const past = ['15/02/2026', '20/01/2026', '13/12/2025'];
    const shown = await preview(list('Fecha antidoping', ...past));
    expect([shown.estado, shown.problema]).toEqual(['incompleta', expect.stringMatching(/No está claro/)]);
    const file = await save(office.folder, list('Fecha antidoping', ...past).join('\n'));
    const run = (...flags) =>
      office.command(['users', 'import', file, '--without-passwords', '--dry-run', ...flags]);
    const { stderr } = await run();
    expect(stderr).toMatch(/may be Antidoping: vence or Antidoping: emisión/);
    expect((await run('--column', /--column "(.+?)"/.exec(stderr)[1])).stdout).toMatch(/3 imported/);
    const chosen = { indice: 5, campo: 'papelEmision', tipo: kinds.drugs.id };
    expect((await shown.adjust({ columnas: [chosen] })).importadas).toBe(3);
    for (const sure of [list('Antidoping vence', ...past), list('Antidoping', ...past.with(2, '13/06/2031'))])
      expect((await preview(sure)).fields[5]).toBe('papelVence');
  });

  test('in a sheet that was downloaded before its paper was removed does not bring it back', async () => {
    await load(list('Placa', 'C-511KLM'));
    const { papel_id: paperId } = await desk.enter(await person('50'), kinds.course);
    const sheet = await download('/api/sheet');
    await admin('DELETE', `/api/users/${(await person('50')).id}/papers/${paperId}`);
    expect((await load(sheet)).said.join()).toMatch(/cambió después de descargar/);
    expect((await person('50')).papeles).toEqual([]);
  });
});

test("a note that has no room after a manager's is reported until it has, and nothing is cut", async () => {
  const [sheet, hers] = [list('Observaciones', 'No maneja de noche'), 'Debe la foto. '.repeat(71).trim()];
  await load(list('Observaciones', ''));
  const write = async (nota) => admin('PATCH', `/api/users/${(await person('50')).id}`, { nota });
  await write(hers);
  for (const { said } of [await load(sheet), await load(sheet)]) expect(said[0]).toMatch(/no cabe/);
  expect((await person('50')).nota).toBe(hers);
  await write('Debe la foto');
  await load(sheet);
  expect((await person('50')).nota).toBe('Debe la foto · No maneja de noche');
});

test("a list takes none of its words out of a manager's own sentence", async () => {
  await load(list('Observaciones', 'ruta larga'));
  await admin('PATCH', `/api/users/${(await person('50')).id}`, { nota: 'No darle ruta larga' });
  await load(list('Observaciones', 'ruta corta'));
  expect((await person('50')).nota).toBe('No darle ruta larga · ruta corta');
});

describe('the columns', () => {
  test("that may hold a result or a hold's reason become no field, which keys would read", async () => {
    const kind = await desk.addKind({ nombre: 'Polígrafo', reservado: true });
    await load(list('Polígrafo vence', '15/02/2032'));
    await admin('DELETE', `/api/paper-types/${kind.id}`);
    const headings = 'Nota de polígrafo;Resultado;Suspensión (motivo);Alcoholemia;Placa';
    await load(list(headings, 'mintió;POSITIVO;ebrio;0.8;C-511KLM'));
    expect((await person('50')).otros_datos).toEqual([{ nombre: 'Placa', valor: 'C-511KLM' }]);
  });

  test("that have only a part of a reserved kind's name, or a bare reason, become no field either", async () => {
    await desk.addKind({ nombre: 'Antecedentes penales', reservado: true });
    await load(list('Boleta penales;Antecedentes (detalle);Motivo;Placa', 'B-1;robo;ebrio;C-511KLM'));
    expect((await person('50')).otros_datos).toEqual([{ nombre: 'Placa', valor: 'C-511KLM' }]);
  });

  test("of refused rows from several sheets have their sheet's name once", async () => {
    const rowsOf = (row) =>
      sheetOf(['Código;Nombre completo;Tipo de licencia', row].map((one) => one.split(';')));
    const file = workbook({ Izabal: rowsOf('50;Eva Jom Pop;Z'), Zacapa: rowsOf('51;Luz Ba Tun;B') });
    const { importacion_id: id } = await load(file, { todasLasHojas: true });
    const { columnas } = await preview(await download(`/api/imports/${id}/refusals`));
    expect(columnas.filter(({ encabezado }) => encabezado === 'Nombre de la hoja')).toHaveLength(1);
  });

  test('that were chosen by their place are not taken once columns have moved', async () => {
    const columnas = [{ indice: 5, campo: 'papelVence', tipo: kinds.health.id }];
    await load(list(';Ingreso;Placa', '15/02/2032;15/02/2030;C-1'), { columnas });
    expect((await preview(list(';Ingreso;Placa', '15/02/2032;15/02/2030;C-2'))).fields[5]).toBe('papelVence');
    expect((await preview(list('Ingreso;;Placa', '15/02/2030;15/02/2032;C-1'))).fields).not.toContain(
      'papelVence',
    );
  });

  test('that are forgotten do not come back from a file with nearly the same headings', async () => {
    await load(list('Estado;Placa;Ruta;Talla', 'Suspendido;C-1;Norte;M'), HOLDS);
    const renamed = list('Estado;Placa;Ruta;Talla de camisa', 'Suspendido;C-1;Norte;M');
    expect((await preview(renamed)).recordado).toBe(true);
    await office.command([
      'users',
      'import',
      await save(office.folder, renamed.join('\n')),
      '--update',
      '--forget',
    ]);
    expect(await preview(renamed)).toMatchObject({ recordado: false, suspensiones: [] });
  });
});

test('rows that are many batches apart are one person, also by a key that only his account has', async () => {
  const head = 'Código;DPI;Nombre completo;Depto.;Celular;Correo';
  await load([head, '50;2600100010101;Eva Jom Pop;Izabal;5555 0001;']);
  const shown = await preview([
    head,
    '50;;;;5555 0002;',
    '51;;Raúl Che Mo;Izabal;5555 0003;predio@example.com',
    ...Array.from({ length: 110 }, (_, n) => `F${n};;Ana${n} Xol Coy;Izabal;;`),
    ';2600100010101;;;5555 0004;',
    '51;;Raúl Che Mo;Izabal;5555 0005;',
    '52;;Luz Ba Tun;Izabal;;predio@example.com',
  ]);
  for (const { personas } of [shown, await shown.run()])
    expect(personas).toMatchObject({ nuevas: 112, con_cambios: 1, sin_cambios: 0 });
  expect([await person('50'), await person('51')]).toMatchObject([
    { usuario_celular: '5555 0002' },
    { usuario_celular: '5555 0003', usuario_correo: '' },
  ]);
});

describe('what an earlier list or a manager did hides no news', () => {
  const listOf = (code, headings) => (cells) => [
    `Código;Nombre completo;Depto.;Tipo de licencia;Vencimiento licencia;${headings}`,
    `${code};Eva${code} Jom Pop;Izabal;B;25/03/2035;${cells}`,
  ];
  const mayDrive = async (code) => (await person(code)).standing.puede_conducir;

  test('another status puts a hold after she has lifted the first, and the same one does not', async () => {
    const list = listOf('950', 'Situación');
    await load(list('Suspendido IGSS'), { suspensiones: ['Suspendido IGSS', 'Positivo antidoping'] });
    const holds = `/api/users/${(await person('950')).id}/holds`;
    await admin('DELETE', `${holds}/${(await admin('GET', holds)).body.suspensiones[0].id}`);
    await load(list('Suspendido IGSS'));
    expect(await mayDrive('950')).toBe(true);
    await load(list('Positivo antidoping'));
    expect(await mayDrive('950')).toBe(false);
  });

  test('a hold counts beside the day of a leaving from which he came back', async () => {
    const list = listOf('951', 'Estado;Fecha de baja');
    await load(list('Activo;'), { suspensiones: ['Suspendido'] });
    await load(list('Baja;15/03/2024'));
    await admin('PATCH', `/api/users/${(await person('951')).id}`, { deshabilitado: false });
    await load(list('Suspendido;15/03/2024'));
    expect((await person('951')).standing.impedimentos).toMatchObject([{ causa: 'suspension' }]);
  });

  test('a paper that is named like a license is not called unchanged', async () => {
    await desk.addKind({ nombre: 'Licencia sanitaria', vigenciaMeses: 120 });
    const list = listOf('952', 'Licencia sanitaria: vence');
    await load(list('25/03/2032'));
    expect((await preview(list('25/03/2033'), { actualizar: false })).said.join()).toContain(
      'Licencia sanitaria',
    );
  });
});
