import { sql } from 'slonik';
import type { Schemas } from '../../contract/types.js';
import { dayAsWritten } from '../../platform/calendar.js';
import { sqlState, statement, UNIQUE_VIOLATION, type Queryable } from '../../platform/postgres/database.js';
import { alreadyRegistered, employeeCodeTaken } from './errors.js';
import type { StoredUser } from './queries.js';

/** Columns of `users`, each of which the policy must list. An undefined value leaves its column as it is. */
export interface UserChanges {
  login?: string;
  /** Empty for a person with no address. */
  email?: string;
  employee_code?: string | null;
  job_id?: number | null;
  first_name?: string;
  last_name?: string;
  department_id?: number;
  role_id?: number;
  birth_date?: string | null;
  phone?: string | null;
  dpi?: string | null;
  document_type_id?: number | null;
  nit?: string | null;
  whatsapp_consent?: boolean;
  profile?: string | null;
  email_verified?: boolean;
  pending_email?: string | null;
  password_hash?: string;
  session_key?: string;
  weekly_digest?: boolean;
  monthly_report?: boolean;
}

/** The columns that the personal fields of a request stand for. */
export const personalChanges = (form: Schemas['UpdateAccountRequest']): UserChanges => ({
  first_name: form.usuarioNombre,
  last_name: form.usuarioApellido,
  department_id: form.departamentoId,
  birth_date: form.usuarioFechaNacimiento && dayAsWritten(form.usuarioFechaNacimiento),
  phone: form.usuarioCelular,
  dpi: form.usuarioDpi,
  document_type_id: form.usuarioTipoDocumento,
  nit: form.usuarioNit,
  whatsapp_consent: form.aceptaWhatsapp ?? undefined,
  profile: form.profile && JSON.stringify(form.profile),
});

/** The columns that the audit record and webhooks tell of, each with its name in answers. */
export const REPORTED = {
  first_name: 'usuario_nombre',
  last_name: 'usuario_apellido',
  department_id: 'departamento_id',
  birth_date: 'usuario_fecha_nacimiento',
  phone: 'usuario_celular',
  dpi: 'usuario_dpi',
  document_type_id: 'usuario_tipo_documento',
  nit: 'usuario_nit',
  login: 'usuario_login',
  employee_code: 'codigo_empleado',
  job_id: 'puesto_id',
  whatsapp_consent: 'acepta_whatsapp',
  email: 'usuario_correo',
  role_id: 'usuario_rol_id',
} as const;

/** What is stored for each column that can change. */
export function columnsOf({ account, password_hash, session_key }: StoredUser): Required<UserChanges> {
  const reported = Object.entries(REPORTED).map(([column, field]) => [column, account[field]]);
  return {
    ...(Object.fromEntries(reported) as Required<Pick<UserChanges, keyof typeof REPORTED>>),
    profile: account.profile && JSON.stringify(account.profile),
    email_verified: account.correo_verificado,
    pending_email: account.correo_pendiente,
    weekly_digest: account.resumen_semanal,
    monthly_report: account.informe_mensual,
    password_hash,
    session_key,
  };
}

/** Postgres names the index only in the error that Slonik wraps. */
const isAboutCode = (error: unknown): boolean =>
  error instanceof Error && (error.message.includes('users_employee_key') || isAboutCode(error.cause));

/** For the functions of this folder, which have asked the policy. Undefined values are left out. */
export async function updateColumns(
  tx: Queryable,
  userId: number,
  columns: Record<string, string | number | boolean | null | undefined>,
): Promise<void> {
  const assignments = Object.entries(columns).flatMap(([name, value]) =>
    value === undefined ? [] : [sql.fragment`${sql.identifier([name])} = ${value}`],
  );
  if (assignments.length === 0) return;
  await tx
    .query(statement`UPDATE users SET ${sql.join(assignments, sql.fragment`, `)} WHERE id = ${userId}`)
    .catch((error: unknown) => {
      if (sqlState(error) !== UNIQUE_VIOLATION) throw error;
      throw isAboutCode(error) ? employeeCodeTaken() : alreadyRegistered();
    });
}

/**
 * It counts from the version that was read under the lock, so a request raises it once however many functions it calls.
 */
export const nextVersion = ({ account }: StoredUser): number => account.version + 1;
