import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { recordEvent } from '../../core/audit/queries.js';
import type { Actor } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { announce } from '../../core/webhooks/announce.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { joinAccount } from './join-account.js';
import { joinPapers, releasePapers } from './join-papers.js';
import { joinPast, readPasts } from './join-past.js';
import { joinRows } from './join-rows.js';
import type { Plan } from './plan.js';

/** For two people whom `tx` has locked. */
export async function merge(
  tx: Queryable,
  { scheduler, calendar }: Services,
  plan: Plan,
  by: Actor,
): Promise<void> {
  const [{ stays, goes }, merging] = [plan, { tx, scheduler, calendar, plan, by }];
  const pasts = plan.joinsPast && (await readPasts(tx, calendar, plan));
  const reviews = await releasePapers(merging);
  await joinRows(tx, plan);
  await joinPapers(merging, reviews);
  await announce(tx, 'user.deleted', goes.id, { unido_a: stays.id });
  await joinAccount(tx, plan, by);
  if (pasts) await joinPast(tx, calendar, stays.id, pasts);
  tx.noteChange({ userId: stays.id });
  // An erasure finds the rows of imports by these former values.
  const { usuario_id, usuario_nombre, usuario_apellido, usuario_correo, usuario_celular, usuario_dpi } =
    goes.account;
  const before = {
    usuario_id,
    usuario_nombre,
    usuario_apellido,
    usuario_correo,
    usuario_celular,
    usuario_dpi,
  };
  await recordEvent(tx, { ...by, kind: 'registros_unidos', userId: stays.id, before });
}

/** Finds an earlier merge of these two ids, if the audit record still holds it. */
export const findMerge = (db: Queryable, ids: number[]): Promise<Schemas['Merge'] | null> =>
  db.maybeOne(sql.type(z.object({ usuario_id: z.int(), usuario_unido_id: z.int() }))`
    SELECT user_id AS usuario_id, (before ->> 'usuario_id')::int AS usuario_unido_id FROM audit_events
    WHERE kind = 'registros_unidos' AND user_id = ANY (${sql.array(ids, 'int4')})
      AND (before ->> 'usuario_id')::int = ANY (${sql.array(ids, 'int4')})`);
