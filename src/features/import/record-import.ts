import { recordEvent } from '../../core/audit/queries.js';
import type { Actor } from '../../core/policy/actor.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { shortened } from '../../platform/spreadsheet/causes.js';
import type { Totals } from './verdict.js';

/** Records one audit event for a file that was run, whole or in part. Each change to a person has its own event. */
export async function recordImport(db: Queryable, by: Actor, name: string, totals: Totals): Promise<void> {
  const after = {
    nombre: shortened(name),
    importadas: totals.imported,
    actualizadas: totals.updated,
    omitidas: totals.skipped,
    rechazadas: totals.refused,
  };
  await recordEvent(db, { ...by, kind: 'lista_importada', detail: after.nombre, after });
}
