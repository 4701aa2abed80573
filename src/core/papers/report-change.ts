// What the audit record and the webhooks are told. Both speak of a paper's latest values, a claim included.
import type { Queryable } from '../../platform/postgres/database.js';
import { type AuditEntry, recordEvent } from '../audit/queries.js';
import type { Actor } from '../policy/actor.js';
import type { Card } from '../reviews/review.js';
import { announce, announceAll, announceLicenses } from '../webhooks/announce.js';
import { sameCard } from './compare.js';
import type { Decision, Occasion } from './decide.js';
import { type Change, latestCard } from './paper.js';

type Reported = Exclude<Change, 'inicial' | 'aceptada' | 'rechazada' | 'deshecha'>;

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
  /** The day on which `after` began, if the change gave one. */
  firstDay?: string | null;
  by: Actor;
}

/** A license's values, summary and actor, as the audit record holds them. */
export function auditOf({
  userId,
  licenseId,
  before,
  after,
  firstDay,
  by,
}: Difference): Omit<AuditEntry, 'kind'> {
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
  return {
    ...by,
    userId,
    detail,
    before: valuesOf(before),
    after: firstDay ? { ...valuesOf(after), vigente_desde: firstDay } : valuesOf(after),
  };
}

async function reportChange(tx: Queryable, change: Reported, difference: Difference): Promise<void> {
  const [kind, event] = EVENTS[change];
  await recordEvent(tx, { ...auditOf(difference), kind });
  await (event === 'user.updated'
    ? announce(tx, event, difference.userId, { campos: ['licencias'] })
    : announceLicenses(tx, event, [difference.licenseId]));
}

function editOf(
  before: Card | null,
  after: Card | null,
  { entries: [entry] }: Decision,
): Reported | undefined {
  if (!before || !after) return before ? 'eliminada' : after ? 'agregada' : undefined;
  if (entry?.change === 'renovada' && after.expires_on !== before.expires_on) return 'renovada';
  const isSame =
    sameCard(before, after) && before.first_year === after.first_year && before.photo_id === after.photo_id;
  return isSame && entry?.detail !== 'primer_dia' ? undefined : 'corregida';
}

function verdictOf(before: Card | null, after: Card | null, { act }: Decision): Reported | undefined {
  if (!after) return undefined;
  if (act.name === 'accept') return after.confirmed ? 'confirmada' : undefined;
  const wasConfirmed = sameCard(before, after) && before?.confirmed === true;
  if (!('confirmed' in act) || act.confirmed !== !wasConfirmed) return undefined;
  return act.confirmed ? 'confirmada' : 'confirmacion_retirada';
}

export async function reportLicense(
  tx: Queryable,
  licenseId: number,
  decision: Decision,
  { userId, by }: Occasion,
): Promise<void> {
  const { act } = decision;
  const [before, after] = [latestCard(decision.before), latestCard(decision.after)];
  const difference = { userId, licenseId, before, after, firstDay: decision.entries[0]?.firstDay, by };
  if (act.name === 'undo') {
    const audit = auditOf({ ...difference, before: before ?? (after ? null : decision.entries[0]?.card) });
    await recordEvent(tx, {
      ...audit,
      kind: 'entrada_deshecha',
      after: { ...audit.after, motivo: act.reason },
    });
  }
  // A rejection gets its audit event when its review is settled.
  if (act.name === 'undo' || act.name === 'reject')
    return announce(tx, 'user.updated', userId, { campos: ['licencias'] });

  const [edit, verdict] = [editOf(before, after, decision), verdictOf(before, after, decision)];
  if (edit) await reportChange(tx, edit, difference);
  if (verdict && after)
    await reportChange(tx, verdict, { ...difference, before: { ...after, confirmed: !after.confirmed } });
}

const PAPER_EVENTS: Record<
  Reported,
  [AuditEntry['kind'], 'paper.updated' | 'paper.renewed' | 'paper.confirmed']
> = {
  agregada: ['papel_agregado', 'paper.updated'],
  renovada: ['papel_renovado', 'paper.renewed'],
  corregida: ['papel_modificado', 'paper.updated'],
  confirmada: ['papel_confirmado', 'paper.confirmed'],
  confirmacion_retirada: ['papel_modificado', 'paper.updated'],
  eliminada: ['papel_eliminado', 'paper.updated'],
};

/** The events of another paper hold no number, file or reason, because its kind may be made reserved later. */
export async function reportPaper(
  tx: Queryable,
  id: number,
  decision: Decision,
  { userId, by }: Occasion,
): Promise<void> {
  const { act, entries } = decision;
  const [before, after] = [latestCard(decision.before), latestCard(decision.after)];
  const card = after ?? before ?? entries[0]?.card;
  if (!card) return;
  const paper = { papel_id: id, papel_tipo: card.type_id, papel_tipo_nombre: card.type_name };
  const valuesOf = (one: Card | null): object | undefined =>
    one ? { ...paper, papel_fecha_vencimiento: one.expires_on } : undefined;
  const record = (kind: AuditEntry['kind']): Promise<number> =>
    recordEvent(tx, {
      ...by,
      kind,
      userId,
      detail: card.type_name,
      before: valuesOf(before),
      after: valuesOf(after),
    });
  const more = {
    ...paper,
    papel_fecha_vencimiento: after?.expires_on ?? null,
    por_revisar: decision.after.claim !== null,
  };

  if (act.name === 'undo' || act.name === 'reject' || act.name === 'accept') {
    await record(
      ({ undo: 'papel_deshecho', reject: 'papel_rechazado', accept: 'papel_aceptado' } as const)[act.name],
    );
    const type = act.name === 'accept' && after?.confirmed ? 'paper.confirmed' : 'paper.updated';
    return announceAll(tx, [{ userId, type, more }]);
  }
  const changes = [editOf(before, after, decision), verdictOf(before, after, decision)].flatMap(
    (change) => change ?? [],
  );
  for (const change of changes) await record(PAPER_EVENTS[change][0]);
  await announceAll(
    tx,
    changes.map((change) => ({ userId, type: PAPER_EVENTS[change][1], more })),
  );
}
