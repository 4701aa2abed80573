import pLimit from 'p-limit';
import { recordEvent } from '../../core/audit/queries.js';
import type { Database } from '../../platform/postgres/database.js';
import { createUser, type Creating } from '../../core/users/create-user.js';
import type { Move, Scheduler } from '../../core/schedule/scheduler.js';
import type { ValidRow } from './read-row.js';

/** Few, since the API may be hashing on the same database. */
const HASHES_AT_ONCE = 2;

export interface Storing extends Creating {
  db: Database;
  scheduler: Scheduler;
}

/** All or none, in one commit. Throws the contract's 409 if a login or an address is taken. */
export async function storeRows(needs: Storing, rows: ValidRow[]): Promise<void> {
  const { db, passwords, scheduler } = needs;
  // Before the transaction, which hashing would keep open for seconds.
  const hashed = await pLimit(HASHES_AT_ONCE).map(rows, async (row) => ({
    ...row,
    passwordHash: row.passwordHash ?? (await passwords.hash(row.form.usuarioPassword)),
  }));

  const moves = await db.transaction(async (tx) => {
    const made: (Move | null)[] = [];
    for (const { form, passwordHash, restrictedRole } of hashed) {
      const options = { passwordHash, allowRestricted: restrictedRole, sendVerification: false };
      const { user, move } = await createUser({ ...needs, db: tx }, form, options);
      if (restrictedRole) {
        const detail = `- -> ${form.usuarioRolId}`;
        await recordEvent(tx, { kind: 'rol_asignado', userId: user.usuario_id, detail });
      }
      made.push(move);
    }
    return made;
  });
  for (const move of moves) scheduler.refresh(move);
}
