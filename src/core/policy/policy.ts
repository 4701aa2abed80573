// Who may change what, of whom. Every function that saves a person or a license asks here first.
import type { Schemas } from '../../contract/types.js';
import { ADMINISTRATOR } from '../catalogs/roles.js';
import { type Actor, type ActorKind, isOwn } from './actor.js';
import { keyNotAllowed, notAdministrator } from './errors.js';

// A field is a column of `users`, or the name of an action. `license` stands for any paper.
const CONTACT = ['first_name', 'last_name', 'phone', 'whatsapp_consent'] as const;
const DETAILS = [...CONTACT, 'department_id', 'birth_date', 'dpi', 'document_type_id', 'nit'] as const;
const PREFERENCES = ['profile', 'weekly_digest', 'monthly_report'] as const;
const CREDENTIALS = ['password_hash', 'session_key', 'pending_email'] as const;
const VOUCHING = ['accepted', 'confirmation', 'review', 'phone_confirmation'] as const;
const LISTED = [...DETAILS, 'employee_code', 'job_id', 'license', 'disable', 'note', 'own_fields'] as const;
const RIGHTS = ['login', 'email', 'first_email', 'role_id', 'supervised'] as const;
const LIFE_CYCLE = ['enable', 'erase', 'invitation', 'license_removal'] as const;
const RULINGS = ['hold', 'waiver'] as const;

const BY_SUPERVISOR = [...CONTACT, ...VOUCHING, 'license', 'hold', 'note'] as const;
const BY_KEY = [...LISTED, ...VOUCHING, ...LIFE_CYCLE] as const;
const BY_ADMINISTRATOR = [
  ...BY_KEY,
  ...RIGHTS,
  ...CREDENTIALS,
  'email_verified',
  ...RULINGS,
  'reserved_review',
] as const;
/** Not even an administrator may do these to her own record. */
const NEVER_OWN: readonly string[] = ['confirmation', 'review', 'reserved_review', ...RULINGS];

export type Field = (typeof BY_ADMINISTRATOR | typeof PREFERENCES)[number] | 'merge';

/** Whose record it is. A stranger made their own account, and neither an address nor a manager speaks for it. */
type Whose = 'self' | 'stranger' | 'person' | 'supervisor' | 'administrator';

const everyone = (fields: readonly Field[]): Partial<Record<Whose, readonly Field[]>> => ({
  stranger: fields,
  person: fields,
  supervisor: fields,
});

/** What is not listed is refused. */
const ALLOWED: Record<ActorKind, Partial<Record<Whose, readonly Field[]>>> = {
  person: { self: [...DETAILS, ...PREFERENCES, ...CREDENTIALS, 'license', 'license_removal', 'erase'] },
  link: { self: [...CREDENTIALS, 'email', 'first_email', 'email_verified', 'license'] },
  supervisor: { ...everyone(BY_SUPERVISOR), self: [...CONTACT, 'license'] },
  administrator: {
    // A merge hands over a password, which must not open a manager's account.
    ...everyone([...BY_ADMINISTRATOR, 'merge']),
    supervisor: BY_ADMINISTRATOR,
    administrator: BY_ADMINISTRATOR,
    self: BY_ADMINISTRATOR.filter((field) => !NEVER_OWN.includes(field)),
  },
  // An address would let a key take over the account, and enabling a supervisor would hand out rights.
  key: { ...everyone(BY_KEY), supervisor: [...LISTED, ...VOUCHING] },
  // A stranger who typed a driver's address would otherwise read the driver's data in his own account.
  import: {
    stranger: ['disable'],
    person: [...LISTED, 'hold', 'first_email', 'enable', 'invitation'],
    supervisor: [...LISTED, 'hold'],
    administrator: [...LISTED.filter((field) => field !== 'disable'), 'hold'],
  },
  command: { ...everyone(['session_key']), administrator: ['session_key'] },
  // Whoever has a person's former number may ask for the messages to stop.
  visitor: { ...everyone(['whatsapp_consent']), administrator: ['whatsapp_consent'] },
};

/** Whoever may reject a review may put a department or an identity back, and disable a duplicate. */
const BY_REJECTION: readonly Field[] = ['department_id', 'dpi', 'document_type_id', 'birth_date', 'disable'];

/** As much of a stored user as the policy needs. */
export interface Person {
  account: Pick<
    Schemas['Account'],
    'usuario_id' | 'usuario_rol_id' | 'departamentos_supervisados' | 'correo_verificado'
  >;
  accepted: boolean;
}

function whoseRecord(by: Actor, { account, accepted }: Person): Whose {
  if (isOwn(by, account.usuario_id)) return 'self';
  if (account.usuario_rol_id === ADMINISTRATOR) return 'administrator';
  if (account.departamentos_supervisados.length > 0) return 'supervisor';
  return accepted || account.correo_verificado ? 'person' : 'stranger';
}

export function may(by: Actor, person: Person, field: Field): boolean {
  const allowed = ALLOWED[by.actorKind][whoseRecord(by, person)] ?? [];
  if (by.rejecting && BY_REJECTION.includes(field)) return allowed.includes('review');
  return allowed.includes(field);
}

/**
 * Throws the contract's 403 unless the actor may make the change. `fields` has each field that was named, and
 * whether it changes. Programs send whole records, so they may repeat a value that is not theirs to change.
 * A supervisor may not name it at all.
 */
export function permit(by: Actor, person: Person, fields: Partial<Record<Field, boolean>>): void {
  const judged = (Object.keys(fields) as Field[]).filter(
    (field) => fields[field] || by.actorKind === 'supervisor',
  );
  if (whoseRecord(by, person) in ALLOWED[by.actorKind] && judged.every((field) => may(by, person, field)))
    return;
  throw by.actorKind === 'key' ? keyNotAllowed() : notAdministrator();
}
