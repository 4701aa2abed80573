// What a row says of a license that the office's record does not.
import { sameCard } from '../../../core/licenses/compare.js';
import { claimOnType, type LicenseClaim } from '../../../core/licenses/keep-claim.js';
import { isFarAway } from '../../../core/reviews/remarks.js';
import { dayAsWritten } from '../../../platform/calendar.js';
import { type Cause, cause } from '../../../platform/spreadsheet/causes.js';
import { EXPIRY, type Field, type Form } from '../fields.js';
import { compact } from '../person/keys.js';
import type { Account, Card } from '../person/queries.js';
import type { Rules } from '../row/read-row.js';
import { type Catalogs, changeOf, type Comparison, shown } from './judgment.js';

/** A row's filled license cells, of a known type. */
export type Listed = Partial<Card> & Pick<Card, 'type_id'>;

const FIELD_OF: Record<keyof Card, Field> = {
  type_id: 'licenciaTipo',
  number: 'licenciaNumero',
  first_year: 'licenciaPrimerAnio',
  expires_on: EXPIRY,
};
/** In Guatemala, each of these types allows what those before it do. */
const RANKS = ['C', 'B', 'A'];

export function cardOf(form: Partial<Form>): Partial<Card> {
  const cells = {
    type_id: form.licenciaTipo,
    number: form.licenciaNumero,
    first_year: form.licenciaPrimerAnio,
    expires_on: dayAsWritten(form[EXPIRY]),
  };
  return Object.fromEntries(Object.entries(cells).filter(([, value]) => (value ?? null) !== null));
}

/** The cells that differ from `held`. Spaces and dashes in a number make no difference. */
export function unlike(cells: Partial<Card>, held: Partial<Card> | undefined): (keyof Card)[] {
  const isSame = (name: keyof Card): boolean =>
    cells[name] === held?.[name] ||
    (name === 'number' && compact(cells.number) !== '' && compact(cells.number) === compact(held?.number));
  return (Object.keys(cells) as (keyof Card)[]).filter((name) => !isSame(name));
}

/** The license of a type as the office has it, which an open claim has not changed. */
export function acceptedLicense(account: Account | undefined, typeId: number): Card | undefined {
  const claim = claimOnType(account?.reviews ?? [], typeId);
  if (!claim) return account?.cards.find(({ type_id }) => type_id === typeId);
  if (!claim.accepted) return undefined;
  const { type_id, number, first_year, expires_on } = claim.accepted;
  return { type_id, number, first_year, expires_on };
}

/** The license that a row means: that of its type or, if it names none, the account's only one. */
export function heldLicense(form: Partial<Form>, account: Account): Card | undefined {
  const type = form.licenciaTipo;
  if (type) return acceptedLicense(account, type) ?? account.cards.find(({ type_id }) => type_id === type);
  const [only, ...others] = account.cards;
  if (!only || others.length > 0 || unlike(cardOf(form), only).includes('number')) return undefined;
  return acceptedLicense(account, only.type_id) ?? only;
}

function noteClaim({ claimed }: LicenseClaim, type: string, changes: Card | undefined): Cause {
  if (changes && sameCard(changes, claimed))
    return cause(
      `bears out the person's own change to license ${type}, which is therefore accepted`,
      `La lista coincide con lo que la persona cambió en su licencia ${type}, así que queda aceptado`,
    );
  return cause(
    `the person's own change to license ${type} is not undone: it waits for review, against the office's date`,
    `No se deshace lo que la persona cambió en su licencia ${type}: sigue por revisar, frente a la fecha de la oficina`,
  );
}

export function compareLicense(cells: Listed, account: Account | undefined, rules: Rules): Comparison<Card> {
  const { catalogs, today } = rules.facts;
  const held = acceptedLicense(account, cells.type_id);
  const claim = claimOnType(account?.reviews ?? [], cells.type_id);
  if (!claim) return compareCards(cells, held, catalogs);
  // Beside a claim, the office's record takes no first year, and no date that would itself need a review.
  const comparison = compareCards(cells, held, catalogs);
  const { changes } = comparison;
  const taken = changes && !sameCard(changes, held) && !isFarAway(changes.expires_on, today);
  const note = noteClaim(
    claim,
    shown('licenciaTipo', cells.type_id, catalogs).es,
    taken ? changes : undefined,
  );
  return { ...(taken ? comparison : { causes: [] }), notes: [...comparison.notes, note] };
}

function compareCards(cells: Listed, held: Card | undefined, catalogs: Catalogs): Comparison<Card> {
  const changed = unlike(cells, held);
  if (changed.length === 0) return { causes: [], notes: [] };
  const card = { first_year: null, expires_on: null, ...held } as Card;
  for (const name of changed) Object.assign(card, { [name]: cells[name] });
  const type = shown('licenciaTipo', card.type_id, catalogs).es;
  if (!held)
    return {
      changes: card,
      causes: [cause(`adds license ${type}`, `Agrega la licencia ${type}`)],
      notes: [],
    };

  // The license was renewed after the list was made, so the list's other cells are of the old card too.
  if (card.expires_on && held.expires_on && card.expires_on < held.expires_on) {
    const [kept, listed] = [
      shown(EXPIRY, held.expires_on, catalogs),
      shown(EXPIRY, card.expires_on, catalogs),
    ];
    const stale = cause(
      `license ${type} is left as it is: it expires on ${kept.en}, and the list has the earlier ${listed.en}`,
      `La licencia ${type} queda igual: vence el ${kept.es}, y la lista trae una fecha anterior, ${listed.es}`,
    );
    return { causes: [], notes: [stale] };
  }
  const suffix = cause(` of license ${type}`, ` (licencia ${type})`);
  const causes = changed.map((name) => changeOf(FIELD_OF[name], [held[name], card[name]], catalogs, suffix));
  return { changes: card, causes, notes: [] };
}

/** Someone who moves up from C to B has the B in its place, and would be reminded of the expired C for ever. */
export function noteReplaced(card: Partial<Card>, others: Partial<Card>[], { facts }: Rules): Cause[] {
  const typeOf = ({ type_id }: Partial<Card>): string => shown('licenciaTipo', type_id, facts.catalogs).es;
  const rankOf = (each: Partial<Card>): number => RANKS.indexOf(typeOf(each).replace(/^tipo /i, ''));
  const replaces = (higher: Partial<Card>, lower: Partial<Card>): boolean =>
    rankOf(lower) >= 0 &&
    rankOf(higher) > rankOf(lower) &&
    (lower.expires_on ?? facts.today) < facts.today &&
    (higher.expires_on ?? '') >= facts.today;
  return others.flatMap((other) => {
    const [higher, lower] = replaces(card, other) ? [card, other] : [other, card];
    if (!replaces(higher, lower)) return [];
    return cause(
      `license ${typeOf(lower)} has expired, and ${typeOf(higher)} seems to replace it: if so, remove it`,
      `La licencia ${typeOf(lower)} está vencida, y la ${typeOf(higher)} parece reemplazarla: si es así, quítela en la página de la persona`,
    );
  });
}
