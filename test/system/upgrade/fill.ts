import { PASSWORD } from '../../support/http.js';
import { READS } from './reads.js';
import { ON_THE_WAY, STORIES } from './stories/index.js';

/**
 * Installs the release of each of `formats` in turn, and tells it its stories.
 * Resolves to what they say must hold after the upgrade. stories/index.ts describes the tools.
 */
export async function fill(site, releases, formats) {
  const [first, format] = [formats[0], formats.at(-1)];
  await site.install(releases[first]);
  await site.command('create-admin --login jefa --email jefa@example.com', { input: PASSWORD });
  const admin = await site.logIn('jefa');
  const [reads, owed, reviews, settled, after, amendments] = [[], [], [], [], [], []];
  const pathsOf = (kind) =>
    Object.entries(READS).flatMap(([since, paths]) => (since <= format ? paths[kind] : []));
  const readAs = (route, { token }, path) => reads.push({ route, path, token });
  const read = (caller, ...paths) => paths.forEach((path) => readAs(path, caller, path));
  const tools = {
    site,
    admin,
    format,
    read,
    readAs,
    amend: (path, change) => amendments.push({ path, change }),
    keep(person) {
      read(person, ...pathsOf('own'));
      for (const route of person.id ? pathsOf('aboutPerson') : [])
        readAs(route, admin, route.replace('{id}', person.id));
      return person;
    },
    owe: (to, ...subjects) => owed.push(...subjects.map((subject) => ({ to, subject }))),
    review: ({ id }, accepted, claimed) => reviews.push([id, 'renovacion', accepted, claimed]),
    settled: (title, work) => settled.push({ title, work }),
    after: (title, work) => after.push({ title, work }),
  };
  read(admin, ...pathsOf('admin'));

  for (const passed of formats.slice(0, -1)) {
    for (const story of ON_THE_WAY[passed]) await story(tools);
    await site.install(releases[passed + 1]);
  }
  for (const story of STORIES[format]) await story(tools);

  // A program may be holding a cursor during the upgrade.
  for (const path of pathsOf('paged')) {
    const { siguiente } = await site.call(200, `GET ${path}`, admin);
    read(admin, `${path}&cursor=${encodeURIComponent(siguiente)}`);
  }
  for (const entry of reads) entry.answer = await site.call(200, `GET ${entry.path}`, entry);
  for (const { path, change } of amendments)
    for (const { answer } of reads.filter((entry) => entry.path === path)) change(answer);
  return { admin, reads, owed, reviews, settled, after };
}
