// Applies a program's record to a stored person. As with an import, only what changed since its last call is taken.
import type { Schemas } from '../../contract/types.js';
import { carryOut } from '../../core/papers/carry-out.js';
import { hearList, type Listed } from '../../core/papers/hear-list.js';
import { licenseColumns } from '../../core/papers/queries.js';
import { readLicenses } from '../../core/papers/read-papers.js';
import { type Actor, isOwn } from '../../core/policy/actor.js';
import { findIdentityClaim, shownIdentity } from '../../core/reviews/identity.js';
import type { Services } from '../../core/services.js';
import { employeeCodeTaken } from '../../core/users/errors.js';
import { NOTHING_SAID, readSaid, rememberSaid, type Said, withSaid } from '../../core/users/listed.js';
import { isAnotherName } from '../../core/users/names.js';
import { lockUser, type StoredUser } from '../../core/users/queries.js';
import { dayAsWritten } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { updatePerson } from './update-user.js';

type Form = Schemas['EmployeeRequest'];

const LICENSE_FIELDS = {
  type_id: 'licenciaTipo',
  number: 'licenciaNumero',
  first_year: 'licenciaPrimerAnio',
  expires_on: 'licenciaFechaVencimiento',
} as const;

/** What is stored, under the names of the request's fields. */
const formOf = ({ account, disabled }: StoredUser): Record<string, unknown> => ({
  usuarioLogin: account.usuario_login,
  usuarioCorreo: account.usuario_correo,
  usuarioNombre: account.usuario_nombre,
  usuarioApellido: account.usuario_apellido,
  departamentoId: account.departamento_id,
  puestoId: account.puesto_id,
  usuarioFechaNacimiento: account.usuario_fecha_nacimiento,
  usuarioCelular: account.usuario_celular,
  usuarioDpi: account.usuario_dpi,
  usuarioTipoDocumento: account.usuario_tipo_documento,
  usuarioNit: account.usuario_nit,
  usuarioRolId: account.usuario_rol_id,
  departamentosSupervisados: account.departamentos_supervisados,
  aceptaWhatsapp: account.acepta_whatsapp,
  deshabilitado: disabled,
});

/** In these fields null is ignored. In the others it empties the field. */
const NEVER_NULL = ['usuarioRolId', 'departamentosSupervisados', 'aceptaWhatsapp', 'deshabilitado'];

function cellsOf(form: Form): Listed | undefined {
  if (!form.poseeLicencia) return undefined;
  // The schema's if/then has made the license fields whole, which the generated type cannot express.
  const { first_year, expires_on, ...cells } = licenseColumns(form as Schemas['LicenseFields']);
  return {
    ...cells,
    ...(form.licenciaPrimerAnio !== undefined && { first_year }),
    ...(form.licenciaFechaVencimiento !== undefined && { expires_on }),
  };
}

export function saidIn(form: Form, person: StoredUser): Said {
  const { usuarioFechaNacimiento: birth } = form;
  const sent: Record<string, unknown> = { ...form, usuarioFechaNacimiento: birth && dayAsWritten(birth) };
  const fields = Object.keys(formOf(person)).filter(
    (field) => sent[field] !== undefined && (sent[field] !== null || !NEVER_NULL.includes(field)),
  );
  const cells = cellsOf(form);
  return {
    fields: Object.fromEntries(fields.map((field) => [field, sent[field]])),
    licenses: cells ? { [cells.type_id]: cells } : {},
  };
}

/** A list of departments is the same in any order. */
const keyOf = (value: unknown): string => JSON.stringify(Array.isArray(value) ? value.toSorted() : value);

const differing = (fields: Said['fields'], other: Said['fields']): string[] =>
  Object.keys(fields).filter((field) => keyOf(fields[field]) !== keyOf(other[field]));

/** A code that has been given to someone else must not hand the first one's account over to her. */
async function requireSamePerson(
  tx: Queryable,
  { account }: StoredUser,
  form: Form,
  before: Said,
): Promise<void> {
  const identity = (await findIdentityClaim(tx, account.usuario_id))?.identity;
  const stored = [account, ...(identity ? [shownIdentity(identity)] : [])].map((one) => ({
    usuarioNombre: one.usuario_nombre,
    usuarioApellido: one.usuario_apellido,
    usuarioDpi: one.usuario_dpi,
  }));
  // The office may have mended the name that the program still has.
  const listed = 'usuarioNombre' in before.fields ? [before.fields] : [];
  if ([...stored, ...listed].every((name) => isAnotherName(form, name))) throw employeeCodeTaken();
}

const without = <Values extends object>(values: Values, fields: string[]): Partial<Values> =>
  Object.fromEntries(Object.entries(values).filter(([field]) => !fields.includes(field))) as Partial<Values>;

/** For a person whom `tx` has locked. Gives the fields that differ from what is stored, and were left. */
export async function syncEmployee(
  tx: Queryable,
  services: Services,
  holder: StoredUser,
  form: Form,
  by: Actor,
): Promise<string[]> {
  const userId = holder.account.usuario_id;
  const before = (await readSaid(tx, by, [userId])).get(userId) ?? NOTHING_SAID;
  const said = saidIn(form, holder);
  await requireSamePerson(tx, holder, form, before);

  const news = differing(said.fields, before.fields);
  const repeated = differing(said.fields, formOf(holder)).filter((field) => !news.includes(field));
  await updatePerson(tx, services, holder, without(form, repeated), by);
  const left = differing(said.fields, formOf((await lockUser(tx, userId)) ?? holder));
  // A change that an open review held back is not remembered, so that the next sync tries it again.
  const heldBack = left.filter((field) => field in before.fields);
  await rememberSaid(
    tx,
    by,
    new Map([[userId, withSaid(before, { ...said, fields: without(said.fields, heldBack) })]]),
  );

  const cells = cellsOf(form);
  if (!cells) return left;
  const papers = await readLicenses(tx, userId);
  const rules = {
    remembered: before.licenses[cells.type_id],
    takesEarlierDate: true,
    today: services.calendar.today(),
  };
  const hearing = hearList(papers, cells, rules);
  // An administrator who sends her own record only makes a claim, like any driver.
  const act =
    hearing.act && isOwn(by, userId) ? ({ name: 'claim', values: hearing.act.values } as const) : hearing.act;
  if (act) await carryOut(tx, services, { holder, papers, paper: hearing.paper, by }, act);
  return [
    ...left,
    ...Object.entries(LICENSE_FIELDS).flatMap(([cell, field]) => (cell in hearing.left ? field : [])),
  ];
}
