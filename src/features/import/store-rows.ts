import pLimit from 'p-limit';
import type { Services } from '../../core/services.js';
import { createUser } from '../../core/users/create-user.js';
import type { ValidRow } from './read-row.js';

/** Few, since the API may be hashing on the same database. */
const HASHES_AT_ONCE = 2;

/** All or none, in one commit. Throws the contract's 409 if a login or an address is taken. */
export async function storeRows(services: Services, rows: ValidRow[]): Promise<void> {
  const { db, passwords } = services;
  // Before the transaction, which hashing would keep open for seconds.
  const hashed = await pLimit(HASHES_AT_ONCE).map(rows, async (row) => ({
    ...row,
    passwordHash: row.passwordHash ?? (await passwords.hash(row.form.usuarioPassword)),
  }));

  await db.transaction(async (tx) => {
    for (const { form, passwordHash, restrictedRole } of hashed) {
      const options = { passwordHash, grantedBy: restrictedRole ? {} : undefined, sendVerification: false };
      await createUser({ ...services, db: tx }, form, options);
    }
  });
}
