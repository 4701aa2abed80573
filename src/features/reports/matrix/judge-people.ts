// Who is in the matrix of a day, and how each stands. Its pages, its workbook and the pack all come from here.
import type { Manager } from '../../../core/access/manager.js';
import { readDepartmentNames } from '../../../core/catalogs/queries.js';
import { licenseDaysOf } from '../../../core/papers/license-states.js';
import type { Services } from '../../../core/services.js';
import { readRecords, readRules } from '../../../core/standing/read.js';
import type { PersonRecord, Rules } from '../../../core/standing/record.js';
import { type Standing, standingOn } from '../../../core/standing/standing.js';
import { stateOf } from '../../../core/standing/summary.js';
import { dayAsWritten } from '../../../platform/calendar.js';
import { type Among, hasName, type Person, type Position, readPeople } from './read-people.js';

/** Small, because no other request is served while a batch is judged. */
const BATCH = 100;
/** A page ends after looking at this many, so that a filter which few people meet holds up no request. */
const MOST_LOOKED_AT = 1000;

/** Who asks about which day, and what is the same for everyone on it. */
export interface View {
  manager: Manager;
  day: string;
  today: string;
  licenseDays: number;
  rules: Rules;
  departmentName: (id: number) => string;
}

export async function readView(
  { db, calendar, config }: Services,
  manager: Manager,
  asked?: string,
): Promise<View> {
  const today = calendar.today();
  return {
    manager,
    day: dayAsWritten(asked) ?? today,
    today,
    licenseDays: licenseDaysOf(config),
    rules: await readRules(db),
    departmentName: await readDepartmentNames(db),
  };
}

export interface Judged {
  person: Person;
  record: PersonRecord;
  standing: Standing;
}

/** Leaves out anyone who has been erased since `people` were read. */
export async function judge(
  { db, calendar }: Services,
  { rules, day, licenseDays }: View,
  people: readonly Person[],
): Promise<Judged[]> {
  const records = await readRecords(
    db,
    calendar,
    people.map(({ id }) => id),
  );
  return people.flatMap((person) => {
    const record = records.get(person.id);
    return record ? { person, record, standing: standingOn(record, rules, { day, licenseDays }) } : [];
  });
}

export const isInSight = ({ manager: { departments } }: View, person: Person): boolean =>
  departments?.some((id) => person.departments.includes(id)) ?? true;

/** A supervisor whom he has left finds him only by name or code, so that a search reveals nothing newer about him. */
const isFound = (view: View, { text }: Among, person: Person): boolean =>
  !text || (person.matchesText && isInSight(view, person)) || hasName(person, text);

export interface Filter extends Among {
  states?: string[];
  kindId?: number;
  withFormerPeople: boolean;
}

/** Someone who left on the day itself may have driven that morning. */
const hadLeft = ({ impedimentos, fecha, registro_desde }: Standing): boolean =>
  impedimentos.some(
    ({ causa, desde }) => causa === 'de_baja' && (desde !== fecha || desde === registro_desde),
  );

const belongs = (
  standing: Standing,
  { departments, jobId, states, kindId, withFormerPeople }: Filter,
): boolean =>
  standing.fecha >= standing.registro_desde &&
  (withFormerPeople || !hadLeft(standing)) &&
  (!departments || departments.includes(standing.departamento_id)) &&
  (!jobId || jobId === standing.puesto_id) &&
  (!states || states.includes(stateOf(standing))) &&
  (!kindId || standing.papeles.some(({ papel_tipo }) => papel_tipo === kindId));

export interface JudgedPage {
  rows: Judged[];
  /** Where the next page begins. Absent after the last. */
  next?: Position;
}

export async function judgePage(
  services: Services,
  view: View,
  filter: Filter,
  { after, size }: { after?: Position; size: number },
): Promise<JudgedPage> {
  const rows: Judged[] = [];
  for (let lookedAt = 0; lookedAt < MOST_LOOKED_AT;) {
    // Reads one more than the page holds, to learn whether another page follows.
    const limit = lookedAt === 0 ? Math.min(size + 1, BATCH) : BATCH;
    const people = await readPeople(services.db, filter, after, limit);
    const found = people.filter((person) => isFound(view, filter, person));
    rows.push(...(await judge(services, view, found)).filter(({ standing }) => belongs(standing, filter)));
    if (rows.length > size) return { rows: rows.slice(0, size), next: rows[size - 1]?.person };
    if (people.length < limit) return { rows };
    [after, lookedAt] = [people.at(-1), lookedAt + limit];
  }
  return { rows, next: after };
}
