import { describe, expect, test } from '@jest/globals';
import iconv from 'iconv-lite';
import { csv, HASH, manyRows, open, read, readOne, row } from './files.js';

describe('the file', () => {
  const people = [
    row('jose', { usuarioNombre: 'José "Chepe"', usuarioApellido: 'Muñoz; de León, K’iche’' }),
    row('ana'),
  ];
  const forms = people.map((cells) => ({ ...cells, usuarioPasswordHash: undefined, departamentoId: 5 }));
  const plain = csv(people);
  const spanish = csv(people, { delimiter: ';', record_delimiter: 'windows' });
  const tabbed = csv(people, { delimiter: '\t', record_delimiter: 'windows' });
  const withHeader = (change) => plain.replace(/.*/, change);

  test.each([
    ['UTF-8', plain, 2],
    ['a byte-order mark and every cell quoted', csv(people, { bom: true, quoted: true }), 2],
    ['Windows-1252, semicolons and CRLF', iconv.encode(spanish, 'windows-1252'), 2],
    ['UTF-16LE and tabs', iconv.encode(tabbed, 'utf-16le', { addBOM: true }), 2],
    ['UTF-16BE', iconv.encode(plain, 'utf-16be', { addBOM: true }), 2],
    ['UTF-16 without a mark', iconv.encode(plain, 'utf-16le'), 2],
    ['UTF-32', iconv.encode(plain, 'utf-32le', { addBOM: true }), 2],
    ['CR alone', plain.replaceAll('\n', '\r'), 2],
    ['mixed line ends, and none at the end', plain.replace('\n', '\r\n').trimEnd(), 2],
    ['decomposed accents', plain.normalize('NFD'), 2],
    ['a sep= line', `sep=;\r\n${spanish}`, 3],
    ['a sep= line with an unusual delimiter', `sep=~\n${csv(people, { delimiter: '~' })}`, 3],
    ['a title with another delimiter in it', `Usuarios, pilotos, 2030;;;;;\r\n;;;;;\r\n${spanish}`, 4],
    ['a title of two lines', `"Usuarios\r\n2030"\r\n${spanish}`, 4],
    ['empty rows', `\n${plain.replace('\n', '\n,,,,,\n \n')},,,,,\n\n`, 5],
    ['empty columns at both ends', plain.replace(/^.+$/gm, ',$&,,'), 2],
    ['a header in capitals', withHeader((header) => header.toUpperCase()), 2],
    ['a header with spaces', withHeader((header) => header.replace(/[A-Z,]/g, ' $&')), 2],
    ['a header in snake case', withHeader((header) => header.replace(/[A-Z]/g, '_$&').toLowerCase()), 2],
    ['its header repeated', withHeader('$&\n$&'), 3],
  ])('is read with %s', async (_, content, firstLine) => {
    expect(await read(content)).toEqual(
      forms.map((form, at) => ({
        line: firstLine + at,
        form,
        passwordHash: `bcrypt:${HASH}`,
        restrictedRole: false,
      })),
    );
  });

  test.each(['windows-1252', 'utf-8'])('is read as %s when its first accent is 2 MB in', async (encoding) => {
    const rows = [...manyRows(200, { notas: 'x'.repeat(10_000) }), row('z', { usuarioApellido: 'Muñoz' })];
    const last = (await read(iconv.encode(csv(rows), encoding))).at(-1);
    expect([last.line, last.form.usuarioApellido]).toEqual([202, 'Muñoz']);
  });

  test('keeps characters that straddle two reads', async () => {
    const name = '語'.repeat(200);
    const rows = await read(csv(manyRows(400, { usuarioNombre: name })));
    expect(rows.map(({ form }) => form?.usuarioNombre)).toEqual(Array(400).fill(name));
  });

  test.each(['cp850', 'macintosh'])('in %s needs --encoding', async (encoding) => {
    const content = iconv.encode(csv([row('a', { usuarioApellido: 'Muñoz Pérez' })]), encoding);
    await expect(open(content)).rejects.toThrow(new RegExp(`more like ${encoding}.*--encoding`));
    expect((await read(content, { encoding }))[0].form.usuarioApellido).toBe('Muñoz Pérez');
  });

  test.each([
    ['latin1', 'utf8', 'has garbled accents'],
    ['utf8', 'latin1', 'has a character that was lost'],
  ])('in %s loses only the row that is in %s', async (most, odd, cause) => {
    const part = csv([row('a', { usuarioApellido: 'Muñoz' })]);
    const rows = await read(Buffer.concat([most, odd, most].map((encoding) => Buffer.from(part, encoding))));
    expect(rows.map((each) => each.cause ?? each.form.usuarioApellido)).toEqual([
      'Muñoz',
      expect.stringContaining(`usuarioApellido ${cause}`),
      'Muñoz',
    ]);
  });

  test('has its lines counted through cells that span several', async () => {
    const rows = [row('a', { notas: 'uno\r\ndos\r\ntres' }), row('b', { notas: 'uno\ndos' }), row('c')];
    const content = csv(rows, { record_delimiter: 'windows', quoted_match: /\n/ });
    expect((await read(content)).map(({ line }) => line)).toEqual([2, 5, 7]);
  });

  test('may end a row early, but not late', async () => {
    const content = csv([row('a', { usuarioNit: '' }), row('b', { usuarioNit: '12' })]);
    const [short, long] = await read(content.replace(',5,\n', ',5\n').replace(',12', ',12,3'));
    expect(short.form.departamentoId).toBe(5);
    expect(long.cause).toMatch(/more cells than the header/);
  });

  test.each([
    ['3012457890101', { cause: expect.stringMatching(/^has 7 cells and the header 8, so .* shifted/) }],
    ['5555 0101', { form: { usuarioCelular: '5555 0101' }, note: expect.stringMatching(/^has 7 cells/) }],
  ])('reports a short row whose phone is %s', async (last, outcome) => {
    const content = csv([row('a', { usuarioCelular: last, usuarioDpi: '' })]).replace(/,\n$/, '\n');
    expect((await read(content))[0]).toMatchObject(outcome);
  });

  test('refuses a row whose expiry has slid into the license number', async () => {
    const cells = { licenciaTipo: 3, licenciaNumero: 'lost', licenciaFechaVencimiento: '2031-04-03' };
    expect((await read(csv([row('a', cells)]).replace('lost,', '')))[0].cause).toMatch(/shifted/);
  });

  const noted = csv(manyRows(4, { notas: 'nota' }));
  test.each([
    ['is empty', '', /no rows/],
    ['has no header', csv(people, { header: false }), /None of the first 50 rows is a header/],
    [
      'lacks a column',
      plain.replace('usuarioNombre', 'apodo'),
      /lacks usuarioNombre. Not recognized: "apodo"/,
    ],
    [
      'has addresses under an unknown heading',
      plain.replace('usuarioCorreo', 'buzón'),
      /"buzón" may be usuarioCorreo/,
    ],
    ['lacks both secrets', plain.replace('usuarioPasswordHash', 'x'), /lacks usuarioPasswordHash \(or/],
    ['doubles a column', csv([row('a', { USUARIO_LOGIN: 'b' })]), /more than one column for usuarioLogin/],
    ['has users above its header', csv(people, { header: false }) + plain, /users above the header/],
    ['has a row of 20,000 cells', `${noted}${','.repeat(20_000)}\n`, /line 6 has over 16384 cells/],
    ['leaves a quote open', noted.replace('u2,', '"u2,'), /line 4 opens a quote/],
    ['hides rows between two quotes', noted.replaceAll(',nota\n', ',"nota\n'), /line 2 opens a quote/],
    ['leaves a quote open for megabytes', `${noted}"${'x'.repeat(2e6)}`, /line 6 is over 1 MB/],
  ])('is refused whole when it %s', (_, content, message) => expect(open(content)).rejects.toThrow(message));
});

describe('a cell', () => {
  test.each([
    ['departamentoId', '5.0', 5],
    ['departamentoId', ' 05,00\u00A0', 5],
    ['departamentoId', 'EL PETEN', 17],
    ['departamentoId', 'Depto. de Escuintla', 5],
    ['departamentoId', 'progreso', 2],
    ['departamentoId', 'BODEGA', 31],
    ['usuarioTipoDocumento', 'dpi', 1],
    ['usuarioCelular', '+502 5555 0177', '+502 5555 0177'],
    ['usuarioCelular', '50255550000', '50255550000'],
    ['usuarioDpi', '3012457890101.0', '3012457890101'],
    ['usuarioDpi', '="0012457890101"', '0012457890101'],
    ['usuarioDpi', "'0012457890101", '0012457890101'],
    ['usuarioDpi', '3.012457890101E+12', '3012457890101'],
    ['usuarioDpi', '3,012,457,890,101', '3012457890101'],
    ['usuarioDpi', '3012 45789 0101', '3012 45789 0101'],
    ['usuarioNit', '12.345', '12.345'],
    ['usuarioNit', 'NULL', undefined],
    ['usuarioApellido', 'NULL', 'NULL'],
    ['usuarioApellido', 'SÃO JOÃO', 'SÃO JOÃO'],
    ['usuarioLogin', '1234567.0', '1234567.0'],
  ])('of %s that holds %j is %j', async (field, cell, value) => {
    expect((await readOne({ [field]: cell })).form[field]).toBe(value);
  });

  test.each([
    ['departamentoId', '5.5', 'must be an integer'],
    ['departamentoId', '5.000', 'must be an integer'],
    ['departamentoId', '23', 'is not in the catalog'],
    ['departamentoId', 'Chiapas', 'is not in the catalog'],
    ['departamentoId', 'bodega', 'names more than one entry: put one of the ids 30, 31'],
    ['usuarioNombre', ' ', 'is required'],
    ['usuarioNombre', 'x'.repeat(201), 'must be at most 200'],
    ['usuarioNombre', '#N/D', 'holds an Excel error'],
    ['usuarioApellido', 'MuÃ±oz', 'has garbled accents'],
    ['usuarioApellido', 'Mu\uFFFDoz', 'has a character that was lost'],
    ['usuarioDpi', '3.01246E+12', 'was rounded by Excel'],
    ['usuarioDpi', '3012460000000', 'was rounded by Excel'],
    ['usuarioDpi', '3.012460000000E+12', 'was rounded by Excel'],
    ['licenciaNumero', '3,01246E+12', 'was rounded by Excel'],
    ['poseeLicencia', 'quizás', 'must be one of'],
  ])('of %s that holds %j is refused', async (field, cell, cause) => {
    expect((await readOne({ [field]: cell })).cause).toContain(`${field} ${cause}`);
  });

  test('is not quoted by any cause, and a row gets all of its causes at once', async () => {
    const fields = Object.keys(row('', { usuarioDpi: '', usuarioFechaNacimiento: '' }));
    const { cause } = await readOne(Object.fromEntries(fields.map((field) => [field, 'secreto'.repeat(40)])));
    expect(cause.split('; ')).toHaveLength(fields.length);
    expect(cause).not.toContain('secreto');
  });
});

describe('a date', () => {
  const born = (cell, dateOrder) => readOne({ usuarioFechaNacimiento: cell }, { dateOrder });

  test.each([
    ['1987-04-03', undefined],
    ['1987-04-03T23:30:00-06:00', undefined],
    ['1987-04-03 00:00:00.000', 'day-first'],
    ['1987/4/3', undefined],
    ['3-abr-1987', undefined],
    ['3 de abril de 1987', undefined],
    ['April 3, 1987', undefined],
    ['viernes, 3 de abril de 1987', undefined],
    ['Friday, April 03, 1987', undefined],
    ['1987-04-03T00:00:00.000Z', undefined],
    ['03/04/1987', 'day-first'],
    ['3.4.1987 0:00', 'day-first'],
    ['3/04/1987 12:00:00 a.\u00A0m.', 'day-first'],
    ['4/3/1987', 'month-first'],
  ])('%j with order %s is 3 April 1987', async (cell, order) => {
    expect((await born(cell, order)).form.usuarioFechaNacimiento).toBe('1987-04-03');
  });

  test.each([
    ['03/04/1987', undefined, /ambiguous.*--day-first/],

    ['03/04/87', 'day-first', /two-digit year/],
    ['3-abr-87', undefined, /two-digit year/],
    ['31870', 'day-first', /bare number/],
    ['31/02/1987', 'day-first', /real day/],
    ['03/04/2087', 'day-first', /future/],
  ])('%j with order %s is refused', async (cell, order, cause) => {
    expect((await born(cell, order)).cause).toMatch(cause);
  });

  test('takes its order from the others, but never from one alone', async () => {
    const first = async (...dates) => {
      const [{ form, cause }] = await read(
        csv(dates.map((date, n) => row(`u${n}`, { usuarioFechaNacimiento: date }))),
      );
      return cause ?? form.usuarioFechaNacimiento;
    };
    expect(await first('03/04/1987', '25/12/1987', '26/12/1987')).toBe('1987-04-03');
    expect(await first('03/04/1987', '25/12/1987', '26/12/1987', '12/25/1987')).toBe('1987-04-03');
    expect(await first('03/04/1987', '05/13/1987')).toMatch(/ambiguous/);
    expect(await first('05/13/1987', '03/04/1987')).toMatch(/ambiguous/);
    expect(await first('03/04/1987', '25/12/1987')).toMatch(/ambiguous/);
    expect(await first('25/12/1987', '03/04/1987')).toBe('1987-12-25');
    expect(await first('12/25/1987')).toBe('1987-12-25');
    expect(await first('03/04/1987', '12/25/1987', '12/26/1987')).toBe('1987-03-04');
    expect(await first('03/04/1987', '25/12/1987', '12/25/1987')).toMatch(/ambiguous/);
    expect(await first('03/04/1987', '12/30/1899')).toMatch(/ambiguous/);
  });

  const expiring = (cell) =>
    readOne({ licenciaTipo: 3, licenciaNumero: '45', licenciaFechaVencimiento: cell });

  test.each([
    ...['1899-12-30', '30/12/1899 0:00', '00/01/1900', '1/1/1900', '0000-00-00 00:00:00', '1753-01-01'],
    ...[
      '0001-01-01T00:00:00Z',
      '1970-01-01',
      '31/12/1969',
      '9999-12-31',
      'infinity',
      '-infinity',
      '0',
      'N/A',
    ],
  ])('%j is no expiry, and the report says so', async (cell) => {
    const { form, note } = await expiring(cell);
    expect([form.licenciaNumero, form.licenciaFechaVencimiento]).toEqual(['45', undefined]);
    expect(note).toMatch(/^licenciaFechaVencimiento holds a placeholder/);
  });

  test('of birth may be the first of 1970', async () => {
    expect((await born('1970-01-01')).form.usuarioFechaNacimiento).toBe('1970-01-01');
  });

  test.each([
    ['2031-04-04T05:59:59Z', '2031-04-03', expect.stringContaining('UTC')],
    ['2031-04-04 01:30:00+00', '2031-04-03', expect.stringContaining('UTC')],
    ['2031-04-04T06:00:00Z', '2031-04-04', undefined],
    ['2031-04-04T01:00:00+02:00', '2031-04-04', undefined],
  ])('%s is %s in Guatemala', async (cell, day, said) => {
    const { form, note } = await expiring(cell);
    expect([form.licenciaFechaVencimiento, note]).toEqual([day, said]);
  });

  test('in the other order refuses its row, and several stop a file in which none bears the flag out', async () => {
    const file = (...dates) => csv(dates.map((date, n) => row(`u${n}`, { usuarioFechaNacimiento: date })));
    const options = { dateOrder: 'day-first' };
    await expect(open(file('04/03/1987', '12/25/1987', '12/26/1987'), options)).rejects.toThrow(
      /does not fit.*line 3/,
    );
    expect((await read(file('12/25/1987', '03/04/1987'), options)).map(({ cause }) => cause)).toEqual([
      'usuarioFechaNacimiento is not a day-first date',
      undefined,
    ]);
  });
});

describe('a license', () => {
  const license = { licenciaTipo: '3', licenciaNumero: '0045' };

  test.each(['VERDADERO', 'Sí', 'si', 'TRUE', '1', '1.0', 't', '', undefined])(
    'is kept when poseeLicencia is %j',
    async (flag) => {
      const { form } = await readOne({ ...license, ...(flag !== undefined && { poseeLicencia: flag }) });
      expect(form).toMatchObject({ poseeLicencia: true, licenciaTipo: 3, licenciaNumero: '0045' });
    },
  );

  test.each(['FALSO', 'no', 'false', '0', ''])(
    'is absent when poseeLicencia is %j over zeros',
    async (flag) => {
      const { form } = await readOne({ poseeLicencia: flag, licenciaTipo: '0', licenciaNumero: '0' });
      expect([Boolean(form.poseeLicencia), form.licenciaTipo]).toEqual([false, undefined]);
    },
  );

  test('is read through number formats', async () => {
    const cells = { licenciaTipo: '3.0', licenciaNumero: '3012457890101.00', licenciaPrimerAnio: '2,006' };
    expect((await readOne(cells)).form).toMatchObject({
      licenciaTipo: 3,
      licenciaNumero: '3012457890101',
      licenciaPrimerAnio: 2006,
    });
  });

  test.each([
    [{ ...license, poseeLicencia: 'no' }, 'poseeLicencia says no, but the license columns are filled'],
    [{ licenciaFechaVencimiento: '2031-01-01' }, 'licenciaTipo is required'],
  ])('is not dropped unseen: %j', async (cells, cause) => {
    expect(await readOne(cells)).toEqual({ line: 2, cause });
  });
});

describe('a hash', () => {
  const inPasswordColumn = (text) => readOne({ usuarioPasswordHash: '', usuarioPassword: text });
  const costing = (cost) => ({ usuarioPasswordHash: HASH.replace('$04$', `$${cost}$`) });

  test('is found in usuarioPassword, where anything else is a password with its spaces', async () => {
    expect((await inPasswordColumn(` ${HASH} `)).passwordHash).toBe(`bcrypt:${HASH}`);
    const plain = await inPasswordColumn(' $2 y medio ');
    expect([plain.passwordHash, plain.form.usuarioPassword]).toEqual([undefined, ' $2 y medio ']);
  });

  test.each([
    ['cut short', HASH.slice(0, 50)],
    ['in capitals', HASH.toUpperCase()],
    ['with a last character that bcrypt never writes', `${HASH.slice(0, -1)}7`],
    ['of version 2x', HASH.replace('2a', '2x')],
    ['of cost 3', costing('03').usuarioPasswordHash],
    ['with a prefix', `{bcrypt}${HASH}`],
    ['by Argon2', '$argon2id$v=19$m=19456,t=2,p=1$c2FsdHNhbHQ$aGFzaGhhc2hoYXNo'],
    ['by PBKDF2', 'pbkdf2_sha256$600000$salt$aGFzaGhhc2hoYXNo'],
    ['by MD5', '5f4dcc3b5aa765d61d8327deb882cf99'],
  ])('%s is refused in either column', async (_, text) => {
    expect((await readOne({ usuarioPasswordHash: text })).cause).toMatch(/is not a valid bcrypt hash/);
    expect((await inPasswordColumn(text)).cause).toMatch(/looks like a hash, but is not/);
  });

  test('is refused above the highest cost', async () => {
    expect((await readOne(costing(14))).passwordHash).toContain('$14$');
    expect((await readOne(costing(15))).cause).toMatch(/cost 15.*--max-cost is 14/);
    expect((await readOne(costing(15), { maxCost: 15 })).passwordHash).toContain('$15$');
  });

  test.each([
    [{ usuarioPasswordHash: '' }, 'usuarioPasswordHash or usuarioPassword is required'],
    [{ usuarioPassword: 'otra-clave' }, 'usuarioPasswordHash and usuarioPassword are both filled: keep one'],
    [{ usuarioPasswordHash: '', usuarioPassword: 'abc' }, 'Password must be at least 6 characters'],
  ])('or a sound password is needed: %j', async (cells, cause) => {
    expect(await readOne(cells)).toEqual({ line: 2, cause });
  });
});

describe('a column of status', () => {
  test.each([
    ['activo', ['no', '0', 'FALSO', 'Inactivo'], ['sí', '1', 'X', '']],
    ['is_active', ['f'], ['t']],
    ['Deshabilitado', ['sí', 'x'], ['no', 'NULL']],
    ['Estado', ['De baja', 'INACTIVA', 'despedido', 'I', '0'], ['Activo', 'Baja Verapaz', 'Vencida', 'Bien']],
    ['deleted_at', ['2029-05-01 10:00:00+00'], ['\\N', '0000-00-00 00:00:00']],
    ['Fecha de baja', ['01/02/2029', '1-feb-29'], ['', '-', '21/02/2031']],
  ])('%s says gone with %j, and not with %j', async (heading, gone, present) => {
    const rows = await read(csv([...gone, ...present].map((cell, n) => row(`u${n}`, { [heading]: cell }))));
    expect(rows.map((each) => each.cause ?? each.gone)).toEqual([
      ...gone.map(() => `"${heading}" marks this person as gone`),
      ...present.map(() => undefined),
    ]);
  });

  test('refuses a row where it is unclear', async () => {
    expect((await readOne({ activo: 'tal vez' })).cause).toMatch(/^activo must say whether/);
  });
});
