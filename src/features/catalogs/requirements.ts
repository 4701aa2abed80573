import { sql } from 'slonik';
import { requireDayWithin } from '../../contract/day-range.js';
import { invalidField } from '../../contract/errors.js';
import { fault } from '../../contract/faults.js';
import type { Schemas } from '../../contract/types.js';
import { managerOf } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { type AuditEntry, recordEvent } from '../../core/audit/queries.js';
import { requireJob } from '../../core/catalogs/jobs.js';
import { requirePaperType } from '../../core/catalogs/paper-types.js';
import { readDepartmentNames } from '../../core/catalogs/queries.js';
import type { Actor } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { licenseName } from '../../core/standing/causes.js';
import { readRules } from '../../core/standing/read.js';
import type { Requirement } from '../../core/standing/record.js';
import { changeRules } from '../../core/standing/refresh.js';
import { addDays, addMonths, dayAsWritten } from '../../platform/calendar.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import { idRow } from '../../platform/sql.js';
import { noSuchEntry } from './errors.js';
import { previewRequirement } from './preview-requirement.js';

type Shown = Schemas['Requirement'];

const MOST_MONTHS_AHEAD = 24;
const NEITHER = fault(
  'required',
  'is required, unless licenciaTipos is given',
  'Elija un papel o una licencia',
);
const BOTH = fault('not_allowed', 'cannot go with papelTipo', 'Elija un papel o una licencia, no ambos');

async function readRequirements(db: Queryable): Promise<Shown[]> {
  const [rules, nameOf] = [await readRules(db), await readDepartmentNames(db)];
  return rules.requirements.map(({ id, kindId, licenseTypes, jobId, departmentId, blocks, from, until }) => ({
    id,
    papel_tipo: kindId,
    licencia_tipos: licenseTypes,
    nombre: rules.kinds.get(kindId ?? 0)?.name ?? licenseName(licenseTypes, rules),
    puesto_id: jobId,
    puesto_nombre: rules.jobNames.get(jobId ?? 0) ?? null,
    departamento_id: departmentId,
    departamento_nombre: departmentId === null ? null : nameOf(departmentId),
    bloquea: blocks,
    desde: from,
    hasta: until && addDays(until, -1),
  }));
}

async function requirementOf(
  tx: Queryable,
  form: Schemas['RequirementRequest'],
  today: string,
): Promise<Omit<Requirement, 'id'>> {
  const licenseTypes = [...new Set(form.licenciaTipos)].sort((a, b) => a - b);
  if (!form.papelTipo && licenseTypes.length === 0) throw invalidField('papelTipo', NEITHER);
  if (form.papelTipo && licenseTypes.length > 0) throw invalidField('licenciaTipos', BOTH);
  const from = dayAsWritten(form.desde) ?? today;
  requireDayWithin('desde', from, today, addMonths(today, MOST_MONTHS_AHEAD));
  if (form.papelTipo) await requirePaperType(tx, form.papelTipo);
  await requireJob(tx, form.puestoId);
  return {
    kindId: form.papelTipo ?? null,
    licenseTypes,
    jobId: form.puestoId ?? null,
    departmentId: form.departamentoId ?? null,
    blocks: form.bloquea ?? true,
    from,
    until: null,
  };
}

function record(tx: Queryable, by: Actor, kind: AuditEntry['kind'], requirement: Shown): Promise<number> {
  const { nombre, puesto_nombre: job, departamento_nombre: department, bloquea } = requirement;
  const detail = `${nombre}, de ${[job, department].filter(Boolean).join(' en ') || 'todos'}: ${bloquea ? 'impide conducir' : 'solo advierte'}`;
  return recordEvent(tx, { ...by, kind, detail });
}

/** Ends the current requirements that `which` picks. One that never applied to a past day is deleted. */
export async function endRequirements(
  tx: Queryable,
  which: (one: Shown) => boolean,
  today: string,
  by: Actor,
): Promise<void> {
  for (const one of (await readRequirements(tx)).filter((each) => each.hasta === null && which(each))) {
    await tx.query(
      one.desde < today
        ? statement`UPDATE requirements SET until = ${today} WHERE id = ${one.id}`
        : statement`DELETE FROM requirements WHERE id = ${one.id}`,
    );
    await record(tx, by, 'requisito_terminado', one);
  }
}

async function readRequirement(tx: Queryable, id: number): Promise<Shown> {
  const found = (await readRequirements(tx)).find((one) => one.id === id);
  if (!found) throw noSuchEntry();
  return found;
}

type Ids = 'listRequirements' | `${'add' | 'preview' | 'end'}Requirement`;

export function requirementHandlers(services: Services): Handlers<Ids> {
  const { db, calendar } = services;
  return {
    listRequirements: async () => ({ status: 200, body: { requisitos: await readRequirements(db) } }),

    previewRequirement: async ({ body }) => ({
      status: 200,
      body: await previewRequirement(services, await requirementOf(db, body, calendar.today())),
    }),

    addRequirement: (request) =>
      db.transaction(async (tx) => {
        const today = calendar.today();
        await changeRules(tx);
        const { kindId, licenseTypes, jobId, departmentId, blocks, from } = await requirementOf(
          tx,
          request.body,
          today,
        );
        const columns = sql.fragment`paper_type_id, license_type_ids, job_id, department_id, blocks`;
        const values = sql.fragment`${kindId}::int, ${sql.array(licenseTypes, 'int4')}, ${jobId}::int, ${departmentId}::int, ${blocks}::boolean`;
        const same = await tx.maybeOne(sql.type(idRow)`
          SELECT id FROM requirements WHERE (${columns}) IS NOT DISTINCT FROM (${values})
            AND until IS NULL AND greatest(since, ${today}::date) = ${from}::date LIMIT 1`);
        if (same) return { status: 201, body: await readRequirement(tx, same.id) };
        const { id } = await tx.one(
          sql.type(
            idRow,
          )`INSERT INTO requirements (${columns}, since) VALUES (${values}, ${from}) RETURNING id`,
        );
        const added = await readRequirement(tx, id);
        await record(tx, managerOf(request).by, 'requisito_agregado', added);
        return { status: 201, body: added };
      }),

    endRequirement: (request) =>
      db.transaction(async (tx) => {
        await changeRules(tx);
        const { id } = await readRequirement(tx, request.params.id);
        await endRequirements(tx, (one) => one.id === id, calendar.today(), managerOf(request).by);
        return { status: 204 };
      }),
  };
}
