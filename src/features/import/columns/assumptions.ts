// What was taken for granted in reading a file, said before its rows.
import { type Cause, quoted, shortened } from '../../../platform/spreadsheet/causes.js';
import { counted } from '../../../platform/text.js';
import { DEPARTMENT, EMAIL, EXPIRY, FULL_NAMES, LICENSE_FIELDS, LOGIN } from '../fields.js';
import { say } from '../wording.js';
import { hasField } from './columns.js';
import type { SheetOptions } from './layout.js';
import type { Sheet } from './sheet.js';
import { FIT, keyOf } from './vocabulary.js';

export function assumptionsOf(sheet: Sheet, options: SheetOptions): Cause[] {
  const { table, sheetNames, sheetsRead, columns, dateOrder } = sheet;
  const { rowCount, hiddenCount, answers, remembered, office } = sheet;
  const others = sheetNames
    .filter((name) => !sheetsRead.includes(name))
    .map(quoted)
    .join(', ');
  const department = office.catalogs.departamentos.find(({ id }) => id === answers.department);
  const keys = columns.map(({ heading }) => keyOf(shortened(heading)));
  const gone = remembered?.headings?.filter((heading) => !keys.includes(keyOf(heading))) ?? [];
  const taken = columns.find(({ field, fit }) => field === DEPARTMENT && fit < FIT.exact)?.heading;
  const hasColumn = (typeId: number, part: string): boolean =>
    columns.some((one) => one.typeId === typeId && one.field === part);
  return [
    sheet.seemsOld && say('oldFile'),
    remembered && say('remembered'),
    gone.length > 0 && say('otherHeadings', { names: gone.map(quoted).join(', ') }),
    department && options.department === undefined && say('department', { name: department.nombre }),
    others &&
      (answers.allSheets
        ? say('sheetsLeftOut', { others })
        : say('oneSheet', { name: table.name ?? '', others })),
    ...columns.map(({ heading, isOutdone }) => isOutdone && taken && say('outdone', { taken, heading })),
    rowCount + hiddenCount === 0 && say('nobodyBelow'),
    hiddenCount > 0 &&
      say('hiddenRows', {
        rows: { en: counted(hiddenCount, 'hidden row'), es: counted(hiddenCount, 'fila') },
      }),
    hasField(columns, ...FULL_NAMES) && say('fullNames'),
    !hasField(columns, EMAIL) && say('noAddresses'),
    hasField(columns, EMAIL) &&
      !hasField(columns, LOGIN) &&
      say('noLogins', { unless: sheet.everyRowHasAddress ? '' : ', si lo tiene' }),
    dateOrder &&
      dateOrder !== (options.dateOrder ?? remembered?.dateOrder) &&
      say('dateOrder', { order: say(dateOrder) }),
    hasField(columns, ...LICENSE_FIELDS) &&
      !hasField(columns, EXPIRY, 'otraLicenciaVence') &&
      columns.some(({ field }) => !field || field === 'otroDato') &&
      say('noExpiries'),
    ...columns.map(({ heading, suggestion }) => suggestion && say('unwatched', { heading })),
    ...office.kinds.map(
      ({ id, name, expires, months }) =>
        expires &&
        !months &&
        hasColumn(id, 'papelEmision') &&
        !hasColumn(id, 'papelVence') &&
        say('noMonths', { name }),
    ),
  ].filter((assumption) => typeof assumption === 'object');
}
