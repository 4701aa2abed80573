// What a row says of a person's job, note and own fields. As with any field, only what the list has changed applies.
import { NOTE_LIMITS, type OwnField, ownFieldKey } from '../../../core/users/notes.js';
import { quoted } from '../../../platform/spreadsheet/causes.js';
import { isSlipOf } from '../../../platform/text.js';
import { LABELS } from '../fields.js';
import type { Account } from '../person/queries.js';
import { jobKey, oneLine } from '../row/extras.js';
import type { Row, Rules } from '../row/read-row.js';
import { about, nameOfField, say } from '../wording.js';
import { changeOf, type Changes, type Comparison, leftOf } from './judgment.js';

interface Cell {
  field: 'puesto' | 'nota' | 'otroDato';
  /** The key under which the list's value is remembered. */
  key: string;
  name?: string;
  values: [ours: string, theirs: string];
  changes: Changes;
}

function compare(
  { field, key, name, values, changes }: Cell,
  account: Account | undefined,
  rules: Rules,
): Comparison {
  const [ours, theirs] = values;
  const { catalogs } = rules.facts;
  const said = { fields: { [key]: theirs } };
  const what = name ? { en: quoted(name), es: name } : nameOfField(field);
  // A cell is cut and tidied as it is read, which alone is no change.
  if (ours === theirs || oneLine(oneLine(ours).slice(0, NOTE_LIMITS.note)) === theirs) return { said };
  if (account?.said.fields[key] === theirs && !rules.listWins)
    return { said, notes: [leftOf(field, values, catalogs, what)] };
  return { changes, said, causes: [changeOf(field, values, catalogs, what)], kinds: [name ?? LABELS[field]] };
}

function compareJob(job: string, account: Account | undefined, rules: Rules): Comparison {
  const { jobs, rules: asked } = rules.office;
  const ours = jobs.find(({ id }) => id === account?.job_id);
  const listed = jobs.find(({ nombre }) => nombre === job);
  const asks = (id?: number): boolean =>
    asked.requirements.some(({ jobId, until }) => jobId === id && !until);
  const [own, other] = [jobKey(ours?.nombre ?? ''), jobKey(job)];
  // A misspelled job is a new one, which asks for nothing. Another row, or an earlier file, may have added it.
  const mayBeSlip = !listed || isSlipOf(own, other) || own.startsWith(other);
  if (asks(ours?.id) && !asks(listed?.id) && mayBeSlip && !rules.listWins)
    return { notes: [about('puesto', say('unknownJob', { name: job }))] };
  return compare(
    { field: 'puesto', key: 'puesto', values: [ours?.nombre ?? '', job], changes: { job } },
    account,
    rules,
  );
}

/** What a manager has written stays, and the list's new words follow it. */
function compareNote(listed: string, account: Account | undefined, rules: Rules): Comparison {
  const [ours, before] = [account?.notes.nota ?? '', account?.said.fields.nota];
  const added = typeof before === 'string' && ` · ${before}`;
  const hers = added && ` · ${ours}`.endsWith(added) ? ours.slice(0, -added.length) : ours;
  const replaces = !hers || rules.listWins === true || rules.isOwnReport === true;
  if (listed === before ? !rules.listWins : !replaces && hers.includes(listed))
    return { said: { fields: { nota: listed } } };
  const note = replaces ? listed : `${hers} · ${listed}`;
  if (note.length > NOTE_LIMITS.note) return { notes: [about('nota', say('noRoom'))] };
  const comparison = compare(
    { field: 'nota', key: 'nota', values: [ours, note], changes: { note } },
    undefined,
    rules,
  );
  return { ...comparison, said: { fields: { nota: listed } } };
}

function compareOwnFields(listed: OwnField[], account: Account | undefined, rules: Rules): Comparison[] {
  const stored = new Map(account?.notes.otros_datos.map(({ nombre, valor }) => [ownFieldKey(nombre), valor]));
  let room = NOTE_LIMITS.fields - stored.size;
  return listed.map((field) => {
    const [{ nombre: name, valor }, key] = [field, ownFieldKey(field.nombre)];
    // A column that has become a paper's is no longer a field.
    if (!valor)
      return stored.has(key) && !rules.isOwnReport
        ? { changes: { ownFields: [field] }, causes: [say('nowPaper', { name })] }
        : {};
    if (!stored.has(key) && room-- <= 0)
      return {
        notes: [
          say('aboutColumn', { heading: name, what: say('tooManyFields', { most: NOTE_LIMITS.fields }) }),
        ],
      };
    const values: Cell['values'] = [stored.get(key) ?? '', valor];
    return compare(
      { field: 'otroDato', key: `dato ${key}`, name, values, changes: { ownFields: [field] } },
      account,
      rules,
    );
  });
}

export const compareExtras = (
  { job, note, ownFields }: Row,
  account: Account | undefined,
  rules: Rules,
): Comparison[] => [
  job ? compareJob(job, account, rules) : {},
  ...compareOwnFields(ownFields, account, rules),
  note ? compareNote(note, account, rules) : {},
];
