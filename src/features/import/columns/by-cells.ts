// Mends what headings alone get wrong, by the first rows below them.
import { NOTE_LIMITS } from '../../../core/users/notes.js';
import { looksLikeDate, readDate } from '../../../platform/spreadsheet/dates.js';
import type { Table } from '../../../platform/spreadsheet/table.js';
import { searchKey } from '../../../platform/text.js';
import { CODE, DEPARTMENT, EMAIL, FULL_NAMES, isTyped, MEND_HEADINGS, NAMES } from '../fields.js';
import type { Answers, Office } from '../office.js';
import { readAlias, readName } from '../row/catalog-names.js';
import { saysNone } from '../row/cells.js';
import { hasSurnamesFirst } from '../row/names.js';
import { isPending } from '../row/papers.js';
import { DECISIVE } from './check-columns.js';
import { type Column, giveFields, hasField, isExport, mayHoldSecret, readHeadings } from './columns.js';
import { SHEET_NAME } from './headings.js';
import { mentions, paperMeaning, suggestionFor } from './paper-headings.js';
import { FIT, keyOf } from './vocabulary.js';

const TWO_WORDS = /^\D+\s\D+$/;
const STATUS = /^((in)?activ[oa]|(de )?(alta|baja)$|suspendid[oa])/i;
const THREE_WORDS = /^\S+\s+\S+\s+\S/;
/** A column of whole numbers under such a heading is a row count or a formula's result, and is not worth keeping. */
const COUNTS =
  /^((no?|nro|num|numero|corr|correlativo|item|orden)?\W*$|(dias|meses|anos|edad|antiguedad|faltan|vence en)\b)/;

/**
 * Every supervisor and key can read own fields, so a column that may tell a test's result, a criminal record or the
 * reason for a hold never becomes one.
 */
const SENSITIVE = /result|doping|droga|alcohol|toxicol|suspen|antecedente|^motivo$/;
const LEAST_PAST_DAYS = 3;

type Cells = (column: Column) => string[];

const mostly = <Cell>(cells: Cell[], test: (cell: Cell) => unknown): boolean =>
  cells.filter(test).length > cells.length / 2;
const withValues = (cells: string[]): string[] => cells.filter((cell) => !saysNone(cell) && !isPending(cell));

/**
 * A sheet may have a depot and a "Departamento", and the latter may be where each person lives. The column whose values
 * are our departments wins. If both are, the one whose departments have our people wins, and then the one whose
 * departments were added later.
 */
function settleDepartment(
  columns: Column[],
  cellsOf: Cells,
  { catalogs, staffed }: Office,
  answers: Answers,
): void {
  const rivals = columns.filter(({ candidates, fit }) => candidates[0] === DEPARTMENT && fit > FIT.doubtful);
  const scored = rivals
    .toSorted((a, b) => b.fit - a.fit)
    .map((column) => {
      const ids = cellsOf(column).flatMap((cell) => {
        const named = readName(cell, catalogs.departamentos);
        return (
          readAlias(cell, DEPARTMENT, answers.aliases) ??
          (named && 'value' in named ? named.value : undefined) ??
          []
        );
      });
      return { column, ids, staffed: ids.filter((id) => staffed.includes(id)).length };
    });
  const best = scored.reduce(
    (held, depot) => {
      if (depot.column.fit !== FIT.fair || held.column.fit > FIT.good || depot.staffed < held.staffed)
        return held;
      const isLater = depot.ids.length > 0 && Math.min(...depot.ids) > Math.max(...held.ids);
      return depot.staffed > held.staffed || depot.ids.length > held.ids.length || isLater ? depot : held;
    },
    scored[0] ?? { column: columns[0] as Column, ids: [], staffed: 0 },
  );
  // A depot column that names none of our departments gives way to a department that was given for the whole file.
  const isOverruled = best.ids.length === 0 && typeof answers.department === 'number';
  for (const column of rivals) {
    const isDepot = column.fit === FIT.fair;
    column.isOutdone = column !== best.column && (isDepot || best.column.fit === FIT.fair);
    if (column.isOutdone || (isDepot && isOverruled)) column.candidates = [];
  }
}

/** Expiries that are all past are more likely days of issue. Days of issue that are mostly to come are expiries. */
function areInDoubt(
  cells: string[],
  { mayBeIssue, isRemembered, candidates }: Column,
  today: string,
): boolean {
  if (!mayBeIssue && !(isRemembered && candidates[0] === 'papelEmision')) return false;
  // For each date, whether it is still to come in each order in which it can be read.
  const toCome = cells
    .filter(looksLikeDate)
    .map((cell) =>
      (['day-first', 'month-first'] as const)
        .map((order) => readDate(cell, { order, timeZone: 'UTC', isBirth: false }))
        .flatMap((day) => ('value' in day ? (day.value ?? '') > today : [])),
    );
  if (mayBeIssue) return toCome.length >= LEAST_PAST_DAYS && !toCome.flat().includes(true);
  return mostly(toCome, (orders) => orders.includes(true) && !orders.includes(false));
}

