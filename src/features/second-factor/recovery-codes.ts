import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Request } from '../../core/access/request.js';
import { newRecoveryCodes, recoveryDigest } from '../../core/access/totp.js';
import { asPerson } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { replaceRecoveryCodes } from '../../core/users/second-factor.js';
import { withBothFactors } from './with-both-factors.js';

export function countRecoveryCodes(
  { db }: Services,
  { claims }: Request<'getTotp'>,
): Promise<Schemas['TotpStatus']> {
  return db.one(sql.type(z.object({ codigos_restantes: z.int() }))`
    SELECT coalesce(max(cardinality(recovery_codes)), 0) AS codigos_restantes FROM users WHERE id = ${claims.usuario_id}`);
}

export async function renewRecoveryCodes(
  services: Services,
  request: Request<'renewRecoveryCodes'>,
): Promise<Schemas['RecoveryCodes']> {
  const codes = await newRecoveryCodes();
  await withBothFactors(services, request, (tx, caller) =>
    replaceRecoveryCodes(tx, caller, codes.map(recoveryDigest), asPerson(request.ip)),
  );
  return { codigos_recuperacion: codes };
}
