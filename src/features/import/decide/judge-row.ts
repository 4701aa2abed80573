// Compares each part of a row with what is stored, and applies those parts that the options allow.
import { ADMINISTRATOR } from '../../../core/catalogs/roles.js';
import { dpiKey } from '../../../core/users/identities.js';
import { NOTHING_SAID, type Said, withSaid } from '../../../core/users/listed.js';
import type { Cause } from '../../../platform/spreadsheet/causes.js';
import { DEPARTMENT, type Form, LABELS } from '../fields.js';
import { keysOf } from '../person/keys.js';
import type { Account } from '../person/queries.js';
import type { Person } from '../person/roster.js';
import type { ListedPaper } from '../row/papers.js';
import type { Row, Rules } from '../row/read-row.js';
import type { Outcome, Situation } from '../verdict.js';
import { joined, say } from '../wording.js';
import { compareExtras } from './compare-extras.js';
import {
  acceptedLicense,
  comparePaper,
  compareWords,
  noteReplaced,
  paperKey,
  unlike,
} from './compare-paper.js';
import { cellsAbout, COLUMNS, comparePerson, differing } from './compare-person.js';
import { judgeHold, judgeLeavingDay, judgeReturn } from './judge-status.js';
import { type Changes, type Comparison, mergeChanges } from './judgment.js';

export interface Judgment {
  outcome: Outcome;
  changes?: Changes;
  causes: Cause[];
  notes: Cause[];
  kinds?: string[];
  said?: Said;
  /** The ways in which this row would have its person counted. */
  situations?: (Situation | undefined)[];
}

/**
 * Anyone can verify an address of their own and type a driver's DPI. So a verified address vouches for an account
 * only to the row that has that address.
 */
export function isStranger(account: Account, row: Row): boolean {
  const { accepted, email_verified, supervised, form } = account;
  if (accepted || supervised.length > 0 || form.usuarioRolId === ADMINISTRATOR) return false;
  return !email_verified || keysOf(form).email !== keysOf(row.form).email;
}

export const judgmentOf = (outcome: Outcome, parts: Comparison[]): Judgment => ({
  outcome,
  changes: mergeChanges(parts),
  causes: parts.flatMap(({ causes }) => causes ?? []),
  notes: parts.toReversed().flatMap(({ notes }) => notes ?? []),
  said: parts.reduce((all, { said }) => withSaid(all, { ...NOTHING_SAID, ...said }), NOTHING_SAID),
  situations: parts.map(({ situation }) => situation),
});

/** Names what differs in an account that is not updated. The password cannot be compared, since a login replaces its hash. */
function differences(
  account: Account,
  listed: Partial<Form>,
  papers: ListedPaper[],
  others: Comparison[],
): Cause[] {
  const hasOtherLicense = papers.some(
    ({ kind, card }) => !kind && card && unlike(card, acceptedLicense(account, card.type_id)).length > 0,
  );
  const names = others.flatMap((part) => part.kinds ?? []).map((kind) => kind.replace(/:[^:]*$/, ''));
  const isOfLicense = (name: string): boolean =>
    name.startsWith('Licencia') && !papers.some(({ kind }) => kind?.name === name);
  const fields = [
    ...differing(listed, account.form).map((field) => ({ en: COLUMNS[field], es: LABELS[field] })),
    ...(hasOtherLicense ? [{ en: 'license', es: 'Licencia' }] : []),
    ...names.filter((name) => !isOfLicense(name)).map((name) => ({ en: name, es: name })),
  ];
  return fields.length > 0 ? [say('differs', { id: account.id, fields: joined(fields) })] : [];
}

function remarksOn(
  row: Row,
  { account, earlier }: Partial<Person>,
  changes: Changes | undefined,
  papers: ListedPaper[],
  rules: Rules,
): Cause[] {
  const others = earlier
    ? Object.values(earlier.licenses)
    : (account?.licenses ?? []).flatMap(({ accepted }) => accepted ?? []);
  // A type that is only claimed replaces nothing.
  const typeId = papers.find(({ kind, card }) => !kind && card)?.typeId ?? 0;
  const held =
    changes?.papers?.find(({ kind, values }) => !kind && values.type_id === typeId)?.values ??
    acceptedLicense(account, typeId);
  const department = account?.form[DEPARTMENT];
  const isElsewhere =
    account && row.form[DEPARTMENT] === undefined && (rules.department ?? department) !== department;
  return [...(held ? noteReplaced(held, others, rules) : []), ...(isElsewhere ? [say('elsewhere')] : [])];
}