function settleByCells(column: Column, cells: string[], { catalogs, today }: Office): void {
  const {
    candidates: [field],
    fit,
  } = column;
  if (field && isTyped(field) && fit < FIT.good && !cells.every(saysNone) && !cells.some(looksLikeDate)) {
    const isTicked =
      fit > FIT.fair && mostly(cells, (cell) => isPending(cell) || /^(s[ií]|x|no|n\/a)$/i.test(cell));
    if (!isTicked || field === 'otraLicenciaVence') column.candidates = [];
  }
  if (areInDoubt(cells, column, today))
    Object.assign(column, { candidates: ['papelVence', 'papelEmision'], fit: FIT.doubtful });
  const isType = (cell: string): boolean =>
    /\p{L}/u.test(cell) && readName(cell, catalogs.tipos_licencia) !== undefined;
  const isBareLicense = fit === FIT.doubtful && keyOf(column.heading).startsWith('lic');
  if (isBareLicense && column.candidates.includes('licenciaTipo') && mostly(withValues(cells), isType))
    Object.assign(column, { candidates: ['licenciaTipo'], fit: FIT.fair });
}

function refine(column: Column, columns: Column[], cells: string[]): Column {
  const { field, fit, heading, candidates } = column;
  const fullName = hasSurnamesFirst(cells) ? 'apellidosYNombres' : 'nombreCompleto';
  if (fit >= FIT.exact)
    return fit === FIT.exact && field === 'nombreCompleto' ? { ...column, field: fullName } : column;
  const isSpare = field && FULL_NAMES.includes(field) && NAMES.every((name) => hasField(columns, name));
  // In another service's export, a bare "Código", "Cargo" or "Notas" may be of anything.
  if (isSpare || ([CODE, 'puesto', 'nota'].includes(field ?? '') && fit === FIT.fair && isExport(columns)))
    return { ...column, field: undefined };
  if (field === 'nombreCompleto') return { ...column, field: fullName };
  // With no surnames beside it, "Nombre" or "Piloto" holds the whole name. "Nombres" may be two given names.
  const isName = field ? field === 'usuarioNombre' : candidates[0] === 'nombreCompleto';
  const whole = /nombres|primer|first/i.test(heading) ? THREE_WORDS : TWO_WORDS;
  if (
    isName &&
    !hasField(columns, 'usuarioApellido', ...FULL_NAMES) &&
    mostly(cells, (cell) => whole.test(cell))
  )
    return { ...column, field: fullName, candidates: [], fit: FIT.fair };
  const mayBeAddresses =
    !field && !hasField(columns, EMAIL) && mostly(cells, (cell) => /\S@\S+\.\S/.test(cell));
  if (mayBeAddresses) return { ...column, candidates: [EMAIL] };
  const mayBeStatus =
    !field && !hasField(columns, 'estado', 'activo') && mostly(cells, (cell) => STATUS.test(cell));
  return mayBeStatus ? { ...column, candidates: ['estado'] } : column;
}

/**
 * Handles the columns that no field has taken. One of dates is suggested as a kind of paper, and one that the office
 * typed can become an own field.
 */
function takeOthers(
  columns: Column[],
  cellsOf: Cells,
  table: Table,
  { keepsOthers }: Answers,
  { privateKinds }: Office,
): void {
  const ours = columns[0]?.heading === MEND_HEADINGS[0] ? [SHEET_NAME, ...MEND_HEADINGS] : [SHEET_NAME];
  const kept = new Set(
    columns.filter(({ field }) => field === 'otroDato').map(({ heading }) => keyOf(heading)),
  );
  for (const column of columns) {
    const [{ index, heading, field, fit, candidates }, cells] = [column, cellsOf(column)];
    if (field || fit >= FIT.exact || !heading.trim() || mayHoldSecret(column) || ours.includes(heading))
      continue;
    if (mostly(withValues(cells), looksLikeDate) && column.typeId === undefined)
      column.suggestion = suggestionFor(heading);
    const isCount =
      COUNTS.test(searchKey(heading.trim()).replace(/[º°]/, 'o')) &&
      mostly(cells, (cell) => Number.isInteger(Number(cell.replace(',', '.'))));
    const isInDoubt = candidates.some(
      (one) => isTyped(one) || [...DECISIVE, ...NAMES, EMAIL, DEPARTMENT, 'estado'].includes(one),
    );
    const isPrivate =
      SENSITIVE.test(searchKey(heading.trim())) ||
      privateKinds.some((kind) => mentions(heading, kind.name) || paperMeaning(heading, { kinds: [kind] }));
    if (!keepsOthers || isPrivate || isCount || isInDoubt || table.computed?.includes(index)) continue;
    if (kept.size < NOTE_LIMITS.fields && !kept.has(keyOf(heading))) column.field = 'otroDato';
    kept.add(keyOf(heading));
  }
}

export function columnsOf(
  headings: string[],
  table: Table,
  above: number,
  answers: Answers,
  office: Office,
): Column[] {
  const below = table.top.slice(above + 1);
  const cellsOf: Cells = ({ index }) => below.flatMap((row) => row[index]?.trim().slice(0, 300) || []);
  const read = readHeadings(headings, answers.choices ?? [], office);
  for (const column of read) settleByCells(column, cellsOf(column), office);
  settleDepartment(read, cellsOf, office, answers);
  const given = giveFields(read);
  const columns = given.map((column) => refine(column, given, cellsOf(column)));
  takeOthers(columns, cellsOf, table, answers, office);
  return columns.map((column) =>
    column.field && isTyped(column.field) ? column : { ...column, typeId: undefined },
  );
}
