import { sql } from 'slonik';
import { z } from 'zod';
import { DEFAULT_ROLE } from '../../../core/catalogs/roles.js';
import type { LicenseColumns } from '../../../core/papers/compare.js';
import { latestCard, type Paper } from '../../../core/papers/paper.js';
import { REMARKS, remarksJson } from '../../../core/papers/listed-words.js';
import { readLicensesOf, readOtherPapersOf } from '../../../core/papers/read-papers.js';
import { type Field as PolicyField, may } from '../../../core/policy/policy.js';
import { findOpenReviews, type Review } from '../../../core/reviews/review.js';
import { HAS_OPTED_OUT } from '../../../core/users/consent.js';
import { NOTHING_SAID, readSaid, type Said } from '../../../core/users/listed.js';
import type { Named } from '../../../core/users/names.js';
import { NOTES, notesJson } from '../../../core/users/notes.js';
import { ACCEPTED_ROW, WHOLE_VERSION } from '../../../core/users/office-word.js';
import { SUPERVISED } from '../../../core/users/queries.js';
import type { Queryable } from '../../../platform/postgres/database.js';
import { idRow } from '../../../platform/sql.js';
import { caseKey, loginKey } from '../../../platform/text.js';
import type { Form } from '../fields.js';
import { keysOf } from './keys.js';

/** More people than this may share a name or a license number. A few are enough to show that it is ambiguous. */
export const MOST_ALIKE = 10;

const accountRow = z.object({
  id: z.int(),
  /** What is stored, by the names of a row's fields. The name, the DPI and the birth date are the accepted ones. */
  form: z.custom<Partial<Form>>(),
  /** The name and the DPI as they are stored, which includes a change of the person's own that waits for review. */
  name: z.custom<Named>(),
  disabled: z.boolean(),
  accepted: z.boolean(),
  email_verified: z.boolean(),
  supervised: z.array(z.int()),
  /** The person has said no to WhatsApp. */
  opted_out: z.boolean(),
  leaves_on: z.string().nullable(),
  version: z.int(),
  job_id: z.int().nullable(),
  notes: notesJson,
  remarks: remarksJson,
  /** The open hold that a list has put. */
  hold_id: z.int().nullable(),
});
export type Account = z.infer<typeof accountRow> & {
  reviews: Review[];
  licenses: Paper[];
  papers: Paper[];
  /** What earlier imports said of the person. */
  said: Said;
};

export const latestCards = (account: Account | undefined): LicenseColumns[] =>
  account?.licenses.flatMap((paper) => latestCard(paper) ?? []) ?? [];

const IMPORT = { actorKind: 'import' } as const;

/** Asks the policy ahead of the saving functions, so that a dry run knows its answer too. */
export function mayImport(
  { id, form, supervised, email_verified, accepted }: Account,
  field: PolicyField,
): boolean {
  const account = {
    usuario_id: id,
    usuario_rol_id: form.usuarioRolId ?? DEFAULT_ROLE,
    departamentos_supervisados: supervised,
    correo_verificado: email_verified,
  };
  return may(IMPORT, { account, accepted }, field);
}