/** `papers` are those that no earlier row of the person had. Of any other cell too, the first row's value counts. */
export function judgeRow(
  row: Row,
  person: Person | undefined,
  papers: ListedPaper[],
  rules: Rules,
): Judgment {
  const { account, earlier } = person ?? {};
  const listed = Object.fromEntries(
    Object.entries(row.form).filter(([field]) => !(field in (earlier?.said ?? {}))),
  );
  const applies = !account || rules.update === true;
  if (account && isStranger(account, row)) {
    const [causes, notes] = applies
      ? [[], [say('notAccepted')]]
      : [differences(account, listed, papers, []), []];
    return { outcome: 'skipped', causes, notes, situations: ['unaccepted'] };
  }

  // In Guatemala, a license has its holder's DPI for a number.
  const number =
    row.form.licenciaNumero ??
    dpiKey(row.form.usuarioDpi ?? earlier?.said.usuarioDpi ?? account?.form.usuarioDpi);
  const ofPapers = papers.flatMap((paper) => [
    comparePaper(paper, account, rules, number),
    compareWords(paper, account, rules),
  ]);
  // A row that puts a hold has its expiries remembered. A row with an earlier expiry must be older than that hold.
  const dates = papers.flatMap((paper) =>
    paper.card?.expires_on ? [[`suspendido con ${paperKey(paper)}`, paper.card.expires_on] as const] : [],
  );
  const isOld =
    rules.seemsOld === true || dates.some(([key, day]) => day < (account?.said.fields[key] ?? ''));
  const others = [
    ...ofPapers,
    ...compareExtras(
      { ...row, ...(earlier && { job: undefined, note: undefined, ownFields: [] }) },
      account,
      rules,
    ),
    judgeHold(row, person ?? {}, rules, isOld),
    row.isHeld ? { said: { fields: Object.fromEntries(dates) } } : {},
  ];
  const status = earlier ? [] : [judgeReturn(row, account, rules), judgeLeavingDay(row, account, rules)];
  // A row that is taken also says that its person has not left.
  const present = { said: { fields: { deshabilitado: false } } };
  if (!person) {
    const create = { [DEPARTMENT]: rules.department ?? undefined, ...row.form };
    const quiet = others.map((part) =>
      (part.changes?.papers ?? part.changes?.job ?? part.changes?.ownFields ?? part.changes?.note)
        ? { ...part, causes: [] }
        : part,
    );
    return judgmentOf('imported', [
      { changes: { create }, said: { fields: cellsAbout(row.form) }, situation: 'new' },
      ...quiet,
      ...status,
      present,
    ]);
  }

  const compared = [comparePerson(listed, account, rules), ...others];
  // What is not applied now must still be news to the run that will apply it.
  const unapplied = (stored: Account): Comparison[] => [
    {
      causes: differences(stored, listed, papers, others),
      said: { fields: cellsAbout(listed, differing(listed, stored.form)) },
    },
    ...others.map(({ said, changes, notes }) => ((changes ?? notes?.length) ? {} : { said })),
  ];
  const judged = judgmentOf('skipped', [
    ...(account && !applies ? unapplied(account) : compared),
    ...status,
    present,
  ]);
  const wanted = mergeChanges(compared);
  return {
    ...judged,
    outcome: !judged.changes ? 'skipped' : account ? 'updated' : 'imported',
    notes: [...judged.notes, ...remarksOn(row, person, wanted, papers, rules)],
    kinds: account && [...new Set(compared.flatMap(({ kinds }) => kinds ?? []))],
    situations: [wanted ? 'changed' : 'unchanged', ...(judged.situations ?? [])],
  };
}
