import { readdir, readFile, stat, symlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { openBackupFile } from '../../../src/platform/backup/read-file.js';
import { createSplitter } from '../../../src/platform/backup/splitter.js';
import { writeBackupFile } from '../../../src/platform/backup/write-file.js';
import { Cleanup } from '../../../src/platform/cleanup.js';
import { temporaryFolder } from '../../support/scratch.js';

const cleanup = new Cleanup();
let folder, path;
beforeEach(async () => {
  folder = await temporaryFolder(cleanup);
  path = join(folder, 'one.backup');
});
afterEach(() => cleanup.run());

// The first row ends like the line that ends a table, and the last table has a row of one empty text.
const ROWS = { notes: '1\tends in \\\\.\n2\t\\N\n', empty: '', blank: '\n' };
const manifest = {
  release: '0.2.0',
  takenAt: '2027-01-04T08:00:00.000Z',
  migrations: ['001-catalogs.sql'],
  tables: Object.entries(ROWS).map(([name, text]) => ({
    name,
    columns: [],
    rows: text.split('\n').length - 1,
  })),
  sequences: [],
  sealed: [],
};
const contents = { manifest, rowsOf: ({ name }) => Readable.from([Buffer.from(ROWS[name])]) };

async function readAll() {
  const [backup, rows] = [await openBackupFile(path, cleanup), {}];
  for (const table of backup.manifest.tables) rows[table.name] = String(await buffer(backup.nextRows(table)));
  return rows;
}

test('a file is private, and gives each table its own rows back', async () => {
  await writeBackupFile(path, contents);
  expect([(await stat(path)).mode & 0o777, await readAll()]).toEqual([0o600, ROWS]);
});

test('a file is refused wherever it is cut short or altered, or if anything follows it', async () => {
  await writeBackupFile(path, contents);
  const whole = await readFile(path);
  const damaged = [...whole.keys()].flatMap((at) => [
    whole.subarray(0, at),
    whole.with(at, whole[at] ^ 0x40),
  ]);
  for (const bytes of [...damaged, Buffer.concat([whole, Buffer.from('\n')])]) {
    await writeFile(path, bytes);
    await expect(readAll()).rejects.toThrow(/altered/);
  }
});

test.each([
  ['PGDMP\x01\x10', /made by pg_dump/],
  ['registro-backup 2\nsomething', /newer release/],
  ['nombre,correo\nAna,ana@example.com\n', /not a file of "registro backup"/],
])('a file that begins %j is told for what it is', async (text, cause) => {
  await writeFile(path, text);
  await expect(readAll()).rejects.toThrow(cause);
});

test('a backup that fails half-way leaves the earlier one, and nothing else', async () => {
  await writeBackupFile(path, contents);
  async function* rowsOf() {
    yield Buffer.from('1\thalf');
    throw new Error('The connection broke');
  }
  await expect(writeBackupFile(path, { manifest, rowsOf })).rejects.toThrow('The connection broke');
  expect([await readdir(folder), await readAll()]).toEqual([['one.backup'], ROWS]);
});

test('it replaces a backup, also through a link, but no other file', async () => {
  await writeBackupFile(path, { ...contents, manifest: { ...manifest, tables: [] } });
  await symlink(path, join(folder, 'latest'));
  await writeBackupFile(join(folder, 'latest'), contents);
  expect(await readAll()).toEqual(ROWS);

  await writeFile(join(folder, '.env'), 'JWT_SECRET=x');
  for (const other of [join(folder, '.env'), folder])
    await expect(writeBackupFile(other, contents)).rejects.toThrow('is not a backup');
  await expect(writeBackupFile(join(folder, 'no/such'), contents)).rejects.toThrow(/Cannot write .*ENOENT/);
});

test('a stream splits the same wherever its chunks end', async () => {
  const text = fc.string({ unit: fc.constantFrom('a', '\n', '\\', '.') });
  const property = fc.asyncProperty(fc.array(text), async (chunks) => {
    const splitter = createSplitter(Readable.from(chunks.map((chunk) => Buffer.from(chunk))));
    const parts = chunks.join('').split('\n\\.').slice(0, -1);
    for (const part of parts) expect(String(await buffer(splitter.upTo('\n\\.')))).toBe(part);
    await expect(buffer(splitter.upTo('\n\\.'))).rejects.toThrow('ended early');
  });
  await fc.assert(property, { seed: 23, numRuns: 300 });
});
