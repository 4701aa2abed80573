import { recordEvent } from '../../core/audit/queries.js';
import type { Database } from '../../platform/postgres/database.js';
import { Refusal } from '../../platform/errors.js';
import { counted } from '../../platform/text.js';
import {
  CATALOG_NAMES,
  type Catalogs,
  findOrphans,
  lockCatalogs,
  replaceCatalog,
} from '../../core/catalogs/queries.js';
import { ADMINISTRATOR, DEFAULT_ROLE } from '../../core/catalogs/roles.js';
import { COMMAND } from '../../core/policy/actor.js';

function checkIds(catalogs: Catalogs): void {
  for (const name of CATALOG_NAMES) {
    const seen = new Set<number>();
    for (const { id } of catalogs[name]) {
      if (seen.has(id)) throw new Refusal(`${name} has the id ${id} twice`);
      seen.add(id);
    }
  }
  const restricted = (role: number): boolean | undefined =>
    catalogs.roles.find(({ id }) => id === role)?.restringido;
  if (restricted(DEFAULT_ROLE) !== false) {
    throw new Refusal(`roles must keep ${DEFAULT_ROLE}, unrestricted: it is what a new user gets`);
  }
  if (restricted(ADMINISTRATOR) !== true) {
    throw new Refusal(`roles must keep ${ADMINISTRATOR}, restricted: it is the administrator's`);
  }
}

/** Replaces all four catalogs, or none. The foreign keys catch a user who registers meanwhile. */
export async function importCatalogs(db: Database, catalogs: Catalogs): Promise<void> {
  checkIds(catalogs);
  await db.transaction(async (tx) => {
    await lockCatalogs(tx);
    for (const name of CATALOG_NAMES) {
      const orphans = await findOrphans(
        tx,
        name,
        catalogs[name].map(({ id }) => id),
      );
      if (orphans.length > 0) {
        const list = orphans.map(
          ({ id, users }) => `${id} (${users > 0 ? counted(users, 'user') : 'a requirement'})`,
        );
        throw new Refusal(`${name} lacks ids that are in use: ${list.join(', ')}`);
      }
      await replaceCatalog(tx, name, catalogs[name]);
    }
    await recordEvent(tx, { ...COMMAND, kind: 'catalogos_importados' });
  });
}
