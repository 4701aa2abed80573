// What a column can hold: the fields of a registration, as the contract has them today, and a few more.
import { inputSchemas } from '../../contract/document.js';
import type { Schema } from '../../contract/schema.js';
import type { Schemas } from '../../contract/types.js';

export type Form = Schemas['RegisterRequest'];

export const FORM = 'RegisterRequest' satisfies keyof Schemas;
export const LOGIN = 'usuarioLogin';
export const EMAIL = 'usuarioCorreo';
export const PASSWORD = 'usuarioPassword';
export const HASH = 'usuarioPasswordHash';
export const HAS_LICENSE = 'poseeLicencia';
export const EXPIRY = 'licenciaFechaVencimiento';

/** Each field, as a manager calls it. A new field of the contract fails `tsc` until it is here. */
export const LABELS = {
  usuarioNombre: 'Nombres',
  segundoNombre: 'Segundo nombre',
  usuarioApellido: 'Apellidos',
  segundoApellido: 'Segundo apellido',
  usuarioCorreo: 'Correo electrónico',
  usuarioCelular: 'Teléfono',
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
} satisfies Record<keyof Form, string> & Record<string, string>;

export type Field = keyof typeof LABELS;

export const FIELDS = Object.keys(LABELS) as Field[];

const form = inputSchemas.get(FORM);
export const REQUIRED = (form?.required ?? []) as Field[];
export const LICENSE_FIELDS = Object.keys(form?.then?.properties ?? {}) as Field[];
export const SECRETS: Field[] = [PASSWORD, HASH];
/** They say whether a person has left. A file may have any number of them. */
export const STATUS_FIELDS: Field[] = ['activo', 'deshabilitado', 'estado'];

const schemas: Record<string, Schema> = {
  ...form?.properties,
  ...form?.then?.properties,
  [HASH]: { type: 'string', format: 'password' },
};

export const schemaOf = (field: Field): Schema => schemas[field] ?? { type: 'string' };
