// What a merge does with each table that holds a person. A test fails for a table that is missing here.
import { sql } from 'slonik';
import { NOT_MAILED } from '../../core/links/queries.js';
import { handOverMessages } from '../../core/outbox/queue.js';
import { writeNotes } from '../../core/users/notes.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import type { Plan } from './plan.js';

type Join = (tx: Queryable, plan: Plan, table: string) => Promise<unknown>;

const move: Join = (tx, { stays, goes }, table) =>
  tx.query(statement`UPDATE ${sql.identifier([table])} SET user_id = ${stays.id} WHERE user_id = ${goes.id}`);

/**
 * `dropped` rows are deleted with the record that goes. `apart` ones are joined by join-papers.ts, join-account.ts and
 * join-past.ts.
 */
export const JOINS: Record<string, Join | 'dropped' | 'apart'> = {
  users: 'apart',
  licenses: 'apart',
  reviews: 'apart',
  paper_remarks: 'apart',
  former_placements: 'apart',
  disabled_periods: 'apart',
  messages: (tx, { stays, goes }) => handOverMessages(tx, goes.id, stays.id),
  reminders: move,
  photos: move,
  rulings: move,
  webhook_deliveries: move,
  // The actor's id changes too, or an entry that a manager made about himself would count as the office's.
  license_history: (tx, { stays, goes }) =>
    tx.query(statement`
      UPDATE license_history SET user_id = ${stays.id}, actor_id = CASE actor_id WHEN ${goes.id} THEN ${stays.id} ELSE actor_id END
      WHERE user_id = ${goes.id}`),
  calls: (tx, { stays, goes }) =>
    tx.query(statement`
      UPDATE calls SET user_id = ${stays.id}, department_id = ${stays.account.departamento_id} WHERE user_id = ${goes.id}`),
  office_notes: async (tx, { stays, notes }) =>
    (notes.nota !== null || notes.otros_datos.length > 0) && writeNotes(tx, stays.id, notes),
  listed_values: (tx, { stays, goes }) =>
    tx.query(statement`
      UPDATE listed_values SET user_id = ${stays.id}
      WHERE user_id = ${goes.id} AND source NOT IN (SELECT source FROM listed_values WHERE user_id = ${stays.id})`),
  // Links sent to a mailbox or a phone that the person no longer has must stop working.
  async link_tokens(tx, plan, table) {
    const { stays, goes, gains } = plan;
    const address = (gains.address ? goes : stays).account.usuario_correo;
    await tx.query(statement`
      DELETE FROM link_tokens WHERE CASE WHEN email = ${NOT_MAILED} THEN user_id = ${goes.id} ELSE email <> ${address} END
        AND user_id IN (${goes.id}, ${gains.address ? stays.id : goes.id})`);
    await move(tx, plan, table);
  },
  async audit_events(tx, plan, table) {
    await move(tx, plan, table);
    await tx.query(
      statement`UPDATE audit_events SET actor_id = ${plan.stays.id} WHERE actor_id = ${plan.goes.id}`,
    );
  },
  async import_rows(tx, plan, table) {
    await move(tx, plan, table);
    await tx.query(statement`
      UPDATE import_rows SET mentions = array_replace(mentions, ${plan.goes.id}::int, ${plan.stays.id}::int)
      WHERE ${plan.goes.id} = ANY (mentions)`);
  },
  import_absent: (tx, { goes }) => tx.query(statement`DELETE FROM import_absent WHERE user_id = ${goes.id}`),
  // Keeps the later `noticed_on`, so that he still gets at most one message about papers a week.
  standings: (tx, { stays, goes }) =>
    tx.query(statement`
      WITH gone AS (DELETE FROM standings WHERE user_id = ${goes.id} RETURNING noticed_on)
      UPDATE standings SET noticed_on = greatest(noticed_on, (SELECT noticed_on FROM gone)) WHERE user_id = ${stays.id}`),
  // A token names the id that goes, so he signs in again.
  sessions: 'dropped',
  idempotency_keys: 'dropped',
  // A supervisor is never merged.
  supervisors: 'dropped',
};

export async function joinRows(tx: Queryable, plan: Plan): Promise<void> {
  for (const [table, join] of Object.entries(JOINS))
    if (typeof join === 'function') await join(tx, plan, table);
}
