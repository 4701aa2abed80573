// A person's consent to reminders by WhatsApp, which is kept with who said so and when.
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

/** A person's own no stands against a list or a program, which would repeat an old yes every month. */
const hasOptedOut = ({ account, whatsapp_consent_kind: kind }: StoredUser): boolean =>
  !account.acepta_whatsapp && kind === 'person';

/** The same number may be written with other spaces, and with or without Guatemala's prefix. */
const digitsOf = (phone: string | null): string =>
  (phone ?? '').replace(/\D/g, '').replace(/^(00)?502(?=\d{8}$)/, '');

export const hasNewPhone = ({ account }: StoredUser, phone: string | null | undefined): boolean =>
  phone !== undefined && digitsOf(phone) !== digitsOf(account.usuario_celular);

/** The columns to store, if any, after a change that may say something of the consent and may bring a phone. */
export function consentAfter(
  stored: StoredUser,
  { whatsapp_consent: said, phone, password_hash: hash }: UserChanges,
  by: Actor,
): ConsentColumns | undefined {
  const [given, isNewPhone] = [stored.account.acepta_whatsapp, hasNewPhone(stored, phone)];
  const [wasOwnWord, isOwnWord] = [stored.whatsapp_consent_kind === 'person', by.actorKind === 'person'];
  // An account is taken back from someone who may not have been the person, so their yes goes with their password.
  if (hash === NO_PASSWORD && given && wasOwnWord) return NO_CONSENT;

  const isProgram = by.actorKind === 'key' || by.actorKind === 'import';
  if (said === undefined || (isProgram && hasOptedOut(stored)))
    return given && isNewPhone ? NO_CONSENT : undefined;

  // The same answer is stored again only where the new speaker carries more weight.
  const weighsMore = said ? wasOwnWord && !isOwnWord && !stored.accepted : isOwnWord && !wasOwnWord;
  return said !== given || (said && isNewPhone) || weighsMore ? consentBy(by, said) : undefined;
}
