import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { asWorkbook } from '../../../src/platform/spreadsheet/write-workbook.js';
import { fieldsOf, license } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { caughtUp } from '../../support/jobs.js';
import { attempt, run } from '../../support/programs.js';
import { callsOf, card } from '../../support/staff.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const NOW = '2031-03-11T18:00:00Z';
let call, admin;
const list = async (search) => (await call('GET', `/api/licenses?${search}`)).body;
const numbers = ({ licencias }) => licencias.map((row) => row.licencia_numero).join(' ');

beforeAll(async () => {
  clock.set(NOW);
  admin = await service.makeAdministrator(await service.signUp());
  call = callsOf(service)(admin);
  service.smtp.refusals.set('nadie@example.com', 550);
  for (const [fields, ...cards] of [
    [
      { usuarioNombre: '=1+1 <b>_x0041_', usuarioCelular: '0055550142' },
      [3, 'past', '2031-03-10'],
      [4, 'undated', null],
    ],
    [
      { usuarioApellido: 'Ixcot' },
      [3, 'today', '2031-03-11'],
      [4, 'twin', '2031-03-11'],
      [1, 'triplet', '2031-03-11'],
    ],
    [
      { usuarioCorreo: 'nadie@example.com', departamentoId: 9 },
      [3, 'edge', '2031-04-10'],
      [4, 'beyond', '2031-04-11'],
    ],
    [{ departamentoId: 9 }, [3, '30124578901019999', '9999-12-31']],
  ]) {
    const { id } = await service.signUp({ departamentoId: 5, ...fields });
    for (const [type, licenciaNumero, day] of cards)
      await call(
        'POST',
        `/api/users/${id}/licenses`,
        card(type, day, { licenciaNumero, licenciaConfirmada: type === 1 }),
      );
  }
  const gone = await service.signUp({ ...license('2032-01-01'), licenciaNumero: 'gone' });
  await call('PATCH', `/api/users/${gone.id}`, { deshabilitado: true });
  await caughtUp(service);
});
beforeEach(() => clock.set(NOW));

async function paged(path) {
  const licencias = [];
  for (let cursor = ''; cursor !== null;) {
    const { body } = await call('GET', `${path}&limit=1&cursor=${cursor}`);
    licencias.push(...body.licencias);
    cursor = body.siguiente;
  }
  return numbers({ licencias });
}

test.each([
  ['', 'past today twin triplet edge beyond 30124578901019999 undated'],
  ['estado=sin_fecha,vencida', 'past undated'],
  ['estado=por_vencer', 'today twin triplet edge'],
  ['estado=vigente&includeDisabled=true', 'beyond gone 30124578901019999'],
  ['departamentoId=9&licenciaTipo=4', 'beyond'],
  ['q=IXCÓT&licenciaConfirmada=false', 'today twin'],
  ['licenciaConfirmada=true', 'triplet'],
  ['mes=2031-04', 'edge beyond'],
])('?%s, whole and a row at a time', async (search, expected) => {
  expect([numbers(await list(search)), await paged(`/api/licenses?${search}`)]).toEqual([expected, expected]);
});

test('the released report pages through one person with several licenses on one day', async () => {
  expect(await paged('/api/licenses/expiring?days=30')).toBe('today twin triplet edge');
});

test('an unknown state is refused', async () => {
  expect(fieldsOf(await call('GET', '/api/licenses?estado=vencida,rota'))).toEqual(['estado']);
});

test('a row says that its reminder failed, and why', async () => {
  expect((await list('estado=por_vencer&licenciaTipo=3')).licencias).toMatchObject([
    {
      dias_restantes: 0,
      recordatorio_fallido: false,
      recordatorio_motivo: null,
      ultimo_recordatorio: { estado: 'enviado' },
    },
    { dias_restantes: 30, recordatorio_fallido: true, recordatorio_motivo: expect.stringContaining('550') },
  ]);
});

