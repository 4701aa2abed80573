import { type FragmentSqlToken, sql } from 'slonik';
import type { Schemas } from '../../contract/types.js';
import { actorKindOf } from '../../core/audit/act.js';

/** What one table holds about a person. A test fails for a table or a column that is not accounted for. */
export interface Holding {
  table: string;
  /** The column that holds the person's id. */
  owner: string;
  /** Which of its rows, where the table has two sections. */
  only?: FragmentSqlToken;
  /** Each column's name in the export, with an expression if it is not given as it is. */
  shown: Record<string, string | [name: string, value: FragmentSqlToken]>;
  /** Secrets, copies of what is shown, and the service's own bookkeeping. */
  withheld: string[];
}

export type Section = Exclude<keyof Schemas['PersonalData'], 'generado_en'>;

const ACTOR_KIND: Holding['shown'][string] = ['actor_tipo', actorKindOf(sql.fragment`actor_kind`)];

const [NO_KIND, HAS_KIND] = [sql.fragment`paper_type_id IS NULL`, sql.fragment`paper_type_id IS NOT NULL`];

const ENTRY = {
  id: 'id',
  change: 'cambio',
  photo_id: 'foto_id',
  recorded_at: 'fecha',
  actor_kind: ACTOR_KIND,
  actor_id: 'actor_id',
  api_key: 'clave_api',
  is_claim: 'declarada',
  claim_id: 'responde_a',
  reason: 'motivo',
  counts_from: 'cuenta_desde',
  valid_from: 'vigente_desde',
  detail: 'detalle',
  undoes: 'deshace',
};
const ENTRY_BOOKKEEPING = [
  'series',
  'effect',
  'renewed_at',
  'claimed_at',
  'from_list',
  'review_id',
  'paper_type_id',
];

const REVIEW = {
  id: 'revision_id',
  kind: 'tipo',
  entry_id: 'entrada_id',
  former_department_id: 'departamento_anterior_id',
  photo_id: 'foto_id',
  created_at: 'creada_en',
};
/** The history has the paper's values, and `duplicate_of` is someone else. */
const REVIEW_COPIES = [
  ...['hidden_expiry', 'had_expired', 'was_barred', 'accepted', 'claimed', 'removed', 'claimed_at'],
  ...['department_id', 'disabled', 'duplicate_of'],
];

