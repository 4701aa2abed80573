import { NOT_IMPORTED, OWN_FIELD } from '../../../core/reports/sheet-headings.js';
import { CODE, CONSENT, EXPIRY, type Field, FIELDS, isExtra, LABELS, STATUS_FIELDS } from '../fields.js';
import type { Office } from '../office.js';
import { licenseMeaning, paperMeaning, typedFields } from './paper-headings.js';
import { FIT, ideasOf, keyOf } from './vocabulary.js';

export interface Meaning {
  fields: Field[];
  fit: number;
  /** The kind of paper or the type of license. */
  typeId?: number;
  /** It is taken for an expiry, though it does not say so. */
  mayBeIssue?: boolean;
}

/**
 * The heading of a column that `readLayout` adds when it joins a workbook's sheets, with each row's sheet in it. It can
 * give the department, since sheets are often named after depots. As the office never wrote it, it is no part of the
 * file's remembered headings or of a repeated header, and never becomes an own field.
 */
export const SHEET_NAME = 'Nombre de la hoja';

// Each rule lists the ideas of a heading, in any order; those with "?" may be left out, and so may "user" and
// "person".
// There is none for a role: a list's "Rol" is a job, and a role gives rights.
const GOOD: [string, Field][] = [
  ['login', 'usuarioLogin'],
  ['mail address?', 'usuarioCorreo'],
  ['password', 'usuarioPassword'],
  ['hash password?', 'usuarioPasswordHash'],
  ['name first?', 'usuarioNombre'],
  ['name second', 'segundoNombre'],
  ['name third', 'tercerNombre'],
  ['name full', 'nombreCompleto'],
  ['name surname full?', 'nombreCompleto'],
  ['married surname?', 'apellidoCasada'],
  ['surname first?', 'usuarioApellido'],
  ['name last', 'usuarioApellido'],
  ['surname second', 'segundoApellido'],
  ['department id? code? name?', 'departamentoId'],
  ['birth date?', 'usuarioFechaNacimiento'],
  ['mobile whatsapp? phone? number? first? second?', 'usuarioCelular'],
  ['whatsapp phone? number?', 'usuarioCelular'],
  ['consent whatsapp number?', CONSENT],
  ['person code number?', CODE],
  ['person number', CODE],
  ['person id', CODE],
  ['dpi number? document?', 'usuarioDpi'],
  ['document type id? code?', 'usuarioTipoDocumento'],
  ['nit number?', 'usuarioNit'],
  ['has license number?', 'poseeLicencia'],
  ['license type id? code?', 'licenciaTipo'],
  ['license number', 'licenciaNumero'],
  ['license year first', 'licenciaPrimerAnio'],
  ['license expiry date?', EXPIRY],
  ['active number? work?', 'activo'],
  ['dismissal date? work?', 'deshabilitado'],
  ['status work? id? code?', 'estado'],
  ['job name? work?', 'puesto'],
  ['observation note?', 'nota'],
];
const FAIR: [string, Field][] = [
  ['phone number? contact? first? second? third? home?', 'usuarioCelular'],
  ['code', CODE],
  ['depot name?', 'departamentoId'],
  ['note', 'nota'],
  ['post job? name?', 'puesto'],
  ['mail contact', 'usuarioCorreo'],
  ['document number', 'usuarioDpi'],
  ['year first', 'licenciaPrimerAnio'],
  ['expiry date?', EXPIRY],
];
const DOUBTFUL: [string, ...Field[]][] = [
  ['date', EXPIRY, 'usuarioFechaNacimiento'],
  ['date license', EXPIRY, 'licenciaPrimerAnio'],
  ['license', 'licenciaNumero', 'licenciaTipo', 'poseeLicencia'],
  ['license year', 'licenciaPrimerAnio', EXPIRY],
  ['type', 'licenciaTipo', 'usuarioTipoDocumento'],
  ['document', 'usuarioDpi', 'usuarioTipoDocumento'],
  ['contact', 'usuarioCelular', 'usuarioCorreo'],
  ['key', 'usuarioPassword', 'usuarioLogin'],
  ['unit', 'departamentoId'],
  ['person', 'nombreCompleto', CODE],
  ['badge number?', CODE],
];

const MAX_LENGTH = 80;

const FIELD_NAMES = new Map(FIELDS.map((field) => [keyOf(field), field]));
const LABELED = new Map(FIELDS.map((field) => [keyOf(LABELS[field]), field]));

function follows(ideas: Set<string>, rule: string): boolean {
  const parts = rule.split(' ');
  return (
    parts.every((part) => part.endsWith('?') || ideas.has(part)) &&
    [...ideas].every(
      (idea) => idea === 'user' || idea === 'person' || parts.includes(idea) || parts.includes(`${idea}?`),
    )
  );
}

export function meaningOf(heading: string, office?: Office): Meaning | undefined {
  const [key, trimmed] = [keyOf(heading.slice(0, 300)), heading.trim()];
  if (trimmed.endsWith(NOT_IMPORTED)) return { fields: [], fit: FIT.exact };
  if (trimmed.endsWith(OWN_FIELD)) return { fields: ['otroDato'], fit: FIT.exact };
  if (heading === SHEET_NAME) return { fields: ['departamentoId'], fit: FIT.fair };
  const typed = office && heading.includes(':') && typedFields(office).find((one) => one.key === key);
  if (typed) return { fields: [typed.field], typeId: typed.typeId, fit: FIT.exact };
  if (heading.length > MAX_LENGTH || heading.includes('@')) return undefined;
  const exact = FIELD_NAMES.get(key);
  if (exact)
    return { fields: [exact], fit: STATUS_FIELDS.includes(exact) || isExtra(exact) ? FIT.good : FIT.exact };

  const ideas = ideasOf(heading);
  // "Nombre de usuario" is a login, and "Nombre del usuario" may be either.
  if (ideas.has('user') && follows(ideas, 'name?')) {
    return /\bdel\b/i.test(heading)
      ? { fields: ['usuarioNombre', 'usuarioLogin'], fit: FIT.doubtful }
      : { fields: ['usuarioLogin'], fit: FIT.good };
  }
  if (follows(ideas, 'name surname full?') && [...ideas].indexOf('surname') < [...ideas].indexOf('name'))
    return { fields: ['apellidosYNombres'], fit: FIT.good };
  const among = (rules: [string, ...Field[]][], fit: number): Meaning | undefined => {
    const [, ...fields] = rules.find(([rule]) => follows(ideas, rule)) ?? [''];
    return fields.length > 0 ? { fields, fit } : undefined;
  };
  const meaning =
    (office && licenseMeaning(heading, office)) ??
    among(GOOD, FIT.good) ??
    among(FAIR, FIT.fair) ??
    (office && paperMeaning(heading, office)) ??
    among(DOUBTFUL, FIT.doubtful);
  if (meaning) return meaning;
  // "Vencimiento del seguro" may be of something else, and yet no expiry may be dropped unseen.
  const mayBeExpiry = ideas.has('expiry') || ideas.has('maybeExpiry');
  return mayBeExpiry ? { fields: [EXPIRY], fit: FIT.doubtful } : undefined;
}

/** What someone means by `name`: a field's own name, its label, or a heading that leaves no doubt. */
export function fieldNamed(name: string, office?: Office): { field: Field; typeId?: number } | undefined {
  const meaning = meaningOf(name, office);
  const field = meaning?.fit ? meaning.fields[0] : LABELED.get(keyOf(name));
  return field && { field, typeId: meaning?.typeId };
}
