// What the company has on record about each person must read the same for every day.
import assert from 'node:assert/strict';
import { addDays } from '../../../../src/platform/calendar.js';
import { SPAN } from './past-days.js';

const PAGES = ['', '/licenses', '/license-history', '/calls', '/messages', '/history'];

/** The first release took dates at both ends of the calendar, which have no day beyond them. */
const around = (day) => (day > '1900' && day < '9999' ? [-1, 0, 1].map((n) => addDays(day, n)) : []);

function questionsAbout(entries) {
  const turns = entries.flatMap((entry) => [
    entry.licencia_fecha_vencimiento ?? [],
    entry.registrada.fecha.slice(0, 10),
  ]);
  const days = [...new Set([...SPAN, ...turns.flat().flatMap(around)])];
  const types = [...new Set(entries.map((entry) => entry.licencia_tipo))];
  const filters = ['', ...(types.length > 1 ? types.map((type) => `&licenciaTipo=${type}`) : [])];
  return days.flatMap((day) => filters.map((filter) => `fecha=${day}${filter}`));
}

/** It covers the people of all earlier stories. */
export async function everyone({ site, admin, readAs }) {
  const { usuarios, siguiente } = await site.call(200, 'GET /api/users?limit=500', admin);
  assert.equal(siguiente, null);
  assert.ok(usuarios.some((user) => user.deshabilitado));
  for (const { usuario_id: id } of usuarios) {
    for (const page of PAGES) readAs(`/api/users/{id}${page}`, admin, `/api/users/${id}${page}`);
    const { entradas } = await site.call(200, `GET /api/users/${id}/license-history`, admin);
    for (const query of questionsAbout(entradas))
      readAs('/api/users/{id}/eligibility', admin, `/api/users/${id}/eligibility?${query}`);
    for (const photoId of new Set(entradas.flatMap((entry) => entry.foto_id ?? [])))
      readAs('/api/photos/{id}', admin, `/api/photos/${photoId}`);
  }
}
