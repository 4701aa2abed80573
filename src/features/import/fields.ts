// What a column can hold: the fields of a new person, as the contract has them today, and a few more.
import { inputSchemas } from '../../contract/document.js';
import type { Schema } from '../../contract/schema.js';
import type { Schemas } from '../../contract/types.js';
import { LICENSE_PARTS, PAPER_PARTS } from '../../core/reports/sheet-headings.js';

export type Form = Schemas['RegisterRequest'] & OfficeFields;
type OfficeFields = Pick<Schemas['InviteUserRequest'], 'codigoEmpleado' | 'aceptaWhatsapp'>;

export const FORM = 'RegisterRequest' satisfies keyof Schemas;
/** The schema that has the rules of the fields that only the office sets. */
export const OFFICE_FORM = 'UpdateUserRequest' satisfies keyof Schemas;

export const LOGIN = 'usuarioLogin';
export const EMAIL = 'usuarioCorreo';
export const PASSWORD = 'usuarioPassword';
export const HASH = 'usuarioPasswordHash';
export const CODE = 'codigoEmpleado';
export const DPI = 'usuarioDpi';
export const PHONE = 'usuarioCelular';
export const DEPARTMENT = 'departamentoId';
export const CONSENT = 'aceptaWhatsapp';
export const HAS_LICENSE = 'poseeLicencia';
export const EXPIRY = 'licenciaFechaVencimiento';

/** Each field, as a manager calls it. A new field of a registration fails `tsc` until it is here. */
export const LABELS = {
  codigoEmpleado: 'Código de empleado',
  nombreCompleto: 'Nombre completo',
  apellidosYNombres: 'Apellidos y nombres',
  usuarioNombre: 'Nombres',
  segundoNombre: 'Segundo nombre',
  tercerNombre: 'Tercer nombre',
  usuarioApellido: 'Apellidos',
  segundoApellido: 'Segundo apellido',
  apellidoCasada: 'Apellido de casada',
  usuarioCorreo: 'Correo electrónico',
  usuarioCelular: 'Teléfono',
  aceptaWhatsapp: 'Acepta WhatsApp (sí o no)',
  departamentoId: 'Departamento',
  licenciaTipo: 'Tipo de licencia',
  licenciaNumero: 'Número de licencia',
  licenciaFechaVencimiento: 'Fecha de vencimiento',
  licenciaPrimerAnio: 'Año de la primera licencia',
  poseeLicencia: 'Tiene licencia (sí o no)',
  usuarioFechaNacimiento: 'Fecha de nacimiento',
  usuarioDpi: 'DPI',
  usuarioTipoDocumento: 'Tipo de documento',
  usuarioNit: 'NIT',
  activo: 'Activo (sí o no)',
  deshabilitado: 'De baja (sí, no o fecha)',
  estado: 'Estado (activo o de baja)',
  usuarioLogin: 'Usuario',
  usuarioPassword: 'Contraseña',
  usuarioPasswordHash: 'Hash de la contraseña',
  usuarioRolId: 'Rol',
  puesto: 'Puesto',
  nota: 'Nota',
  otroDato: 'Dato propio',
  papelVence: 'Vencimiento',
  papelEmision: 'Emisión',
  papelNumero: 'Número',
  otraLicenciaVence: 'Vencimiento de otra licencia',
  otraLicenciaNumero: 'Número de otra licencia',
  otraLicenciaPrimerAnio: 'Primer año de otra licencia',
} satisfies Record<keyof Form | Exclude<Schemas['ColumnField'], 'ninguno'>, string>;

export type Field = keyof typeof LABELS;

/** Whether the field is of one kind of paper or one type of license, so that its column needs a `typeId`. */
export const isTyped = (field: Field): boolean => field in PAPER_PARTS || field in LICENSE_PARTS;
export const FIELDS = (Object.keys(LABELS) as Field[]).filter((field) => !isTyped(field));
/** Whether the field is no part of a registration. A fault in such a field never refuses its row. */
export const isExtra = (field: Field): boolean =>
  isTyped(field) || ['puesto', 'nota', 'otroDato'].includes(field);

const form = inputSchemas.get(FORM);
/** What a registration requires, and so what another service's export has. */
export const REQUIRED = (form?.required ?? []) as Field[];
export const LICENSE_FIELDS = Object.keys(form?.then?.properties ?? {}) as Field[];
export const SECRETS: Field[] = [PASSWORD, HASH];
export const NAMES: Field[] = ['usuarioNombre', 'usuarioApellido'];
/** Each holds both the given names and the surnames. */
export const FULL_NAMES: Field[] = ['nombreCompleto', 'apellidosYNombres'];
/** They say whether a person has left. */
export const STATUS_FIELDS: Field[] = ['activo', 'deshabilitado', 'estado'];
/** A file may have any number of columns for each of these. */
export const REPEATABLE: Field[] = [...STATUS_FIELDS, PHONE, 'nota', 'otroDato'];

/** The first two columns of the workbook of rows to mend. No import takes them for a field. */
export const MEND_HEADINGS = ['Fila original', 'Motivo'];

const schemas: Record<string, Schema> = {
  ...inputSchemas.get(OFFICE_FORM)?.properties,
  ...form?.properties,
  ...form?.then?.properties,
  [HASH]: { type: 'string', format: 'password' },
};

export const schemaOf = (field: Field): Schema => schemas[field] ?? { type: 'string' };
