import { Readable } from 'node:stream';
import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { person } from '../support/client.js';
import { useService } from '../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id', REQUEST_TIMEOUT: '2' });
const json = (fields) => JSON.stringify(person({ usuarioApellido: 'Muñoz', ...fields }));
const post = (raw, headers) => service.call('POST', '/api/register', { raw, headers });
const typed = (type) => ({ 'Content-Type': type });

test.each([
  ['UTF-8 with a byte-order mark', () => post(`\uFEFF${json()}`)],
  ['UTF-16 with one', () => post(Buffer.from(`\uFEFF${json()}`, 'utf16le'))],
  ['big-endian UTF-16 without one', () => post(Buffer.from(json(), 'utf16le').swap16())],
  [
    'declared Latin-1',
    () => post(Buffer.from(json(), 'latin1'), typed('application/json; charset=ISO-8859-1')),
  ],
  ['UTF-8 that is mislabeled as Latin-1', () => post(json(), typed('application/json; charset=iso-8859-1'))],
  ['a +json media type', () => post(json(), typed('Application/Vnd.Flota+JSON'))],
  ['a chunked body', () => post(Readable.from(json()))],
  ['exactly 16 KiB', () => post(json().padEnd(16_383))],
])('reads %s', async (_, send) => {
  expect((await send()).body.user.usuario_apellido).toBe('Muñoz');
});

test.each([
  ['undeclared Latin-1', () => post(Buffer.from(json(), 'latin1')), 400, /not valid UTF-8.*Latin-1/],
  ['an unknown charset', () => post(json(), typed('application/json; charset=klingon')), 415, /klingon/],
  ['broken JSON', () => post('{"usuarioPassword": "secreto'), 400, /^(?!.*secreto).*not valid JSON/],
  ['an empty body', () => post(''), 400, /empty/],
  ['no body', () => service.call('POST', '/api/register'), 400, /empty/],
  ...['[]', 'null', '"a"', '5'].map((raw) => [raw, () => post(raw), 400, /must be a JSON object/]),
  ['a form', () => post('a=1', typed('application/x-www-form-urlencoded')), 415, /application\/json/],
  ['JSON declared as text', () => post(json(), typed('text/plain')), 415, /application\/json/],
  ['one byte too many', () => post(json().padEnd(16_384)), 413, /16 KiB/],
  ['a large chunked body', () => post(Readable.from(json().padEnd(2_000_000))), 413, /16 KiB/],
  ['deep nesting', () => post(`{"a":${'['.repeat(8000)}${']'.repeat(8000)}}`), 400, /levels deep/],
  [
    'a compressed body',
    () => post(gzipSync(json().padEnd(5_000_000)), { 'Content-Encoding': 'gzip' }),
    415,
    /comprimidos/,
  ],
])('refuses %s, and names the cause', async (_, send, status, cause) => {
  const answer = await send();
  expect([answer.status, JSON.stringify(answer.body)]).toEqual([status, expect.stringMatching(cause)]);
});

test.each([
  ['slow headers', 'POST /api/register HTTP/1.1\r\nHost: a\r\n', 408],
  [
    'a slow body',
    'POST /api/register HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\nContent-Length: 9\r\n\r\n{',
    408,
  ],
  ['huge headers', `GET /api/me HTTP/1.1\r\nHost: a\r\nCookie: ${'a'.repeat(20_000)}\r\n\r\n`, 431],
  ['what is not HTTP', 'hola\r\n\r\n', 400],
])('answers %s in JSON and hangs up', async (_, bytes, status) => {
  const socket = connect(Number(new URL(service.url).port), '127.0.0.1');
  await once(socket, 'connect');
  socket.write(bytes);
  const [head, body] = (await text(socket)).split('\r\n\r\n');
  expect([head.split(' ')[1], Object.keys(JSON.parse(body))]).toEqual([String(status), ['error']]);
});
