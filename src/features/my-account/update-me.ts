import type { Schemas } from '../../contract/types.js';
import { lockCaller } from '../../core/access/caller.js';
import type { Request } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { personalChanges, saveUser } from '../../core/users/save-user.js';

export function updateMe(
  { db }: Services,
  { body, claims, ip }: Request<'updateMe'>,
): Promise<Schemas['Account']> {
  return db.transaction(async (tx) => {
    const changes = { ...personalChanges(body), weekly_digest: body.resumenSemanal ?? undefined };
    await saveUser(tx, await lockCaller(tx, claims), changes, { ip });
    return (await lockCaller(tx, claims)).account;
  });
}
