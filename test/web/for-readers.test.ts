import { readFileSync } from 'node:fs';
import { forReaders } from '../../src/web/docs/for-readers.js';

const contract = JSON.parse(readFileSync('generated/openapi.json', 'utf8'));
const shown = forReaders(contract, 'https://flota.example.com/registro');

test.each([
  ['post', '/api/register', 'anyone, with no token'],
  ['get', '/api/me', 'anyone who is signed in'],
  ['get', '/api/audit', 'administrators'],
  ['get', '/api/licenses', 'administrators, supervisors within their departments, and API keys'],
])('the docs say who may %s %s', (method, path, who) =>
  expect(shown.paths[path][method].description).toContain(`**Who may call it:** ${who}.`),
);

test("the guide's first command has the server's own address", () =>
  expect(shown.info.description).toContain('curl https://flota.example.com/registro/api/register'));
