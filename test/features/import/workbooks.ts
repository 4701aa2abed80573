import escape from 'escape-html';
import { strToU8, zipSync } from 'fflate';

const links = (pairs) =>
  `<Relationships>${pairs.map(([type, target], n) => `<Relationship Id="r${n}" Type="urn:x/${type}" Target="${target}"/>`).join('')}</Relationships>`;

/** A cell is its text, or `{ xml }` as it is. */
export const sheetOf = (rows) =>
  rows
    .map(
      (cells) =>
        `<row>${cells.map((cell) => cell.xml ?? `<c t="inlineStr"><is><t>${escape(cell)}</t></is></c>`).join('')}</row>`,
    )
    .join('\n');

/** `sheets` has each sheet's rows by its name, which starts with "_" for a hidden one. */
export function workbook(sheets, { properties = '', strings = '', styles = '', merges = [], level } = {}) {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, n) => `<sheet name="${name}" r:id="r${n}" ${name[0] === '_' ? 'state="hidden"' : ''}/>`,
  );
  const parts = {
    '_rels/.rels': links([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook>${properties}<sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links([
      ...names.map((_, n) => ['worksheet', `worksheets/s${n}.xml`]),
      ['sharedStrings', '/xl/sharedStrings.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet>${styles}</styleSheet>`,
    ...Object.fromEntries(
      names.map((name, n) => [
        `xl/worksheets/s${n}.xml`,
        `<x:worksheet><x:sheetData>${sheets[name]}</x:sheetData>${merges.map((ref) => `<x:mergeCell ref="${ref}"/>`).join('')}</x:worksheet>`,
      ]),
    ),
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), { level }),
  );
}
