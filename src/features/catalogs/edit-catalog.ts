// Edits one entry of a catalog, under the same rules as the import of a whole file.
import type { Schemas } from '../../contract/types.js';
import { recordEvent } from '../../core/audit/queries.js';
import {
  findOrphans,
  highestRemovedId,
  lockCatalogs,
  readCatalogs,
  replaceCatalog,
} from '../../core/catalogs/queries.js';
import type { Actor } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { type Queryable, sqlState } from '../../platform/postgres/database.js';
import { checkForm } from './check-form.js';
import { entryInUse, lastDepartment, noSuchEntry } from './errors.js';

const FOREIGN_KEY_VIOLATION = '23503';
const HIGHEST_ID = 2 ** 31 - 1;

type Editable = 'departamentos' | 'tipos_licencia';
type CatalogEntry = Schemas['LicenseType'];
type Form = Omit<CatalogEntry, 'id'>;

export interface CatalogEditor {
  add(form: Form, by: Actor): Promise<CatalogEntry>;
  replace(id: number, form: Form, by: Actor): Promise<CatalogEntry>;
  remove(id: number, by: Actor): Promise<void>;
}

async function newId(tx: Queryable, catalog: Editable, entries: CatalogEntry[]): Promise<number> {
  const ids = new Set(entries.map(({ id }) => id));
  let id = Math.max(await highestRemovedId(tx, catalog), ...ids) + 1;
  // An imported file may have used the very last id.
  while (id > HIGHEST_ID || ids.has(id)) id -= 1;
  return id;
}

function split(entries: CatalogEntry[], id: number): [entry: CatalogEntry, others: CatalogEntry[]] {
  const entry = entries.find((one) => one.id === id);
  if (!entry) throw noSuchEntry();
  return [entry, entries.filter((one) => one !== entry)];
}

export function catalogEditor({ db, checker }: Services, catalog: Editable): CatalogEditor {
  async function edit<T>(work: (tx: Queryable, entries: CatalogEntry[]) => Promise<T>): Promise<T> {
    const result = await db.transaction(async (tx) => {
      await lockCatalogs(tx);
      return work(tx, (await readCatalogs(tx))[catalog]);
    });
    await checker.reloadCatalogs();
    return result;
  }

  async function save(
    tx: Queryable,
    others: CatalogEntry[],
    change: { before?: CatalogEntry; after?: CatalogEntry },
    by: Actor,
  ): Promise<void> {
    const { before, after } = change;
    await replaceCatalog(tx, catalog, after ? [...others, after] : others);
    const detail = `${catalog}: ${before?.nombre ?? '(nuevo)'} -> ${after?.nombre ?? '(quitado)'}`;
    await recordEvent(tx, { ...by, kind: 'catalogos_importados', detail });
  }

  return {
    add: (form, by) =>
      edit(async (tx, entries) => {
        checkForm(form, entries);
        const after = { id: await newId(tx, catalog, entries), ...form };
        await save(tx, entries, { after }, by);
        return after;
      }),

    replace: (id, form, by) =>
      edit(async (tx, entries) => {
        const [before, others] = split(entries, id);
        checkForm(form, others);
        const after = { id, ...form };
        await save(tx, others, { before, after }, by);
        return after;
      }),

    remove: (id, by) =>
      edit(async (tx, entries) => {
        const [before, others] = split(entries, id);
        if (catalog === 'departamentos' && others.length === 0) throw lastDepartment();
        const kept = others.map((other) => other.id);
        if ((await findOrphans(tx, catalog, kept)).length > 0) throw entryInUse();
        await save(tx, others, { before }, by);
      }).catch((error: unknown) => {
        // Someone was given this entry after the check above.
        throw sqlState(error) === FOREIGN_KEY_VIOLATION ? entryInUse() : error;
      }),
  };
}
