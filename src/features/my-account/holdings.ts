import { type FragmentSqlToken, sql } from 'slonik';
import type { Schemas } from '../../contract/types.js';

/** What one table holds about a person. A test fails for a table or a column that is not accounted for. */
export interface Holding {
  table: string;
  /** The column that holds the person's id or, if it is `email`, their address. */
  owner: string;
  /** Each column's name in the export, with an expression if it is not given as it is. */
  shown: Record<string, string | [name: string, value: FragmentSqlToken]>;
  /** Secrets, copies of what is shown, and the service's own bookkeeping. */
  withheld: string[];
}

export type Section = Exclude<keyof Schemas['PersonalData'], 'generado_en'>;

export const HOLDINGS: Record<Section, Holding> = {
  cuenta: {
    table: 'users',
    owner: 'id',
    shown: {
      id: 'usuario_id',
      login: 'usuario_login',
      email: 'usuario_correo',
      first_name: 'usuario_nombre',
      last_name: 'usuario_apellido',
      department_id: 'departamento_id',
      role_id: 'usuario_rol_id',
      birth_date: 'usuario_fecha_nacimiento',
      phone: 'usuario_celular',
      dpi: 'usuario_dpi',
      document_type_id: 'usuario_tipo_documento',
      nit: 'usuario_nit',
      profile: 'profile',
      email_verified: 'correo_verificado',
      pending_email: 'correo_pendiente',
      disabled: 'deshabilitado',
      weekly_digest: 'resumen_semanal',
      totp_on: 'segundo_factor',
      created_at: 'creado_en',
      invited_at: 'invitado_en',
    },
    withheld: [
      ...['password_hash', 'session_key', 'totp_secret', 'totp_step', 'recovery_codes'],
      ...['login_key', 'shared_login_key', 'email_key', 'search_text', 'listed_sessions_only'],
    ],
  },
  licencias: {
    table: 'licenses',
    owner: 'user_id',
    shown: {
      id: 'licencia_id',
      type_id: 'licencia_tipo',
      number: 'licencia_numero',
      first_year: 'licencia_primer_anio',
      expires_on: 'licencia_fecha_vencimiento',
      confirmed: 'licencia_confirmada',
      renewed_at: 'renovada_en',
      next_reminder_at: 'proximo_recordatorio',
    },
    withheld: ['department_id', 'disabled'],
  },
  supervision: {
    table: 'supervisors',
    owner: 'user_id',
    shown: { department_id: 'departamento_id' },
    withheld: [],
  },
  sesiones: {
    table: 'sessions',
    owner: 'user_id',
    shown: { started_at: 'iniciada_en', expires_at: 'vence_en', ip: 'ip', user_agent: 'user_agent' },
    withheld: ['id', 'session_key'],
  },
  correos: {
    table: 'mail',
    owner: 'user_id',
    shown: {
      id: 'id',
      kind: 'tipo',
      state: 'estado',
      queued_at: 'programado_para',
      finished_at: 'terminado_en',
      last_error: 'motivo',
      refused_address: 'direccion_rechazada',
      license_id: 'licencia_id',
      expires_on: 'licencia_fecha_vencimiento',
      stage: 'etapa',
      days_left: 'dias_restantes',
      data: 'datos',
    },
    withheld: ['message_id', 'attempts', 'next_attempt_at', 'priority'],
  },
  enlaces: {
    table: 'link_tokens',
    owner: 'user_id',
    shown: { kind: 'tipo', email: 'enviado_a', expires_at: 'vence_en' },
    withheld: ['token_digest', 'license_id', 'license_expiry'],
  },
  eventos: {
    table: 'audit_events',
    owner: 'user_id',
    shown: {
      id: 'id',
      occurred_at: 'fecha',
      kind: 'evento',
      actor_id: 'actor_id',
      // A manager's address is the manager's.
      ip: [
        'ip',
        sql.fragment`CASE WHEN coalesce(actor_id, user_id) = user_id AND api_key IS NULL THEN ip END`,
      ],
      api_key: 'clave_api',
      detail: 'detalle',
    },
    withheld: [],
  },
  acciones: {
    table: 'audit_events',
    owner: 'actor_id',
    shown: { id: 'id', occurred_at: 'fecha', kind: 'evento', ip: 'ip' },
    // These are about someone else.
    withheld: ['user_id', 'detail', 'api_key'],
  },
  webhooks: {
    table: 'webhook_deliveries',
    owner: 'user_id',
    shown: { occurred_at: 'fecha', type: 'evento', data: 'datos' },
    withheld: ['id', 'endpoint_id', 'attempts', 'next_attempt_at', 'last_error'],
  },
  importaciones: {
    table: 'import_rows',
    owner: 'email',
    shown: {
      import_id: 'importacion_id',
      line: 'fila',
      outcome: 'resultado',
      name: 'nombre',
      email: 'correo',
    },
    // A cause may name someone else's row.
    withheld: ['causes', 'messages'],
  },
};
