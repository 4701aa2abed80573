import type { Schemas } from '../../contract/types.js';
import type { PaperType } from '../catalogs/paper-types.js';
import { covers } from '../papers/terms.js';
import { cardsOn, faultOfCard, invalidSince, reasonOf } from './cards.js';
import { type Cause, excusedUntil, faultOfPaper, type Finding } from './causes.js';
import { askedSince, type PersonDay } from './day.js';

interface Judgment {
  paper: Schemas['PaperStanding'];
  bar?: Finding;
  warning?: Cause;
}

/** Undefined for a kind that he neither needs, holds nor claims, and for one that was retired by that day. */
export function judgePaper(person: PersonDay, kind: PaperType): Judgment | undefined {
  const { record, day } = person;
  const required = person.requirements.filter(({ kindId }) => kindId === kind.id);
  const cards = cardsOn(
    record.papers.filter(({ kindId }) => kindId === kind.id),
    day,
    kind.expires,
  );
  const claims = record.openClaims.filter(
    ({ isLicense, typeId, from }) => !isLicense && typeId === kind.id && from <= day,
  );
  const [held] = cards;
  const isRetired = kind.retired_on !== null && kind.retired_on <= day;
  if (required.length === 0 && (isRetired || (!held && claims.length === 0))) return undefined;

  const fault = held ? faultOfCard(held, day, kind.warning_days) : 'falta';
  const waivers = record.rulings.filter((ruling) => ruling.kindId === kind.id && covers(ruling, day));
  const excusedTo = waivers
    .flatMap(({ lastDay }) => lastDay ?? [])
    .sort()
    .at(-1);
  // A report judges each paper many times, and spreading another object into this one would double its time.
  const paper = {
    papel_tipo: kind.id,
    papel_tipo_nombre: kind.name,
    exigido: required.length > 0,
    por_revisar: claims.length > 0,
    papel_id: held?.card.licencia_id ?? null,
    estado: fault ?? 'vigente',
    papel_fecha_vencimiento: held?.expiry ?? null,
    cuenta_desde: held?.from ?? null,
    aceptada: held?.card.aceptada ?? null,
    anotada_despues: Boolean(held?.isValid && !held.wasKnown),
    bloquea: required.some(({ blocks }) => blocks),
    dispensado_hasta: excusedTo ?? null,
  };
  if (!fault || (!held && !paper.exigido)) return { paper };

  const desde = held ? invalidSince(held) : askedSince(person, required);
  const { papel_tipo, papel_tipo_nombre, exigido, por_revisar, papel_fecha_vencimiento: fecha } = paper;
  const cause = faultOfPaper(kind.name, fault, {
    papel_tipo,
    papel_tipo_nombre,
    exigido,
    por_revisar,
    fecha,
    desde,
  });
  if (held?.isValid) return { paper, warning: cause };
  if (excusedTo) return { paper, warning: excusedUntil(cause, excusedTo) };
  if (!paper.bloquea) return { paper, warning: cause };
  return { paper, bar: { cause, reason: reasonOf(cards, claims, day, kind.expires) } };
}
