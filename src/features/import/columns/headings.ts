import { searchKey } from '../../../platform/text.js';
import { CODE, CONSENT, EXPIRY, type Field, FIELDS, LABELS, STATUS_FIELDS } from '../fields.js';
import { ideasOf } from './vocabulary.js';

/** Of two columns for one field, the higher wins. A doubtful one is never taken. */
export const FIT = { doubtful: 0, fair: 1, good: 2, exact: 3, chosen: 4 };

export interface Meaning {
  fields: Field[];
  fit: number;
}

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
];
const FAIR: [string, Field][] = [
  ['phone number? contact? first? second? third? home?', 'usuarioCelular'],
  ['code', CODE],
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

/** Whatever its case, accents, spaces and underscores. The contract spells "año" as "anio". */
export const keyOf = (heading: string): string =>
  searchKey(heading.normalize('NFC').replace(/ñ/gi, 'ni')).replace(/[^\p{L}\p{N}]/gu, '');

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

export function meaningOf(heading: string): Meaning | undefined {
  if (heading.length > MAX_LENGTH || heading.includes('@')) return undefined;
  const exact = FIELD_NAMES.get(keyOf(heading));
  if (exact) return { fields: [exact], fit: STATUS_FIELDS.includes(exact) ? FIT.good : FIT.exact };

  const ideas = ideasOf(heading);
  // "Nombre de usuario" is a login, and "Nombre del usuario" may be either.
  if (ideas.has('user') && follows(ideas, 'name?')) {
    return /\bdel\b/i.test(heading)
      ? { fields: ['usuarioNombre', 'usuarioLogin'], fit: FIT.doubtful }
      : { fields: ['usuarioLogin'], fit: FIT.good };
  }
  if (follows(ideas, 'name surname full?') && [...ideas].indexOf('surname') < [...ideas].indexOf('name'))
    return { fields: ['apellidosYNombres'], fit: FIT.good };
  for (const [rules, fit] of [
    [GOOD, FIT.good],
    [FAIR, FIT.fair],
    [DOUBTFUL, FIT.doubtful],
  ] as const) {
    const [, ...fields] = rules.find(([rule]) => follows(ideas, rule)) ?? [''];
    if (fields.length > 0) return { fields, fit };
  }
  // "Vencimiento del seguro" may be of something else, and yet no expiry may be dropped unseen.
  const mayBeExpiry = ideas.has('expiry') || ideas.has('maybeExpiry');
  return mayBeExpiry ? { fields: [EXPIRY], fit: FIT.doubtful } : undefined;
}

/** The field that someone means by `name`: its own name, its label, or a heading that leaves no doubt. */
export function fieldNamed(name: string): Field | undefined {
  const meaning = meaningOf(name);
  return meaning?.fit ? meaning.fields[0] : LABELED.get(keyOf(name));
}
