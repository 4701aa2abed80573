import type { Schemas } from '../../contract/types.js';
import { requireVersion } from '../../contract/version.js';
import { lockCaller } from '../../core/access/caller.js';
import type { Request } from '../../core/access/request.js';
import { asPerson } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { personalChanges } from '../../core/users/changes.js';
import { saveUser } from '../../core/users/save-user.js';

export function updateMe(
  { db }: Services,
  { body, params, claims, ip }: Request<'updateMe'>,
): Promise<Schemas['Account']> {
  return db.transaction(async (tx) => {
    const changes = {
      ...personalChanges(body),
      weekly_digest: body.resumenSemanal ?? undefined,
      monthly_report: body.informeMensual ?? undefined,
    };
    const caller = await lockCaller(tx, claims);
    requireVersion(params, caller.account.version);
    await saveUser(tx, caller, changes, asPerson(ip));
    return (await lockCaller(tx, claims)).account;
  });
}
