// The whole sheet: one row a person, in columns that an import reads back as they are.
import { readPage } from '../../contract/page.js';
import { recordEvent } from '../../core/audit/queries.js';
import type { PaperType } from '../../core/catalogs/paper-types.js';
import { issueDayOf } from '../../core/papers/first-day.js';
import { shownRemarks } from '../../core/papers/listed-words.js';
import { officeCard, type Paper } from '../../core/papers/paper.js';
import type { Actor } from '../../core/policy/actor.js';
import {
  licenseHeading,
  NOT_IMPORTED,
  OWN_FIELD,
  paperHeading,
  UNDATED,
  VERSION,
} from '../../core/reports/sheet-headings.js';
import type { Card } from '../../core/reviews/review.js';
import type { Services } from '../../core/services.js';
import { readRules } from '../../core/standing/read.js';
import { ownFieldKey } from '../../core/users/notes.js';
import type { Cell } from '../../platform/spreadsheet/write-table.js';
import { asWorkbook } from '../../platform/spreadsheet/write-workbook.js';
import type { Turns } from './download-turns.js';
import { readSheetPeople, readUsedColumns, type SheetPerson } from './sheet-people.js';
import { type Columns, readTable, yesOrNo } from './table.js';

const dayCell = (day: string | null | undefined): Cell => (day ? { day } : null);

const PERSON: Columns<SheetPerson> = {
  'Código de empleado': (person) => person.employee_code,
  Nombres: (person) => person.first_name,
  Apellidos: (person) => person.last_name,
  Departamento: (person) => person.department,
  Puesto: (person) => person.job,
  Estado: (person) => (person.disabled ? 'De baja' : 'Activo'),
  'Fecha de baja': (person) => dayCell(person.leaves_on),
  DPI: (person) => person.dpi,
  'Tipo de documento': (person) => person.document_type,
  NIT: (person) => person.nit,
  'Fecha de nacimiento': (person) => dayCell(person.birth_date),
  Celular: (person) => person.phone,
  'Acepta WhatsApp': (person) => yesOrNo(person.whatsapp_consent),
  Correo: (person) => person.email,
  Usuario: (person) => person.login,
};

const hasClaim = ({ claim }: Paper): boolean => claim !== null;

const FOR_READING: Columns<SheetPerson> = {
  'Puede conducir': ({ standing }) => yesOrNo(standing.puede_conducir),
  Impedimentos: ({ standing }) => standing.impedimentos.map(({ texto }) => texto).join('; '),
  Anotaciones: ({ remarks }) => shownRemarks(remarks).join('; '),
  'Papeles por revisar': ({ licenses, papers }) => [...licenses, ...papers].filter(hasClaim).length || null,
  'Aceptado por la oficina': (person) => yesOrNo(person.is_accepted),
  Rol: (person) => person.role,
  Supervisa: (person) => person.supervised,
};

const cardOf = (papers: Paper[], typeId: number): Card | undefined =>
  papers.flatMap((paper) => officeCard(paper) ?? []).find(({ type_id }) => type_id === typeId);

function expiryCell({ licenses, papers, remarks }: SheetPerson, typeId: number, kind?: PaperType): Cell {
  const card = cardOf(kind ? papers : licenses, typeId);
  const remark = remarks.find((one) => one.typeId === typeId && one.isLicense === !kind);
  if (card && kind?.expires === false) return dayCell(card.expires_on) ?? yesOrNo(true);
  return dayCell(card?.expires_on) ?? remark?.words ?? (card && UNDATED);
}

const licenseColumns = (id: number, name: string): Columns<SheetPerson> => ({
  [licenseHeading(name, 'otraLicenciaNumero')]: ({ licenses }) => cardOf(licenses, id)?.number,
  [licenseHeading(name, 'otraLicenciaPrimerAnio')]: ({ licenses }) => cardOf(licenses, id)?.first_year,
  [licenseHeading(name, 'otraLicenciaVence')]: (person) => expiryCell(person, id),
});

const paperColumns = (kind: PaperType): Columns<SheetPerson> => ({
  [paperHeading(kind.name, 'papelNumero')]: ({ papers }) => cardOf(papers, kind.id)?.number,
  [paperHeading(kind.name, 'papelEmision')]({ papers }) {
    const paper = papers.find((one) => one.kind?.id === kind.id && one.accepted && !one.claim?.byOffice);
    return dayCell(paper && issueDayOf({ ...paper, claim: null }));
  },
  [paperHeading(kind.name, 'papelVence')]: (person) => expiryCell(person, kind.id, kind),
});

function ownColumns(names: string[]): Columns<SheetPerson> {
  const byKey = new Map(names.map((name) => [ownFieldKey(name), name]));
  return Object.fromEntries(
    [...byKey].map(([key, name]) => [
      name + OWN_FIELD,
      ({ notes }: SheetPerson) => notes.otros_datos.find(({ nombre }) => ownFieldKey(nombre) === key)?.valor,
    ]),
  );
}

export async function downloadSheet(
  services: Services,
  by: Actor,
  turns: Turns,
): Promise<AsyncIterable<Uint8Array>> {
  const { db } = services;
  const [rules, used] = await turns.first(
    async () => [await readRules(db), await readUsedColumns(db)] as const,
  );
  const parts: Columns<SheetPerson>[] = [
    PERSON,
    ...[...rules.licenseNames]
      .filter(([id]) => used.licenseTypes.includes(id))
      .map((type) => licenseColumns(...type)),
    ...[...rules.kinds.values()].filter(({ retired_on }) => !retired_on).map(paperColumns),
    ownColumns(used.ownFields),
    { Observaciones: ({ notes }) => notes.nota },
    ...Object.entries(FOR_READING).map(([heading, cell]) => ({ [heading + NOT_IMPORTED]: cell })),
    { [VERSION]: ({ version }) => version },
  ];
  const table = await readTable(
    Object.fromEntries(parts.flatMap((part) => Object.entries(part))),
    (cursor, size) =>
      readPage(
        size,
        (limit) => readSheetPeople(services, rules, { after: Number(cursor ?? 0), limit }),
        ({ id }) => id,
      ),
    turns,
  );
  await recordEvent(db, { ...by, kind: 'hoja_descargada' });
  return asWorkbook(table, { name: 'Personas' });
}
