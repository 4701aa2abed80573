import type { Queryable } from '../../platform/postgres/database.js';
import { type AuditEntry, recordEvent } from '../audit/queries.js';
import type { Actor } from '../policy/actor.js';
import type { Card } from '../reviews/review.js';
import { announce, announceLicenses } from '../webhooks/announce.js';
import type { Change } from './history.js';

type Reported = Exclude<Change, 'aceptada' | 'rechazada'>;

/** Each kind of change has one audit event and one webhook event. */
const EVENTS: Record<
  Reported,
  [AuditEntry['kind'], 'user.updated' | 'license.renewed' | 'license.confirmed']
> = {
  agregada: ['licencia_agregada', 'user.updated'],
  renovada: ['licencia_renovada', 'license.renewed'],
  corregida: ['licencia_modificada', 'user.updated'],
  confirmada: ['licencia_confirmada', 'license.confirmed'],
  confirmacion_retirada: ['confirmacion_retirada', 'user.updated'],
  eliminada: ['licencia_eliminada', 'user.updated'],
};

interface Difference {
  userId: number;
  licenseId: number;
  before?: Card | null;
  after?: Card | null;
  by: Actor;
}

/** A license's values, summary and actor, as the audit record holds them. */
export function auditOf({ userId, licenseId, before, after, by }: Difference): Omit<AuditEntry, 'kind'> {
  const valuesOf = (card?: Card | null): object | undefined =>
    card
      ? {
          licencia_id: licenseId,
          licencia_tipo: card.type_id,
          licencia_tipo_nombre: card.type_name,
          licencia_numero: card.number,
          licencia_primer_anio: card.first_year,
          licencia_fecha_vencimiento: card.expires_on,
          licencia_confirmada: card.confirmed,
          foto_id: card.photo_id,
        }
      : undefined;
  const dates = new Set([before, after].flatMap((card) => (card ? [card.expires_on ?? '-'] : [])));
  const detail = `${(after ?? before)?.type_name}: ${[...dates].join(' -> ')}`;
  return { ...by, userId, detail, before: valuesOf(before), after: valuesOf(after) };
}

export async function reportChange(tx: Queryable, change: Reported, difference: Difference): Promise<void> {
  const [kind, event] = EVENTS[change];
  await recordEvent(tx, { ...auditOf(difference), kind });
  await (event === 'user.updated'
    ? announce(tx, event, difference.userId, { campos: ['licencias'] })
    : announceLicenses(tx, event, [difference.licenseId]));
}
