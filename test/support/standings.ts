import { createHash } from 'node:crypto';
import { strFromU8, unzipSync } from 'fflate';

const unescaped = (text) =>
  text.replace(
    /&(lt|gt|quot|#39|amp);/g,
    (_, name) => ({ lt: '<', gt: '>', quot: '"', '#39': "'", amp: '&' })[name],
  );

export const textOf = (html) => unescaped(html.replace(/<style>[^]*<\/style>/, '').replace(/<[^>]+>/g, '\n'));

/** Every page of the matrix. */
export async function matrixOf(manager, search = '') {
  const rows = [];
  for (let cursor = ''; cursor !== null;) {
    const { status, body } = await manager.call('GET', `/api/standings?${search}&cursor=${cursor}`);
    expect(status).toBe(200);
    rows.push(...body.personas);
    cursor = body.siguiente;
  }
  return rows;
}

export const fetchAs = (office, { token }, path, options = {}) =>
  fetch(office.url + path, { ...options, headers: { Authorization: `Bearer ${token}`, ...options.headers } });

/** Each row by its headings, with each cell's text and the color of its fill. */
export function rowsOfWorkbook(bytes) {
  const parts = unzipSync(bytes);
  const [styles, sheet] = [strFromU8(parts['xl/styles.xml']), strFromU8(parts['xl/worksheets/sheet1.xml'])];
  const fills = styles.match(/<fill>.*?<\/fill>/g).map((fill) => /rgb="FF(\w+)"/.exec(fill)?.[1]);
  const colors = /<cellXfs.*<\/cellXfs>/
    .exec(styles)[0]
    .match(/<xf[^>]*/g)
    .map((xf) => fills[/fillId="(\d+)/.exec(xf)?.[1]]);
  const [headings, ...rows] = sheet.match(/<row.*?<\/row>/g).map((row) =>
    [...row.matchAll(/s="(\d+)".*?<t>(.*?)<\/t>/g)].map(([, style, text]) => ({
      text: unescaped(text),
      color: colors[style],
    })),
  );
  return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [headings[at].text, cell])));
}

/** A pack's files by path, once their sums have been checked. */
export async function packOf(office, manager, search = '') {
  const response = await fetchAs(office, manager, `/api/standings/pack?${search}`);
  expect([response.status, response.headers.get('Content-Type')]).toEqual([200, 'application/zip']);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const { SHA256SUMS: sums, ...files } = unzipSync(bytes);
  expect(strFromU8(sums)).toBe(
    Object.entries(files)
      .map(([path, content]) => `${createHash('sha256').update(content).digest('hex')}  ${path}\n`)
      .join(''),
  );
  return { files, bytes, headers: response.headers, read: (path) => strFromU8(files[path]) };
}

/** People of department 9 with no license, put straight into the table for speed. */
export const addStaff = (office, count) =>
  office.sql(`INSERT INTO users (login, login_key, email, password_hash, first_name, last_name, department_id, role_id, created_at, search_text)
    SELECT 'm' || n, 'm' || n, '', '', 'Relleno', 'Medio ' || n % 7, 9, 1, '2031-01-01', '' FROM generate_series(1, ${count}) n`);