/** Everyone whom a key of one of the forms points to. Each key is one index look-up, whatever the statistics. */
export async function findIds(db: Queryable, forms: Partial<Form>[]): Promise<number[]> {
  const wanted = forms.map((form) => {
    const { code, dpi, email, license } = keysOf(form);
    const { usuarioApellido: last, usuarioNombre: first, departamentoId: department } = form;
    const login = form.usuarioLogin ?? form.usuarioCorreo;
    const logins = login && { folded: loginKey(login), exact: caseKey(login) };
    return { code, dpi, email, license, last, first, department, ...logins };
  });
  const found = await db.any(sql.type(idRow)`
    SELECT DISTINCT found.id FROM json_to_recordset(${JSON.stringify(wanted)}::json) AS w (
      code text, dpi text, email text, license text, last text, first text, department int, folded text, exact text
    ), LATERAL (
      (SELECT id FROM users WHERE employee_key = w.code LIMIT 1)
      UNION ALL (SELECT id FROM users WHERE email_key = w.email LIMIT 1)
      UNION ALL (SELECT id FROM users WHERE login_key IN (w.folded, w.exact) OR shared_login_key = w.folded OFFSET 0)
      UNION ALL (SELECT id FROM users WHERE dpi IS NOT NULL AND fn_compact(dpi) = w.dpi LIMIT ${MOST_ALIKE})
      UNION ALL (SELECT user_id FROM licenses WHERE fn_compact(number) COLLATE "C" = w.license LIMIT ${MOST_ALIKE})
      UNION ALL (
        SELECT id FROM users
        WHERE fn_name_order(last_name, first_name) COLLATE "C" = fn_name_order(w.last, w.first)
          AND department_id = coalesce(w.department, department_id)
        LIMIT ${MOST_ALIKE}
      )
      UNION ALL (
        SELECT user_id FROM reviews WHERE identity IS NOT NULL AND (fn_compact(identity ->> 'dpi') = w.dpi
          OR fn_name_order(identity ->> 'last_name', identity ->> 'first_name') = fn_name_order(w.last, w.first))
        LIMIT ${MOST_ALIKE}
      )
    ) found`);
  return found.map(({ id }) => id);
}

/** Call it before reading the accounts, so that no renewal comes between the comparison and the change. */
export async function lockAccounts(tx: Queryable, ids: number[]): Promise<void> {
  await tx.any(sql.type(z.unknown())`
    SELECT FROM unnest(${sql.array(
      ids.toSorted((a, b) => a - b),
      'int4',
    )}) AS wanted,
      LATERAL (SELECT FROM users WHERE id = wanted FOR NO KEY UPDATE) found`);
}

export async function readAccounts(db: Queryable, ids: number[]): Promise<Account[]> {
  if (ids.length === 0) return [];
  const wanted = sql.array(ids, 'int4');
  const reviews = await findOpenReviews(db, sql.fragment`r.user_id = ANY (${wanted})`);
  const accounts = await db.any(sql.type(accountRow)`
    SELECT u.id, name, disabled, accepted_at IS NOT NULL AS accepted, email_verified, leaves_on, job_id,
      ${WHOLE_VERSION} AS version,
      ${SUPERVISED} AS supervised, ${HAS_OPTED_OUT} AS opted_out, ${NOTES} AS notes, ${REMARKS} AS remarks,
      (SELECT max(id) FROM rulings WHERE user_id = u.id AND actor_kind = 'import' AND lifted_at IS NULL) AS hold_id,
      json_strip_nulls(json_build_object(
        'usuarioLogin', login, 'usuarioCorreo', nullif(email, ''), 'usuarioNombre', first_name,
        'usuarioApellido', last_name, 'departamentoId', department_id, 'usuarioRolId', role_id,
        'usuarioFechaNacimiento', birth_date, 'usuarioCelular', phone, 'usuarioDpi', dpi,
        'usuarioTipoDocumento', document_type_id, 'usuarioNit', nit, 'codigoEmpleado', employee_code,
        'aceptaWhatsapp', whatsapp_consent
      )) AS form
    FROM unnest(${wanted}) AS wanted, LATERAL (
      SELECT accepted.*, json_build_object(
        'usuarioNombre', stored.first_name, 'usuarioApellido', stored.last_name, 'usuarioDpi', stored.dpi
      ) AS name FROM users stored, ${ACCEPTED_ROW} accepted WHERE stored.id = wanted LIMIT 1
    ) u`);
  const [licenses, papers] = [await readLicensesOf(db, ids), await readOtherPapersOf(db, ids)];
  const said = await readSaid(db, IMPORT, ids);
  return accounts.map((account) => ({
    ...account,
    reviews: reviews.filter(({ user_id }) => user_id === account.id),
    licenses: licenses.get(account.id) ?? [],
    papers: papers.get(account.id) ?? [],
    said: said.get(account.id) ?? NOTHING_SAID,
  }));
}