const RULING = {
  id: 'id',
  reason: 'motivo',
  first_day: 'desde',
  last_day: 'hasta',
  created_at: 'registrada_en',
  lifted_at: 'levantada_en',
};
const RULERS = ['actor_kind', 'actor_id', 'lifter_kind', 'lifter_id'];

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
      monthly_report: 'informe_mensual',
      totp_on: 'segundo_factor',
      created_at: 'creado_en',
      invited_at: 'invitado_en',
      employee_code: 'codigo_empleado',
      job_id: 'puesto_id',
      accepted_at: 'aceptado_en',
      recorded_since: 'registro_desde',
      whatsapp_consent: 'acepta_whatsapp',
      whatsapp_consent_at: 'whatsapp_dicho_en',
      whatsapp_consent_kind: ['whatsapp_actor_tipo', actorKindOf(sql.fragment`whatsapp_consent_kind`)],
      whatsapp_consent_by: 'whatsapp_actor_id',
      whatsapp_consent_key: 'whatsapp_clave_api',
      wrong_phones: 'celulares_equivocados',
      wrong_phone_at: 'celular_equivocado_desde',
      wrong_phone_source: 'celular_equivocado_origen',
      reported_phone: 'celular_nuevo_segun_whatsapp',
      leaves_on: 'baja_programada',
    },
    withheld: [
      ...['password_hash', 'session_key', 'totp_secret', 'totp_step', 'recovery_codes'],
      ...['login_key', 'shared_login_key', 'email_key', 'search_text', 'listed_sessions_only'],
      ...['version', 'employee_key', 'totp_offered_at', 'totp_offered_to'],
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
      photo_id: 'foto_id',
    },
    withheld: ['department_id', 'disabled', 'version'],
  },
  historial_licencias: {
    table: 'license_history',
    owner: 'user_id',
    only: NO_KIND,
    shown: {
      ...ENTRY,
      license_id: 'licencia_id',
      type_id: 'licencia_tipo',
      type_name: 'licencia_tipo_nombre',
      number: 'licencia_numero',
      first_year: 'licencia_primer_anio',
      expires_on: 'licencia_fecha_vencimiento',
      confirmed: 'licencia_confirmada',
    },
    withheld: ENTRY_BOOKKEEPING,
  },
  historial_papeles: {
    table: 'license_history',
    owner: 'user_id',
    only: HAS_KIND,
    shown: {
      ...ENTRY,
      license_id: 'papel_id',
      type_id: 'papel_tipo',
      type_name: 'papel_tipo_nombre',
      number: 'papel_numero',
      expires_on: 'papel_fecha_vencimiento',
      confirmed: 'papel_confirmado',
    },
    withheld: [...ENTRY_BOOKKEEPING, 'first_year'],
  },
  revisiones: {
    table: 'reviews',
    owner: 'user_id',
    only: NO_KIND,
    shown: { ...REVIEW, license_id: 'licencia_id', identity: 'identidad_aceptada' },
    withheld: [...REVIEW_COPIES, 'paper_type_id'],
  },
  revisiones_papeles: {
    table: 'reviews',
    owner: 'user_id',
    only: HAS_KIND,
    shown: { ...REVIEW, license_id: 'papel_id', paper_type_id: 'papel_tipo' },
    withheld: [...REVIEW_COPIES, 'identity'],
  },
  suspensiones: {
    table: 'rulings',
    owner: 'user_id',
    only: NO_KIND,
    shown: RULING,
    withheld: [...RULERS, 'paper_type_id'],
  },
  dispensas: {
    table: 'rulings',
    owner: 'user_id',
    only: HAS_KIND,
    shown: { ...RULING, paper_type_id: 'papel_tipo' },
    withheld: RULERS,
  },
  puestos_anteriores: {
    table: 'former_placements',
    owner: 'user_id',
    shown: { until: 'hasta', department_id: 'departamento_id', job_id: 'puesto_id' },
    withheld: ['id'],
  },
  situacion: {
    table: 'standings',
    owner: 'user_id',
    shown: {
      may_drive: 'puede_conducir',
      computed_on: 'calculada_el',
      noticed_on: 'ultimo_aviso_de_papeles',
    },
    withheld: [
      ...['department_id', 'level', 'urgent_on', 'worsened_on', 'has_due_paper', 'paper_states'],
      ...['stale_on', 'notice_on', 'rules_version'],
    ],
  },
  listas: {
    table: 'listed_values',
    owner: 'user_id',
    shown: { source: 'origen', fields: 'datos', licenses: 'licencias', papers: 'papeles' },
    withheld: [],
  },
  notas: {
    table: 'office_notes',
    owner: 'user_id',
    shown: { note: 'nota', fields: 'otros_datos' },
    withheld: ['search_text'],
  },
  anotaciones: {
    table: 'paper_remarks',
    owner: 'user_id',
    shown: { is_license: 'es_licencia', type_id: 'tipo', words: 'texto' },
    withheld: ['after_entry', 'since'],
  },
  fotos: {
    table: 'photos',
    owner: 'user_id',
    shown: {
      id: 'foto_id',
      format: 'formato',
      created_at: 'subida_en',
      paper_type_id: 'papel_tipo',
      part_of: 'parte_de',
    },
    // export-me.ts adds the content, decrypted.
    withheld: ['sealed_key', 'content'],
  },
  bajas: {
    table: 'disabled_periods',
    owner: 'user_id',
    shown: { since: 'desde', until: 'hasta' },
    withheld: ['id'],
  },
  llamadas: {
    table: 'calls',
    owner: 'user_id',
    shown: {
      id: 'llamada_id',
      created_at: 'fecha',
      outcome: 'resultado',
      note: 'nota',
      return_on: 'volver_el',
    },
    withheld: ['author_id', 'api_key', 'department_id'],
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
    table: 'messages',
    owner: 'user_id',
    shown: {
      id: 'id',
      channel: 'canal',
      address: 'direccion',
      kind: 'tipo',
      state: 'estado',
      queued_at: 'programado_para',
      finished_at: 'terminado_en',
      delivered_at: 'entregado_en',
      read_at: 'leido_en',
      recipient_ids: 'identificadores_whatsapp',
      last_error: 'motivo',
      refused_address: 'direccion_rechazada',
      license_id: 'licencia_id',
      expires_on: 'licencia_fecha_vencimiento',
      stage: 'etapa',
      days_left: 'dias_restantes',
      data: 'datos',
    },
    withheld: [
      'message_id',
      'attempts',
      'attempted_at',
      'next_attempt_at',
      'leased_until',
      'leased_by',
      'post',
      'template',
      'unanswered',
      'priority',
    ],
  },
  recordatorios: {
    table: 'reminders',
    owner: 'user_id',
    shown: {
      due_at: 'programado_para',
      license_id: 'licencia_id',
      expires_on: 'licencia_fecha_vencimiento',
      stage: 'etapa',
      days_left: 'dias_restantes',
    },
    withheld: [],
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
      // A manager's IP address is not the person's data.
      ip: [
        'ip',
        sql.fragment`CASE WHEN coalesce(actor_id, user_id) = user_id AND api_key IS NULL THEN ip END`,
      ],
      api_key: 'clave_api',
      detail: 'detalle',
      actor_kind: ACTOR_KIND,
      before: 'antes',
      after: 'despues',
    },
    withheld: [],
  },
  acciones: {
    table: 'audit_events',
    owner: 'actor_id',
    shown: { id: 'id', occurred_at: 'fecha', kind: 'evento', ip: 'ip' },
    // These are about someone else.
    withheld: ['user_id', 'detail', 'api_key', 'actor_kind', 'before', 'after'],
  },
  webhooks: {
    table: 'webhook_deliveries',
    owner: 'user_id',
    shown: { occurred_at: 'fecha', type: 'evento', data: 'datos' },
    withheld: ['id', 'endpoint_id', 'attempts', 'next_attempt_at', 'last_error'],
  },
  importaciones: {
    table: 'import_rows',
    owner: 'user_id',
    shown: {
      import_id: 'importacion_id',
      line: 'fila',
      outcome: 'resultado',
      name: 'nombre',
      email: 'correo',
      situation: 'situacion',
      reading: 'lectura',
    },
    // A cause may name someone else, and the cells of a refused row may be someone else's.
    withheld: ['causes', 'cells', 'messages', 'identities', 'mentions', 'noted', 'asks', 'plan', 'erased'],
  },
};
