import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import { noSuchUser } from '../../core/access/errors.js';
import { actJson, actOf } from '../../core/audit/act.js';
import { type Horizon, readHeldLicenses } from '../../core/papers/license-states.js';
import { REMARKS, remarksJson, shownRemarks } from '../../core/papers/listed-words.js';
import { OFFICE_VOUCHES } from '../../core/outbox/channels.js';
import { type Actor, isOwn } from '../../core/policy/actor.js';
import { REFUSAL } from '../../core/reports/unreachable.js';
import { shownIdentity } from '../../core/reviews/identity.js';
import { identityJson } from '../../core/reviews/review.js';
import { MANAGED_COLUMNS, managedRow } from '../../core/users/managed.js';
import { NOTES, notesJson } from '../../core/users/notes.js';
import { NO_PASSWORD } from '../../core/users/passwords.js';
import { WRONG_PHONE, wrongPhoneJson } from '../../core/users/wrong-phone.js';
import { isoInstant, type Queryable } from '../../platform/postgres/database.js';

const detailRow = managedRow.extend({
  usuario_fecha_nacimiento: z.string().nullable(),
  usuario_dpi: z.string().nullable(),
  usuario_tipo_documento: z.int().nullable(),
  usuario_nit: z.string().nullable(),
  tiene_password: z.boolean(),
  segundo_factor: z.boolean(),
  invitado_en: isoInstant.nullable(),
  correo_rechazado: z.string().nullable(),
  celular_equivocado: wrongPhoneJson.nullable(),
  acepta_whatsapp: z.boolean(),
  identidad_aceptada: identityJson.transform(shownIdentity).nullable(),
  consentimiento_whatsapp: z.object({ dicho: actJson, vale: z.boolean() }).nullable(),
  baja_programada: z.string().nullable(),
  anotaciones: remarksJson.transform(shownRemarks),
  notes: notesJson,
});

const CONSENT = sql.fragment`CASE WHEN whatsapp_consent_at IS NOT NULL THEN json_build_object(
  'dicho', ${actOf('u', ['whatsapp_consent_at', 'whatsapp_consent_kind', 'whatsapp_consent_by', 'whatsapp_consent_key'])},
  'vale', whatsapp_consent AND ${OFFICE_VOUCHES}
) END`;

export async function readUserDetail(
  db: Queryable,
  horizon: Horizon,
  id: number,
  by: Actor,
): Promise<Schemas['UserDetail']> {
  const row = await db.maybeOne(sql.type(detailRow)`
    SELECT ${MANAGED_COLUMNS}, birth_date AS usuario_fecha_nacimiento, dpi AS usuario_dpi,
      document_type_id AS usuario_tipo_documento, nit AS usuario_nit, password_hash <> ${NO_PASSWORD} AS tiene_password,
      totp_on AS segundo_factor, whatsapp_consent AS acepta_whatsapp, ${CONSENT} AS consentimiento_whatsapp,
      invited_at AS invitado_en, ${REFUSAL} AS correo_rechazado, ${WRONG_PHONE} AS celular_equivocado,
      (SELECT identity FROM reviews WHERE user_id = u.id AND identity IS NOT NULL) AS identidad_aceptada,
      leaves_on AS baja_programada, ${REMARKS} AS anotaciones, ${NOTES} AS notes
    FROM users u WHERE id = ${id}`);
  if (!row) throw noSuchUser();
  const { notes, ...detail } = row;
  // A supervisor may drive too, and does not see the office's note on herself.
  const nota = isOwn(by, id) && by.actorKind !== 'administrator' ? null : notes.nota;
  return { ...detail, ...notes, nota, licencias: await readHeldLicenses(db, horizon, id) };
}
