// The words of headings, each reduced to the idea that it stands for.
import { isSlipOf, searchKey } from '../../../platform/text.js';

const WORDS: Record<string, string> = {
  filler: `de del la el los las of the is es esta e y o su electronico elec elect electr personal actual conducir valida valido
    dd mm aa aaaa yy yyyy opcional obligatorio si s por para avisos mensajes recibir`,
  person: 'piloto conductor chofer empleado colaborador trabajador persona driver drivers driving employee',
  user: 'usuario user usr',
  login: 'login username',
  mail: 'correo email mail',
  address: 'direccion address',
  password: 'contrasena contrasenia password passwd pwd',
  key: 'clave',
  hash: 'hash bcrypt',
  name: 'nombre nombres name names',
  surname: 'apellido apellidos surname ap',
  first: 'primer primero primera first given paterno 1 1er 1ro',
  second: 'segundo second middle materno 2 2do',
  third: 'tercer tercero third otros 3 3er 3ro',
  married: 'casada married',
  full: 'completo completos full',
  last: 'last family',
  department: 'departamento depto dpto dept department',
  depot: 'predio bodega sede',
  unit: 'area unidad sucursal agencia',
  job: 'puesto plaza',
  post: 'cargo',
  observation: 'observaciones observacion',
  note: 'comentarios comentario notas',
  id: 'id',
  code: 'codigo cod code',
  badge: 'carne carnet gafete ficha legajo',
  birth: 'nacimiento cumpleanos birth birthday dob',
  mobile: 'celular movil mobile cell',
  whatsapp: 'whatsapp',
  consent: 'acepta autoriza autorizacion consentimiento consent',
  home: 'casa fijo domicilio otro alterno',
  phone: 'telefono telefonos tlf tfno phone telephone',
  contact: 'contacto',
  dpi: 'dpi cui',
  document: 'documento document identificacion',
  nit: 'nit',
  type: 'tipo clase categoria type class category',
  number: 'numero no n nro num number',
  license: 'licencia licencias license licence',
  has: 'posee tiene has',
  year: 'ano anio year',
  date: 'fecha f fch date at on',
  expiry: `vencimiento vence vto vcto vcmto vnc expiracion expira caducidad caduca vigencia hasta
    expiry expires expiration until`,
  // "Exp." is as often the day of issue, "expedición".
  maybeExpiry: 'exp renovacion renovar limite validez fin',
  active: 'activo activa habilitado active enabled',
  dismissal: `baja inactivo deshabilitado desactivado eliminado borrado bloqueado despedido retiro egreso
    inactive disabled deleted blocked terminated`,
  status: 'estado estatus status situacion',
  work: 'laboral cuenta account',
  // Known only so that neither they nor their first letters pass for another word.
  other: 'correlativo expedicion pasaporte nomina contrato actualizado estatura',
};

/** Joins the letters that sound alike, and so get mistaken. */
export const soundOf = (word: string): string =>
  word
    .replace(/c(?=[ei])|z/g, 's')
    .replaceAll('v', 'b')
    .replaceAll('ll', 'y');

const IDEAS = new Map(
  Object.entries(WORDS).flatMap(([idea, words]) => words.split(/\s+/).map((word) => [word, idea] as const)),
);
const SOUNDS = [...IDEAS].map(([word, idea]) => ({ word, sound: soundOf(word), idea }));

function onlyIdea(fits: (known: (typeof SOUNDS)[number]) => boolean): string | undefined {
  const ideas = new Set(SOUNDS.filter(fits).map(({ idea }) => idea));
  return ideas.size === 1 ? [...ideas][0] : undefined;
}

const wholeOrShortened = (word: string): string | undefined =>
  IDEAS.get(word) ??
  (word.length < 3
    ? undefined
    : onlyIdea((known) => known.idea !== 'filler' && known.idea !== 'person' && known.word.startsWith(word)));

/** Reads words that were typed without spaces, as in "fechadevenc". */
function runTogether(word: string, most = 4): string[] | undefined {
  const idea = word.length > 1 || /\d/.test(word) ? wholeOrShortened(word) : undefined;
  if (idea || most === 1) return idea ? [idea] : undefined;
  for (let at = word.length - 1; at >= 2; at--) {
    const head = IDEAS.get(word.slice(0, at));
    const rest = head && runTogether(word.slice(at), most - 1);
    if (head && rest) return [head, ...rest];
  }
  return undefined;
}

function readWord(word: string): string[] {
  const sound = soundOf(word);
  const idea =
    wholeOrShortened(word) ??
    onlyIdea((known) => (word.length < 6 ? known.sound === sound : isSlipOf(sound, known.sound)));
  return idea ? [idea] : (runTogether(word) ?? ['other']);
}

const MOST_CACHED = 2000;
const cached = new Map<string, string[]>();

/** It is cached, because each cell of a file's first rows is tried as a heading against each kind of paper. */
export function ideasOfWord(word: string): string[] {
  if (cached.size > MOST_CACHED) cached.clear();
  const ideas = cached.get(word) ?? readWord(word);
  cached.set(word, ideas);
  return ideas;
}

export function wordsOf(heading: string): string[] {
  const spaced = heading
    .replace(/whats ?app/i, 'whatsapp')
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/\b(\w)\.(\w)\.(\w)\b/g, '$1$2$3')
    .replaceAll('#', ' numero ');
  return searchKey(spaced).match(/[\p{L}\p{N}]+/gu) ?? [];
}

export const ideasOf = (heading: string): Set<string> =>
  new Set(
    wordsOf(heading)
      .flatMap(ideasOfWord)
      .filter((idea) => idea !== 'filler'),
  );

/**
 * Equal for headings that differ only in case, accents, spaces and punctuation. Unlike `ownFieldKey`, it reads "año" as
 * "anio", as the contract spells it. Stored keys are made with each of the two, so neither can replace the other.
 */
export const keyOf = (heading: string): string =>
  searchKey(heading.normalize('NFC').replace(/ñ/gi, 'ni')).replace(/[^\p{L}\p{N}]/gu, '');

/** Of two columns for one field, the higher wins. A doubtful one is never taken. */
export const FIT = { doubtful: 0, fair: 1, good: 2, exact: 3, chosen: 4 };
