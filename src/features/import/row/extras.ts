// A row's job, note and own fields.
import { OWN_FIELD, VERSION } from '../../../core/reports/sheet-headings.js';
import { NOTE_LIMITS, type OwnField } from '../../../core/users/notes.js';
import { type Cause, shortened } from '../../../platform/spreadsheet/causes.js';
import type { Reading } from '../../../platform/spreadsheet/dates.js';
import type { Layout } from '../columns/layout.js';
import type { Sheet } from '../columns/sheet.js';
import { soundOf } from '../columns/vocabulary.js';
import { say } from '../wording.js';
import { plain, readAlias } from './catalog-names.js';
import { damageOf, plainText, saysNone } from './cells.js';

const MOST_NEW_JOBS = 200;

/** The jobs that a file adds, each in its first spelling. */
export type NewJobs = Map<string, string>;

export interface Extras {
  /** By its name in the catalog, or as it would be added. */
  job?: string;
  note?: string;
  /** The version that the person had when the whole sheet was downloaded. Other files have none. */
  version?: number;
  /** A field with an empty value is to be removed, because its column is now read as a paper's. */
  ownFields: OwnField[];
}

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+|\p{Cs}/gu, ' ').trim();
export const jobKey = (name: string): string => soundOf(plain(name).replace(/ (de|del|la|el)(?= )/g, ''));

export function readJob(cell: string, { office, answers }: Layout, newJobs: NewJobs): Reading<string> {
  const text = oneLine(shortened(plainText(cell)));
  const [key, aliased, problem] = [jobKey(text), readAlias(text, 'puesto', answers.aliases), damageOf(text)];
  if (problem) return { problem };
  if (!/\p{L}/u.test(key) || saysNone(text)) return { value: undefined };
  const known =
    office.jobs.find(({ id, nombre }) => (aliased ? id === aliased : nombre === oneLine(cell))) ??
    office.jobs.find(({ nombre }) => jobKey(nombre) === key);
  if (!known && !newJobs.has(key) && newJobs.size < MOST_NEW_JOBS) newJobs.set(key, text);
  const value = known?.nombre ?? newJobs.get(key);
  return value ? { value } : { problem: say('tooManyJobs', { most: MOST_NEW_JOBS }) };
}

export function readExtras(cells: string[], sheet: Sheet, notes: Cause[]): Extras {
  const extras: Extras = { ownFields: [] };
  for (const { field, index, heading, typeId } of sheet.columns) {
    const cell = cells[index] ?? '';
    const nombre =
      oneLine(heading.replace(OWN_FIELD, '').slice(0, NOTE_LIMITS.name)) || `Columna ${index + 1}`;
    const remark = (what: Cause): unknown => notes.push(say('aboutColumn', { heading: nombre, what }));
    if (heading === VERSION) extras.version = Number(cell) || undefined;
    if (typeId !== undefined) extras.ownFields.push({ nombre, valor: '' });
    if (field !== 'puesto' && field !== 'nota' && field !== 'otroDato') continue;
    const [text, damage] = [oneLine(plainText(cell)), damageOf(plainText(cell))];
    const reading =
      field === 'puesto'
        ? readJob(cell, sheet, sheet.newJobs)
        : damage
          ? { problem: damage }
          : { value: text };
    if ('problem' in reading) remark(say('notTaken', { why: reading.problem }));
    else if (field === 'puesto') extras.job = reading.value;
    else if (text) {
      const [whole, most] =
        field === 'nota'
          ? [extras.note ? `${extras.note} · ${text}` : text, NOTE_LIMITS.note]
          : [text, NOTE_LIMITS.value];
      if (whole.length > most) remark(say('cut', { most }));
      if (field === 'nota') extras.note = oneLine(whole.slice(0, most));
      else extras.ownFields.push({ nombre, valor: oneLine(whole.slice(0, most)) });
    }
  }
  return extras;
}
