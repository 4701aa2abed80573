import { PASSWORD } from '../../support/http.js';
import { ONLY_FORMAT_1, STORIES } from './stories/index.js';

/** What is read before and after the upgrade, by the format that brought it. */
const READS = {
  1: {
    own: ['/api/me', '/api/me/reminders'],
    aboutPerson: [],
    admin: [
      '/api/audit?limit=500',
      '/api/catalogs',
      '/api/users?limit=500',
      ...['munoz', 'ÑANDÚ', 'brien', '50%_'].map((text) => `/api/users?q=${encodeURIComponent(text)}`),
      '/api/licenses/expiring?days=500&includeExpired=true&limit=500',
      '/api/licenses/expiring?days=500&includeExpired=true&format=csv',
    ],
    paged: ['/api/audit?limit=3', '/api/users?limit=3', '/api/licenses/expiring?days=500&limit=3'],
  },
  2: {
    own: ['/api/me/licenses', '/api/me/sessions'],
    aboutPerson: ['/api/users/{id}', '/api/users/{id}/mail', '/api/users/{id}/history'],
    admin: [
      '/api/settings',
      '/api/mail/status',
      '/api/licenses/summary',
      '/api/licenses?limit=500&includeDisabled=true',
      '/api/licenses?renovada=true&licenciaConfirmada=false',
      '/api/licenses?format=csv',
    ],
    paged: ['/api/licenses?limit=3'],
  },
};

/**
 * Tells the stories of `format` to its release, on an installation that began with the release of `first`.
 * Resolves to what they say must hold after the upgrade. stories/index.ts describes the tools.
 */
export async function fill(site, releases, first, format) {
  await site.install(releases[first]);
  await site.command('create-admin --login jefa --email jefa@example.com', { input: PASSWORD });
  const admin = await site.logIn('jefa');
  const [reads, owed, reviews, settled, after] = [[], [], [], [], []];
  const pathsOf = (kind) =>
    Object.entries(READS).flatMap(([since, paths]) => (since <= format ? paths[kind] : []));
  const read = ({ token }, ...paths) => reads.push(...paths.map((path) => ({ route: path, path, token })));
  const tools = {
    site,
    admin,
    format,
    read,
    keep(person) {
      read(person, ...pathsOf('own'));
      for (const route of person.id ? pathsOf('aboutPerson') : [])
        reads.push({ route, path: route.replace('{id}', person.id), token: admin.token });
      return person;
    },
    owe: (to, ...subjects) => owed.push(...subjects.map((subject) => ({ to, subject }))),
    review: ({ id }, accepted, claimed) => reviews.push([id, 'renovacion', accepted, claimed]),
    settled: (title, work) => settled.push({ title, work }),
    after: (title, work) => after.push({ title, work }),
  };
  read(admin, ...pathsOf('admin'));

  if (first === 1) for (const story of ONLY_FORMAT_1) await story(tools);
  if (first !== format) await site.install(releases[format]);
  for (const story of STORIES[format]) await story(tools);

  // A program may be holding a cursor during the upgrade.
  for (const path of pathsOf('paged')) {
    const { siguiente } = await site.call(200, `GET ${path}`, admin);
    read(admin, `${path}&cursor=${encodeURIComponent(siguiente)}`);
  }
  for (const entry of reads) entry.answer = await site.call(200, `GET ${entry.path}`, entry);
  return { admin, reads, owed, reviews, settled, after };
}
