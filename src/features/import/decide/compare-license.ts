// What a row says of a license that the office's record does not.
import { expiresLater, sameNumber } from '../../../core/papers/compare.js';
import { type Hearing, hearList, type Listed, type Reason } from '../../../core/papers/hear-list.js';
import { NO_PAPER, officeCard, paperOfType } from '../../../core/papers/paper.js';
import { dayAsWritten } from '../../../platform/calendar.js';
import { type Cause, cause } from '../../../platform/spreadsheet/causes.js';
import { EXPIRY, type Field, type Form } from '../fields.js';
import { type Account, type Card, latestCards } from '../person/queries.js';
import type { Rules } from '../row/read-row.js';
import { type Catalogs, changeOf, type Comparison, leftOf, shown } from './judgment.js';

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
    name === 'number' ? sameNumber(cells.number, held?.number) : cells[name] === held?.[name];
  return (Object.keys(cells) as (keyof Card)[]).filter((name) => !isSame(name));
}

/** The license of a type as the office has it, which an open claim has not changed. */
export const acceptedLicense = (account: Account | undefined, typeId: number): Card | undefined =>
  officeCard(paperOfType(account?.papers ?? [], typeId) ?? NO_PAPER) ?? undefined;

/** The license that a row means: that of its type or, if it names none, the account's only one. */
export function heldLicense(form: Partial<Form>, account: Account): Card | undefined {
  const [type, cards] = [form.licenciaTipo, latestCards(account)];
  if (type) return acceptedLicense(account, type) ?? cards.find(({ type_id }) => type_id === type);
  const [only, ...others] = cards;
  if (!only || others.length > 0 || unlike(cardOf(form), only).includes('number')) return undefined;
  return acceptedLicense(account, only.type_id) ?? only;
}

function noteClaim(cells: Listed, { paper: { claim }, left }: Hearing, type: string): Cause[] {
  if (!claim || claim.byOffice) return [];
  const agrees =
    !claim.isRemoval && Object.values(left).includes('openClaim') && unlike(cells, claim.card).length === 0;
  return [
    agrees
      ? cause(
          `agrees with the person's own change to license ${type}, which still waits for a manager to accept it`,
          `La lista coincide con lo que la persona cambió en su licencia ${type}, pero falta que un encargado lo acepte`,
        )
      : cause(
          `the person's own change to license ${type} is not undone: it waits for review, against the office's date`,
          `No se deshace lo que la persona cambió en su licencia ${type}: sigue por revisar, frente a la fecha de la oficina`,
        ),
  ];
}

const WHY: Partial<Record<Reason, Cause>> = {
  earlierCard: cause('is that of an earlier card', 'es la de una licencia anterior'),
  neverAccepted: cause('was claimed, and never accepted', 'se declaró, y no fue aceptada'),
  unlikely: cause('is too far away', 'es demasiado lejana'),
  retyped: cause('is of a license that now has another type', 'es de una licencia que ahora tiene otro tipo'),
};

/** What the row says that is not taken. The note on an open claim speaks for what is left because of it. */
function noteLeft(cells: Listed, { paper, held, left }: Hearing, type: string, catalogs: Catalogs): Cause[] {
  const reasons = (Object.entries(left) as [keyof Card, Reason][]).filter(
    ([, reason]) => reason !== 'openClaim',
  );
  const [kept, listed] = [
    shown(EXPIRY, held?.expires_on, catalogs),
    shown(EXPIRY, cells.expires_on, catalogs),
  ];
  const [, ofDate] = reasons.find(([cell]) => cell === 'expires_on') ?? [];
  if (ofDate === 'earlierDate')
    return [
      cause(
        `license ${type} is left as it is: it expires on ${kept.en}, and the list has the earlier ${listed.en}`,
        `La licencia ${type} queda igual: vence el ${kept.es}, y la lista trae una fecha anterior, ${listed.es}`,
      ),
    ];
  const why = ofDate && WHY[ofDate];
  if (why)
    return [
      cause(
        `license ${type} is ${held ? 'left as it is' : 'not added'}: the list's date, ${listed.en}, ${why.en}`,
        `La licencia ${type} ${held ? 'queda igual' : 'no se agrega'}: la fecha de la lista, ${listed.es}, ${why.es}`,
      ),
    ];
  if (!held && paper.claim) return [];
  if (!held && reasons.length > 0)
    return [
      cause(
        `license ${type} is not added again: the list repeats it, and it is no longer on record here`,
        `La licencia ${type} no se agrega de nuevo: la lista la repite, y aquí ya no está`,
      ),
    ];
  return reasons.map(([cell]) =>
    leftOf(FIELD_OF[cell], [held?.[cell], cells[cell]], catalogs, suffixOf(type)),
  );
}

const OLD_LIST = cause(
  'this goes back to a date that the license had before: make sure that the list is not an old one',
  'Vuelve a una fecha que la licencia ya tuvo: asegúrese de que no es una lista vieja',
);

const suffixOf = (type: string): Cause => cause(` of license ${type}`, ` (licencia ${type})`);

export function compareLicense(row: Listed, account: Account | undefined, rules: Rules): Comparison<Card> {
  const { catalogs, today } = rules.facts;
  const accepted = acceptedLicense(account, row.type_id);
  const cells =
    accepted && sameNumber(row.number, accepted.number) ? { ...row, number: accepted.number } : row;
  const remembered = account?.said.licenses[cells.type_id];
  const hearing = hearList(account?.papers ?? [], cells, { remembered, wins: rules.listWins, today });
  const [{ held, act }, type] = [hearing, shown('licenciaTipo', cells.type_id, catalogs).es];
  const notes = [...noteLeft(cells, hearing, type, catalogs), ...noteClaim(cells, hearing, type)];
  if (!act) return { causes: [], notes };
  const { values } = act;
  const isTakenBack =
    held &&
    expiresLater(held, values) &&
    hearing.paper.entries.some(({ card }) => card.expires_on === values.expires_on);
  if (isTakenBack) notes.push(OLD_LIST);
  const causes = held
    ? unlike(cells, held)
        .filter((cell) => values[cell] !== held[cell])
        .map((cell) => changeOf(FIELD_OF[cell], [held[cell], values[cell]], catalogs, suffixOf(type)))
    : [cause(`adds license ${type}`, `Agrega la licencia ${type}`)];
  return { changes: values, causes, notes };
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
