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

/** A no from one of these cannot be overridden by a list or a program, which would repeat an old yes every month. */
const SPEAKERS = ['person', 'supervisor', 'administrator'];

const hasOptedOut = ({ account, whatsapp_consent_kind: kind }: StoredUser): boolean =>
  !account.acepta_whatsapp && SPEAKERS.includes(kind ?? '');

/** `hasOptedOut`, for a row of `users`. */
export const HAS_OPTED_OUT = sql.fragment`(NOT whatsapp_consent AND whatsapp_consent_kind = ANY (${sql.array(SPEAKERS, 'text')})) IS TRUE`;

/** Compares only the first number in the field, and ignores how it is written. */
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

/**
 * The consent columns to store after a change, or undefined if they stay. A new phone ends a yes that is not repeated.
 */
export function consentAfter(
  stored: StoredUser,
  { whatsapp_consent: said, password_hash: hash }: UserChanges,
  isNewPhone: boolean,
  by: Actor,
): ConsentColumns | undefined {
  const given = stored.account.acepta_whatsapp;
  const [wasOwnWord, isOwnWord] = [stored.whatsapp_consent_kind === 'person', by.actorKind === 'person'];
  // Access is reset when someone else may have held the account, so a yes that was given from it is dropped.
  if (hash === NO_PASSWORD && given && wasOwnWord) return NO_CONSENT;

  const isProgram = by.actorKind === 'key' || by.actorKind === 'import';
  if (said === undefined || (isProgram && hasOptedOut(stored)))
    return given && isNewPhone ? NO_CONSENT : undefined;

  // An unchanged answer is stored again only if it now carries more weight. A yes from an account that is not accepted
  // counts only once the office gives it too. Otherwise the person's own answer weighs most, and its time is needed to
  // ignore an older request to stop that arrives late.
  const yesWeighsMore = isOwnWord ? stored.accepted : wasOwnWord && !stored.accepted;
  const weighsMore = said ? yesWeighsMore : isOwnWord && !wasOwnWord;
  return said !== given || (said && isNewPhone) || weighsMore ? consentBy(by, said) : undefined;
}
