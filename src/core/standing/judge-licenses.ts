import type { Schemas } from '../../contract/types.js';
import { cardsOn, type DayCard, faultOfCard, invalidSince, reasonOf } from './cards.js';
import { type Cause, faultOfPaper, type Finding, licenseName } from './causes.js';
import { askedSince, type PersonDay } from './day.js';
import type { Requirement } from './record.js';

export interface LicenseQuestion {
  /** Only these count, and any one is enough. Undefined means any type. */
  types?: number[];
  /** How many days before its expiry a license counts as due. */
  licenseDays: number;
}

interface Judgment {
  licenses: Schemas['AcceptedLicense'][];
  required: Schemas['RequiredLicense'][];
  bars: Finding[];
  warnings: Cause[];
}

export const isAmong = (types: readonly number[] | undefined, typeId: number): boolean =>
  types?.includes(typeId) ?? true;

/** Driving always takes a valid license. Each requirement of a license type must be met as well. */
export function judgeLicenses(person: PersonDay, { types, licenseDays }: LicenseQuestion): Judgment {
  const { record, rules, day } = person;
  const cards = cardsOn(
    record.papers.filter(({ kindId }) => kindId === null),
    day,
  );
  const claims = record.openClaims.filter(({ isLicense, from }) => isLicense && from <= day);
  const required = person.requirements.filter(({ kindId }) => kindId === null);
  const hasDrivingJob = person.requirements.some(({ jobId, blocks }) => jobId !== null && blocks);
  const asked = cards.filter(({ card }) => isAmong(types, card.licencia_tipo));

  const faults = new Map<DayCard, Cause>();
  for (const held of cards) {
    const fault = faultOfCard(held, day, licenseDays);
    const { licencia_tipo: type, licencia_tipo_nombre: name } = held.card;
    const details = {
      licencia_tipos: [type],
      fecha: held.expiry,
      desde: invalidSince(held),
      por_revisar: claims.some(({ typeId }) => typeId === type),
      exigido: required.some(({ licenseTypes }) => licenseTypes.includes(type)),
    };
    if (fault) faults.set(held, faultOfPaper(`Licencia ${name}`, fault, details));
  }

  /** Why he has no valid license of any of these types. Empty if he has one. */
  function unmet(anyOf: number[] | undefined, requirement?: Requirement): Finding[] {
    const held = cards.filter(({ card }) => isAmong(anyOf, card.licencia_tipo));
    if (held.some(({ isValid }) => isValid)) return [];
    const claimed = claims.filter(({ typeId }) => isAmong(anyOf, typeId));
    const missing = faultOfPaper(licenseName(anyOf ?? [], rules), 'falta', {
      licencia_tipos: anyOf ?? [],
      desde: askedSince(person, requirement ? [requirement] : []),
      por_revisar: claimed.length > 0,
      exigido: requirement !== undefined || hasDrivingJob,
    });
    const causes = held.length > 0 ? held.flatMap((one) => faults.get(one) ?? []) : [missing];
    return causes.map((cause) => ({ cause, reason: reasonOf(held, claimed, day) }));
  }

  const unmetAmong = (blocks: boolean): Finding[] =>
    required.flatMap((one) => (one.blocks === blocks ? unmet(one.licenseTypes, one) : []));
  const ofHisJob = unmetAmong(true);
  // "He lacks a license" adds nothing to "he lacks a license of type A".
  const ofDriving = unmet(types).filter(
    ({ cause }) => cause.licencia_tipos.length > 0 || ofHisJob.length === 0,
  );
  return {
    licenses: asked.map(({ card, from, isValid, wasKnown }) => ({
      ...card,
      vigente: isValid,
      cuenta_desde: from,
      anotada_despues: isValid && !wasKnown,
    })),
    required: required.map(({ licenseTypes, blocks }) => ({
      nombre: licenseName(licenseTypes, rules),
      licencia_tipos: licenseTypes,
      bloquea: blocks,
      cumple: unmet(licenseTypes).length === 0,
    })),
    bars: [...ofDriving, ...ofHisJob],
    warnings: [
      ...unmetAmong(false).map(({ cause }) => cause),
      ...asked.flatMap((held) => faults.get(held) ?? []),
    ],
  };
}