test('the summary counts by state, department and month, and names whom mail does not reach', async () => {
  const summary = (await call('GET', '/api/licenses/summary')).body;
  expect(summary).toMatchObject({
    estados: { vencida: 1, por_vencer: 4, vigente: 2, sin_fecha: 1 },
    sin_confirmar: 7,
    departamentos: [
      { departamento_nombre: 'Escuintla', vencida: 1, por_vencer: 3, vigente: 0, sin_fecha: 1 },
      { departamento_nombre: 'Quetzaltenango', vencida: 0, por_vencer: 1, vigente: 2, sin_fecha: 0 },
    ],
    total_inalcanzables: 1,
    inalcanzables: [{ usuario_correo: 'nadie@example.com', motivo: expect.stringContaining('550') }],
  });
  expect(summary.meses.map(({ total }) => total)).toEqual([3, 2, ...Array(10).fill(0)]);
  expect([summary.meses[0].mes, summary.meses[11].mes]).toEqual(['2031-03', '2032-02']);
});

test('CSV holds every row, with text as text', async () => {
  const rows = parse(await list('format=csv&limit=1'), { bom: true, columns: true });
  expect(rows).toHaveLength(8);
  expect(rows[0]).toMatchObject({
    Nombre: "'=1+1 <b>_x0041_",
    Celular: '0055550142\t',
    'Días restantes': '-1',
  });
});

async function workbook() {
  const response = await fetch(`${service.url}/api/licenses?format=xlsx`, {
    headers: { Authorization: `Bearer ${admin.token}` },
  });
  expect(response.headers.get('Content-Type')).toContain('spreadsheetml.sheet');
  return new Uint8Array(await response.arrayBuffer());
}

test('the workbook has a frozen heading, real dates and no formula', async () => {
  const sheet = strFromU8(unzipSync(await workbook())['xl/worksheets/sheet1.xml']);
  expect(sheet).toContain('state="frozen"');
  expect(sheet).toContain('<c r="H2" s="3"><v>47917</v></c>');
  expect(sheet).not.toMatch(/<f[ >]/);
});

const hasOffice =
  process.env.REQUIRE_TOOLS || (await attempt('soffice', ['--version']).catch(() => ({}))).code === 0;

(hasOffice ? test : test.skip)('LibreOffice reads what was stored', async () => {
  const cwd = service.folder;
  await writeFile(join(cwd, 'report.xlsx'), await workbook());
  const filter = 'csv:Text - txt - csv (StarCalc):44,34,76';
  await run(
    'soffice',
    [`-env:UserInstallation=file://${cwd}/office`, '--headless', '--convert-to', filter, 'report.xlsx'],
    { cwd },
  );
  const rows = parse(await readFile(join(cwd, 'report.csv')), { columns: true });
  expect(rows).toHaveLength(8);
  expect(rows[0]).toMatchObject({
    Nombre: '=1+1 <b>_x0041_',
    Celular: '0055550142',
    'Fecha de vencimiento': '10/03/2031',
    'Aviso enviado': '11/03/2031',
  });
  expect(rows[6]).toMatchObject({
    'Número de licencia': '30124578901019999',
    'Fecha de vencimiento': '31/12/9999',
  });
});

test('rows beyond a sheet go on to the next', async () => {
  const table = { headings: ['n'], pages: Readable.from([[[1], [2]], [[3]]]) };
  const parts = unzipSync(await buffer(asWorkbook(table, { name: 'Licencias', sheetRows: 2 })));
  expect([1, 2].map((n) => strFromU8(parts[`xl/worksheets/sheet${n}.xml`]).match(/(?<=<v>)\d/g))).toEqual([
    ['1', '2'],
    ['3'],
  ]);
  expect(strFromU8(parts['xl/workbook.xml']).match(/(?<=_FilterDatabase" ).*?(?=<)/g)).toEqual([
    `localSheetId="0" hidden="1">'Licencias'!$A$1:$A$3`,
    `localSheetId="1" hidden="1">'Licencias 2'!$A$1:$A$2`,
  ]);
});

test("the zip's directory gives each part the flags of its own header, and the sheet's view has a book view", async () => {
  const zip = await buffer(asWorkbook({ headings: ['n'], pages: [] }, { name: 'Licencias' }));
  const flags = [];
  for (let at = zip.indexOf('PK\x01\x02'); at >= 0; at = zip.indexOf('PK\x01\x02', at + 46))
    flags.push([zip.readUInt16LE(at + 8), zip.readUInt16LE(zip.readUInt32LE(at + 42) + 6)]);
  expect(flags).toEqual(Array(6).fill([0b1110, 0b1110]));
  expect(strFromU8(unzipSync(zip)['xl/workbook.xml'])).toContain(
    '<bookViews><workbookView/></bookViews><sheets>',
  );
});
