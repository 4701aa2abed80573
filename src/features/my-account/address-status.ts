import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { lockCaller } from '../../core/access/caller.js';
import type { Request } from '../../core/access/request.js';
import { deleteLinks } from '../../core/links/queries.js';
import { asPerson } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { saveUser } from '../../core/users/save-user.js';
import { caseKey } from '../../platform/text.js';

export async function getEmailStatus(
  { db }: Services,
  { caller: { account } }: Request<'getEmailStatus'>,
): Promise<Schemas['EmailStatus']> {
  const rows = await db.any(sql.type(z.object({ refused_address: z.string() }))`
    SELECT DISTINCT refused_address FROM messages WHERE user_id = ${account.usuario_id} AND refused_address IS NOT NULL`);
  const refused = rows.map((row) => row.refused_address);
  return {
    correo_rechazado: refused.includes(caseKey(account.usuario_correo)),
    pendiente_rechazado: refused.includes(caseKey(account.correo_pendiente ?? '')),
  };
}

export function cancelEmailChange(
  { db }: Services,
  { claims, ip }: Request<'cancelEmailChange'>,
): Promise<void> {
  return db.transaction(async (tx) => {
    const caller = await lockCaller(tx, claims);
    if (!caller.account.correo_pendiente) return;
    await deleteLinks(tx, claims.usuario_id, 'verification', caller.account.correo_pendiente);
    await saveUser(tx, caller, { pending_email: null }, asPerson(ip));
  });
}
