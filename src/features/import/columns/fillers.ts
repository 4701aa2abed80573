// The rows below a header that are no people.
import { isFilled } from '../../../platform/spreadsheet/table.js';
import { searchKey } from '../../../platform/text.js';
import { DEPARTMENT, type Field, FULL_NAMES, HAS_LICENSE, isExtra, NAMES, STATUS_FIELDS } from '../fields.js';
import { readName } from '../row/catalog-names.js';
import type { Column } from './columns.js';
import { SHEET_NAME } from './headings.js';
import type { Layout } from './layout.js';
import { keyOf } from './vocabulary.js';

/** A template's spare rows may have these filled in ahead, by hand or by a formula. */
const PREFILLED: Field[] = [DEPARTMENT, HAS_LICENSE, ...STATUS_FIELDS];
const NOTHING = /^[\s0–—-]*$/;
const FOOTER =
  /^((sub|gran )?total(es)?|suma|(elaborado|revisado|autorizado) por|firma|fuente|notas?:|observaciones|vo\.? ?bo)(?!\p{L})/u;
const VACANT =
  /^((plaza|puesto) )?(vacante|(por|pendiente de|a) (contratar|asignar|definir)|sin (asignar|piloto))\b/;
/** Alone in its row, a text that starts so heads a group. */
const GROUP =
  /^(bodega|predio|sede|sucursal|agencia|planta|turno|ruta|zona|region|area|grupo|departamento|depto|flota|personal|(piloto|ayudante|repartidore?|motorista|conductore?|chofere?|supervisore?|activo|inactivo|baja)s)\b/;
/** An address, a phone, a DPI or a date. */
const OF_A_PERSON = /@|(\d[ /.-]?){8}/;

function isFooter(cells: string[], personal: Column[]): boolean {
  const start = searchKey(cells.find(isFilled)?.trim().slice(0, 30) ?? '');
  // A row of totals may add up any column, that of the DPI too.
  const telling = /^total(es)?:?$/.test(start) ? /@/ : OF_A_PERSON;
  return FOOTER.test(start) && !personal.some(({ index }) => telling.test(cells[index] ?? ''));
}

/**
 * Returns a test for a row that is no person: an empty or spare row, a total, a signature, a group's title, a vacancy,
 * or the header again.
 */
export function fillerTest({ columns, table, above, height, office }: Layout): (cells: string[]) => boolean {
  const read = columns.filter(({ field, heading }) => field && !isExtra(field) && heading !== SHEET_NAME);
  const personal = read.filter(({ field }) => field && !PREFILLED.includes(field));
  const name = columns.find(({ field }) => field && [...FULL_NAMES, ...NAMES].includes(field))?.index ?? -1;
  const headers = table.top
    .slice(above + 1 - height, above + 1)
    .map((cells) => read.map(({ index }) => ({ index, key: keyOf(cells[index] ?? '') })));
  return (cells) => {
    const [first, ...others] = personal
      .map(({ index }) => cells[index] ?? '')
      .filter((cell) => !NOTHING.test(cell));
    const saysMore = columns.some(
      ({ field, index, typeId }) =>
        (typeId ?? (field && STATUS_FIELDS.includes(field))) && isFilled(cells[index] ?? ''),
    );
    const textOf = (cell = ''): string => searchKey(cell.trim().slice(0, 100));
    return (
      first === undefined ||
      (others.length === 0 &&
        !saysMore &&
        (GROUP.test(textOf(first)) ||
          readName(textOf(first), office.catalogs.departamentos) !== undefined)) ||
      VACANT.test(textOf(cells[name])) ||
      headers.some((keys) => keys.every(({ index, key }) => keyOf(cells[index] ?? '') === key)) ||
      isFooter(cells, personal)
    );
  };
}
