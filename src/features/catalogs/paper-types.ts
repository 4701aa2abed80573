import { type FragmentSqlToken, sql } from 'slonik';
import { z } from 'zod';
import { invalidField } from '../../contract/errors.js';
import { fault } from '../../contract/faults.js';
import type { Schemas } from '../../contract/types.js';
import { managerOf } from '../../core/access/manager.js';
import type { Handlers } from '../../core/access/request.js';
import { recordEvent } from '../../core/audit/queries.js';
import { type PaperType, paperTypeRow, readPaperTypes } from '../../core/catalogs/paper-types.js';
import type { Actor } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { changeRules } from '../../core/standing/refresh.js';
import { type Queryable, statement } from '../../platform/postgres/database.js';
import { jsonb } from '../../platform/sql.js';
import { checkForm } from './check-form.js';
import { expiryInUse, noSuchEntry } from './errors.js';
import { endRequirements } from './requirements.js';

type Form = Schemas['PaperTypeRequest'];

const WARNING_DAYS = 30;
const NEVER_EXPIRES = fault(
  'not_allowed',
  'is not for a kind that does not expire',
  'Un papel que no vence no lleva meses',
);
const COLUMNS = sql.fragment`name, months, expires, warning_days, tells_person, reserved`;

const shown = (type: PaperType): Schemas['PaperType'] => ({
  id: type.id,
  nombre: type.name,
  vigencia_meses: type.months,
  vence: type.expires,
  dias_aviso: type.warning_days,
  avisar_persona: type.tells_person,
  reservado: type.reserved,
  retirado: type.retired_on !== null,
});

/** The checked form, as a query for its columns. */
async function columnsOf(tx: Queryable, form: Form, before?: PaperType): Promise<FragmentSqlToken> {
  if (form.vence === false && form.vigenciaMeses) throw invalidField('vigenciaMeses', NEVER_EXPIRES);
  const others = [...(await readPaperTypes(tx)).values()].filter(
    (type) => type.id !== before?.id && !type.retired_on,
  );
  checkForm(form, others.map(shown));
  const row = {
    name: form.nombre,
    months: form.vigenciaMeses,
    expires: form.vence ?? true,
    warning_days: form.diasAviso ?? WARNING_DAYS,
    // These two keep their value when the form leaves them out, so that an omission reveals nothing.
    tells_person: form.avisarPersona ?? before?.tells_person ?? true,
    reserved: form.reservado ?? before?.reserved ?? false,
  };
  return sql.fragment`SELECT ${COLUMNS} FROM jsonb_populate_record(NULL::paper_types, ${jsonb(row)})`;
}

/** It waits for whoever is storing a paper of the kind, so that `isUsed` then sees that paper. */
async function lockType(tx: Queryable, id: number): Promise<PaperType> {
  const type = await tx.maybeOne(
    sql.type(paperTypeRow)`SELECT * FROM paper_types WHERE id = ${id} FOR UPDATE`,
  );
  if (!type) throw noSuchEntry();
  return type;
}

async function isUsed(tx: Queryable, id: number, tables: string[]): Promise<boolean> {
  const uses = tables.map(
    (table) => sql.fragment`EXISTS (SELECT FROM ${sql.identifier([table])} WHERE paper_type_id = ${id})`,
  );
  return (
    await tx.one(
      sql.type(z.object({ used: z.boolean() }))`SELECT ${sql.join(uses, sql.fragment` OR `)} AS used`,
    )
  ).used;
}

function record(tx: Queryable, by: Actor, before?: PaperType, after?: PaperType): Promise<number> {
  const detail = `tipos_papel: ${before?.name ?? '(nuevo)'} -> ${after?.name ?? '(retirado)'}`;
  return recordEvent(tx, {
    ...by,
    kind: 'catalogos_importados',
    detail,
    before: before && shown(before),
    after: after && shown(after),
  });
}

type Ids = 'listPaperTypes' | `${'add' | 'replace' | 'retire'}PaperType`;

export function paperTypeHandlers({ db, calendar }: Services): Handlers<Ids> {
  return {
    async listPaperTypes(request) {
      const managesNobody = managerOf(request).departments?.length === 0;
      const types = [...(await readPaperTypes(db)).values()]
        .filter((type) => !managesNobody || (type.tells_person && !type.retired_on))
        .sort((a, b) => a.name.localeCompare(b.name, 'es'));
      return { status: 200, body: { tipos_papel: types.map(shown) } };
    },

    addPaperType: (request) =>
      db.transaction(async (tx) => {
        await changeRules(tx);
        const added = await tx.one(
          sql.type(
            paperTypeRow,
          )`INSERT INTO paper_types (${COLUMNS}) ${await columnsOf(tx, request.body)} RETURNING *`,
        );
        await record(tx, managerOf(request).by, undefined, added);
        return { status: 201, body: shown(added) };
      }),

    replacePaperType: (request) =>
      db.transaction(async (tx) => {
        const { id } = request.params;
        await changeRules(tx);
        const before = await lockType(tx, id);
        const after = await tx.one(sql.type(paperTypeRow)`
          UPDATE paper_types SET (${COLUMNS}) = (${await columnsOf(tx, request.body, before)}), retired_on = NULL
          WHERE id = ${id} RETURNING *`);
        if (after.expires !== before.expires && (await isUsed(tx, id, ['license_history'])))
          throw expiryInUse();
        await record(tx, managerOf(request).by, before, after);
        return { status: 200, body: shown(after) };
      }),

    retirePaperType: (request) =>
      db.transaction(async (tx) => {
        const [{ id }, { by }, today] = [request.params, managerOf(request), calendar.today()];
        await changeRules(tx);
        const before = await lockType(tx, id);
        if (before.retired_on) return { status: 204 };
        await endRequirements(tx, ({ papel_tipo }) => papel_tipo === id, today, by);
        await tx.query(
          (await isUsed(tx, id, ['license_history', 'requirements', 'rulings']))
            ? statement`UPDATE paper_types SET retired_on = ${today} WHERE id = ${id}`
            : statement`DELETE FROM paper_types WHERE id = ${id}`,
        );
        await record(tx, by, before);
        return { status: 204 };
      }),
  };
}
