import { sql } from 'slonik';
import { z } from 'zod';
import { sqlState, UNIQUE_VIOLATION, type Queryable } from '../../platform/postgres/database.js';
import { jsonb } from '../../platform/sql.js';
import { announcement } from '../webhooks/announce.js';
import { alreadyRegistered, restrictedRole } from './errors.js';
import { sessionInsert, type NewSession } from './session-queries.js';

export interface Registration {
  /** Columns of `users`, `licenses` and `idempotency_keys`. */
  user: { login_key: string; email_key: string | null; role_id: number; password_hash?: string };
  license?: { type_id: number; next_reminder_at?: Date | null };
  retryKey?: object;
  passwordDigest?: string;
  allowRestricted: boolean;
  sendVerification: boolean;
  session?: NewSession;
}

function translate(error: unknown): never {
  const state = sqlState(error);
  if (state === 'P0001' || state === UNIQUE_VIOLATION) throw alreadyRegistered(state);
  throw state === 'RG403' ? restrictedRole() : error;
}

export async function callCheckRegistration(
  db: Queryable,
  { user, allowRestricted }: Registration,
): Promise<void> {
  await db
    .any(
      sql.prepared('check-registration', z.unknown())`
    SELECT fn_check_registration(${user.login_key}, ${user.email_key}, ${user.role_id}, ${allowRestricted})`,
    )
    .catch(translate);
}

const createdRow = z.object({
  new_user_id: z.int(),
  new_session_key: z.string(),
  new_license_id: z.int().nullable(),
  type_name: z.string().nullable(),
});

/** Adds the user, the webhook event and the session in one statement. */
export function callRegisterUser(
  db: Queryable,
  registration: Registration,
): Promise<z.infer<typeof createdRow>> {
  const { user, passwordDigest, license, retryKey, allowRestricted, sendVerification, session } =
    registration;
  // A statement cannot read the row that its function adds, so the event is built from the same values.
  const newUser = sql.fragment`created, jsonb_populate_record(
    NULL::users, ${jsonb(user)} || jsonb_build_object('id', new_user_id, 'disabled', false)
  ) u`;
  const owner = sql.fragment`SELECT new_user_id, new_session_key FROM created`;
  // Without the LIMIT, Postgres expects a thousand rows and plans the statement anew each time.
  return db
    .one(
      sql.prepared(session ? 'register-user' : 'add-user', createdRow)`
        WITH created AS (SELECT * FROM fn_register_user(
          ${jsonb(user)}, ${passwordDigest ?? null}, ${jsonb(license)}, ${jsonb(retryKey)},
          ${allowRestricted}, ${sendVerification}
        ) LIMIT 1), event AS (${announcement('user.registered', newUser)})
        ${session ? sql.fragment`, session AS (${sessionInsert(session, owner)})` : sql.fragment``}
        SELECT *, (SELECT name FROM license_types WHERE id = ${license?.type_id ?? null}) AS type_name FROM created`,
    )
    .catch(translate);
}
