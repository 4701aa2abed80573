// A person's consent to reminders by WhatsApp, which is kept with who said so and when.
import { sql } from 'slonik';
import { z } from 'zod';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Actor } from '../policy/actor.js';
import type { UserChanges } from './changes.js';
import { NO_PASSWORD } from './passwords.js';
import type { StoredUser } from './queries.js';

export interface ConsentColumns {
  whatsapp_consent: boolean;
  whatsapp_consent_at: string | null;
  whatsapp_consent_kind: string | null;
  whatsapp_consent_by: number | null;
  whatsapp_consent_key: string | null;
}

const NO_CONSENT: ConsentColumns = {
  whatsapp_consent: false,
  whatsapp_consent_at: null,
  whatsapp_consent_kind: null,
  whatsapp_consent_by: null,
  whatsapp_consent_key: null,
};

export const consentBy = (by: Actor, given: boolean): ConsentColumns => ({
  whatsapp_consent: given,
  whatsapp_consent_at: new Date().toISOString(),
  whatsapp_consent_kind: by.actorKind,
  whatsapp_consent_by: by.actorId ?? null,
  whatsapp_consent_key: by.apiKey ?? null,
});

/** A no of these stands against a list or a program, which would repeat an old yes every month. */
const SPEAKERS = ['person', 'supervisor', 'administrator'];

const hasOptedOut = ({ account, whatsapp_consent_kind: kind }: StoredUser): boolean =>
  !account.acepta_whatsapp && SPEAKERS.includes(kind ?? '');

/** The same, of a row of `users`. */
export const HAS_OPTED_OUT = sql.fragment`(NOT whatsapp_consent AND whatsapp_consent_kind = ANY (${sql.array(SPEAKERS, 'text')})) IS TRUE`;

/** Only the field's first number counts, however it is written. */
export async function hasNewPhone(
  db: Queryable,
  { account }: StoredUser,
  phone: string | null | undefined,
): Promise<boolean> {
  if (phone === undefined || phone === account.usuario_celular) return false;
  const { differs } = await db.one(sql.type(z.object({ differs: z.boolean() }))`
    SELECT fn_phone_key(${phone}) IS DISTINCT FROM fn_phone_key(${account.usuario_celular}) AS differs`);
  return differs;
}

/** The columns to store, if any, after a change that may say something of the consent and may bring a phone. */
export function consentAfter(
  stored: StoredUser,
  { whatsapp_consent: said, password_hash: hash }: UserChanges,
  isNewPhone: boolean,
  by: Actor,
): ConsentColumns | undefined {
  const given = stored.account.acepta_whatsapp;
  const [wasOwnWord, isOwnWord] = [stored.whatsapp_consent_kind === 'person', by.actorKind === 'person'];
  // An account is taken back from someone who may not have been the person, so their yes goes with their password.
  if (hash === NO_PASSWORD && given && wasOwnWord) return NO_CONSENT;

  const isProgram = by.actorKind === 'key' || by.actorKind === 'import';
  if (said === undefined || (isProgram && hasOptedOut(stored)))
    return given && isNewPhone ? NO_CONSENT : undefined;

  // The same answer is stored again only where it carries more weight. A yes needs the office behind it. Given that, the
  // person's own counts most, and its time decides against a request to stop that arrives late.
  const yesWeighsMore = isOwnWord ? stored.accepted : wasOwnWord && !stored.accepted;
  const weighsMore = said ? yesWeighsMore : isOwnWord && !wasOwnWord;
  return said !== given || (said && isNewPhone) || weighsMore ? consentBy(by, said) : undefined;
}
