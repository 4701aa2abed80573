// All that an import says: in English for the command, and in Spanish for the app. A placeholder can end in a filter:
// `q` quotes it, `d` writes a day in Spanish, `l` gives a field's label, and `c` capitalizes it.
import { spanishDay } from '../../platform/calendar.js';
import { BadFile, type Cause, quoted } from '../../platform/spreadsheet/causes.js';
import { placeOf } from '../../platform/spreadsheet/join-tables.js';
import { type Field, LABELS } from './fields.js';

const WORDING = {
  // The whole file.
  noRows: ['The file has no rows', 'El archivo está vacío'],
  tooManyRows: ['Over {most} rows', 'El archivo tiene más de {most} filas: divídalo'],
  tooManyColumns: ['The header has over {most} columns', 'El archivo tiene más de {most} columnas'],
  noHeader: [
    'None of the first {rows} rows is a header with columns such as {fields}',
    'No se reconoció una fila de encabezados: indique qué contiene cada columna, o agregue esa fila al archivo',
  ],
  noSuchColumn: ['The header has no column {name}', 'El archivo no tiene la columna {name}'],
  peopleAboveHeader: [
    'There are users above the header: move the header to the top',
    'Hay personas antes de la fila de encabezados: ponga los encabezados al principio',
  ],
  doubledColumns: [
    'The header has more than one column for {fields}',
    'Hay más de una columna para: {fields}. Deje solo una',
  ],
  doubtfulColumns: [
    '{doubts}. Say which with --column "{heading}={field}", or leave it out with --column "{heading}="',
    'No está claro qué contiene {names}: elija su campo, o deje la columna sin importar',
  ],
  missingColumns: ['The header lacks {fields}', 'Falta indicar la columna de: {fields}'],
  unrecognized: ['Not recognized: {names}', ''],
  nameOne: ['Name one with --column "Heading=field"', ''],
  addDepartment: [
    'For a list of one department, add --department',
    'Si todos son del mismo departamento, elíjalo abajo',
  ],
  addInvite: ['For a list without passwords, add --invite or --without-passwords', ''],
  wrongOrder: [
    '--{order} does not fit this file: a date on line {line} is in the other order, and none is clearly {order}',
    'El orden elegido para el día y el mes no corresponde a este archivo: vea la fecha de la fila {line}',
  ],
  gaveUp: [
    '',
    'La importación se detuvo por un error del servicio. Lo ya importado se conserva: suba el archivo de nuevo para continuar',
  ],

  // What was assumed in reading it.
  remembered: [
    'Using the columns and answers remembered from an earlier file with headings like these: --forget drops them',
    'Se usan las columnas y las respuestas que se eligieron para un archivo anterior con encabezados como estos',
  ],
  otherHeadings: [
    'That file had other columns: {names}',
    'Ese archivo traía columnas que este no trae: {names}',
  ],
  oldFile: [
    'This same list was imported before the last one: make sure that it is not an old file',
    'Esta misma lista ya se importó antes de la última: asegúrese de que no es un archivo viejo, porque puede quitar renovaciones',
  ],
  department: [
    'New people with no department go to {name|q}',
    'Las personas nuevas sin departamento van a {name}',
  ],
  outdone: [
    'The department is {taken|q} and not {heading|q}, as it has more of our departments or people',
    'El departamento se toma de {taken|q} y no de {heading|q}, porque coincide mejor con sus departamentos y su gente',
  ],
  oneSheet: [
    'Reading the sheet {name|q} and not {others}: choose with --sheet, or add --all-sheets',
    'Se lee la hoja {name|q}, y no {others}',
  ],
  sheetsLeftOut: ['Reading every sheet but {others}', 'Se leen todas las hojas, menos {others}'],
  nobodyBelow: [
    'The file has a header, and nobody below it',
    'El archivo tiene encabezados, pero ninguna persona',
  ],
  hiddenRows: [
    'Leaving out {rows}: to import all, clear the filter or unhide them',
    'Se deja fuera lo que está oculto o filtrado: {rows}. Para importarlo, muéstrelo en Excel',
  ],
  fullNames: [
    'Full names are split into given names and surnames: check the split in each row',
    'El nombre completo se separa en nombres y apellidos: revise cómo quedó en cada fila',
  ],
  noAddresses: [
    'No address column: new people get no mail',
    'Ninguna columna es el correo, así que las personas nuevas no recibirán correos',
  ],
  noLogins: [
    'No login column: the address is the login',
    'Cada persona entrará con su correo electrónico{unless}',
  ],
  dateOrder: [
    'Dates are {order}, as some of them show',
    'Las fechas se leen como {order}, según muestran algunas de ellas',
  ],
  'day-first': ['day/month', 'día/mes'],
  'month-first': ['month/day', 'mes/día'],
  noExpiries: [
    'No column is taken for the expiry, so new licenses get no reminders',
    'Ninguna columna es la fecha de vencimiento, así que las licencias nuevas no tendrán avisos',
  ],
  unwatched: [
    '{heading|q} holds dates of no kind of paper, so they are not watched: define the kind, in the app or at /api/paper-types',
    'Las fechas de {heading|q} no son de ningún tipo de papel, así que no se vigilan',
  ],
  noMonths: [
    '{name|q} does not say how many months it lasts, so a day of issue gives it no expiry',
    '{name|q} no tiene meses de vigencia, así que de su emisión no sale un vencimiento',
  ],

  // A cell. Each follows its column's name.
  about: ['{field} {what}', '{field|l}: {what}'],
  aboutColumn: ['{heading|q} {what}', '{heading}: {what}'],
  rounded: [
    'was rounded by Excel (scientific notation) and has lost digits: take it from the source again, in a column formatted as text',
    'Excel redondeó el número y se perdieron cifras: escríbalo de nuevo en una columna con formato de texto',
  ],
  excelError: ['holds an Excel error in place of a value', 'trae un error de Excel'],
  lostCharacter: [
    'has a character that was lost to a wrong encoding',
    'perdió una letra al guardarse: escríbala de nuevo',
  ],
  garbled: [
    'has garbled accents, from UTF-8 that was read as or mixed with Windows-1252',
    'tiene las tildes dañadas: escríbalas de nuevo',
  ],
  notInCatalog: ['is not in the catalog {catalog}', 'no es una de las opciones'],
  severalEntries: [
    'names more than one entry: put one of the ids {ids}',
    'hay varios con ese nombre: escriba uno de los códigos {ids}',
  ],
  notYesOrNo: ['must be one of: sí, no, verdadero, falso, true, false, 1, 0', 'debe decir sí o no'],
  notAStatus: ['must say whether the person has left, with sí or no', 'debe decir sí o no'],
  invalid: ['is invalid ({why})', '{why}'],
  notADay: ['is not a real day', 'no es una fecha válida'],
  notTaken: ['{why}, and is not taken', '{why}, y no se toma'],
  issuedLater: ['is a day of issue that is still to come', 'es una emisión que aún no llega'],
  numberAlone: [
    'is not entered by that number alone: give its date, or a yes',
    'no se anota solo con ese número: escriba su fecha, o «sí»',
  ],
  cut: ['is cut to {most} characters', 'se corta a {most} caracteres'],
  noRoom: [
    "has no room after a manager's words: shorten the note on his page, or add --list-wins",
    'no cabe después de lo que escribió la oficina: acorte la nota en su página',
  ],
  tooManyJobs: ['is one of over {most} new jobs', 'es uno de más de {most} puestos nuevos'],
  severalAddresses: ['holds several addresses, and the first is taken', 'trae varios, y se toma el primero'],
  sharedAddress: [
    'is shared by several people in the file, and is given to none of them',
    'lo comparten varias personas del archivo, así que no se le pone a ninguna',
  ],
  firstRowCounts: [
    'differs from line {line}, which is the one that counts',
    'vale lo que dice la fila {line}',
  ],
  left: ['differs, and is left as it is', 'la lista trae otro, y queda igual'],
  worsePhone: [
    'is a landline or is incomplete, and the stored one is kept',
    'la lista trae un número fijo o incompleto, y se conserva el que había',
  ],
  worseDpi: [
    'has not 13 digits, and the stored one is kept',
    'no tiene 13 cifras, y se conserva el que había',
  ],
  ownIdentity: [
    "is left as it is, since the person's own change of name, DPI or birth date waits for review",
    'queda igual, porque el cambio que hizo la persona en sus datos sigue por revisar',
  ],
  ownMove: [
    "is left as it is, since the person's own move waits for review",
    'queda igual, porque el cambio que hizo la persona sigue por revisar',
  ],
  optedOut: [
    'is left as it is, since the person has said no, or a manager has for them',
    'queda igual, porque la persona dijo que no, o lo anotó un encargado',
  ],
  unknownJob: [
    'stays, since it has requirements and {name|q} may be a misspelling: say which job it is with --map, or add --list-wins',
    'queda igual, porque tiene requisitos y {name|q} puede estar mal escrito: diga qué puesto es, o cámbielo en su página',
  ],
  tooManyFields: [
    'is not added, since a person has {most} at most',
    'no se agrega, porque una persona tiene {most} como máximo',
  ],
  otherAccount: ['belongs to another account (usuario_id {id})', 'pertenece a otra cuenta'],
  usedOn: ['is already used on line {line}', 'ya aparece en la fila {line}, con otros datos'],
  isOf: ['is that of {person}', 'es de {person}'],

  // A row.
  extraCells: [
    'has more cells than the header: a value with {delimiter} in it needs quotes',
    'Tiene más celdas que el encabezado: un valor con {delimiter} debe ir entre comillas',
  ],
  shortRow: [
    'has {cells} cells and the header {columns}: the last ones are taken as empty',
    'Tiene {cells} celdas y el encabezado {columns}: las últimas se toman como vacías',
  ],
  shiftedRow: [
    'has {cells} cells and the header {columns}, so its values may have shifted: add the missing cell',
    'Tiene {cells} celdas y el encabezado {columns}, así que sus datos pueden estar corridos: agregue la celda que falta',
  ],
  deniedLicense: [
    'poseeLicencia says no, but the license columns are filled',
    'Dice que no tiene licencia, pero trae los datos de una',
  ],
  noPassword: ['usuarioPasswordHash or usuarioPassword is required{hint}', 'Falta la contraseña'],
  twoPasswords: [
    'usuarioPasswordHash and usuarioPassword are both filled: keep one',
    'Trae una contraseña y un hash: deje solo uno',
  ],
  badHash: [
    '{field} {verdict} a valid bcrypt hash (versions 2a, 2b or 2y, 60 characters)',
    'La contraseña viene cifrada de una forma que no se puede usar: deje esa columna sin importar',
  ],
  slowHash: [
    '{field} has bcrypt cost {cost}, too slow at login: --max-cost is {most}',
    'El hash de la contraseña es demasiado lento: deje esa columna sin importar',
  ],
  restrictedRole: [
    'usuarioRolId is a restricted role, which needs --allow-restricted-roles',
    'Rol: ese rol solo se asigna en la página de la persona',
  ],
  repeats: ['repeats line {line}', 'Repite la fila {line}'],
  laterExpiry: [
    'line {line} has a later expiry for this license, and is the one that counts',
    'La fila {line} trae un vencimiento posterior para esta licencia, y es el que vale',
  ],
  sameType: [
    'line {line} gives this person the same type of license, with other data',
    'La fila {line} trae el mismo tipo de licencia para esta persona, con otros datos',
  ],
  waits: [
    'is not applied, since the list has changed since the preview',
    'No se aplicó, porque algo cambió después de la revisión: suba el archivo de nuevo para revisarla',
  ],
  oldDownload: [
    'is not applied, since this person has changed since the sheet was downloaded',
    'No se aplica, porque esta persona cambió después de descargar la hoja: descárguela de nuevo',
  ],
  unchanged: ['', 'Ya está en la lista, con estos mismos datos'],
  erased: ['', 'Se borró de este informe, porque la cuenta a la que se refería fue eliminada'],

  // Who it is.
  stored: ['{name|q} (usuario_id {id})', '{name}'],
  listed: ['{name|q} (line {line})', '{name} (fila {line})'],
  severalPeople: ['the row points to more than one person', 'La fila señala a más de una persona'],
  otherName: ['but this row is {name|q}', 'esta fila es de {name}'],
  otherCode: ['who has another codigoEmpleado', 'esa persona tiene otro código de empleado'],
  otherBirth: ['who has another usuarioFechaNacimiento', 'esa persona tiene otra fecha de nacimiento'],
  ask: [
    '{value|q}: say --same-person {number} or --new-person {number}',
    'el dato que tiene es {value}. ¿Es la misma persona?',
  ],
  askZeros: [
    '{value|q}: if Excel has dropped its zeros, add --lost-zeros, or else --new-person {number}',
    'el suyo es {value}, y a la fila le faltan los ceros. ¿Es la misma persona?',
  ],
  mergedAway: [
    'the record with this name was merged into {person}: give the row his name or code, or a code of its own if it is someone else',
    'El registro con este nombre se unió al de {person}: póngale a la fila su nombre o su código, u otro código si es otra persona',
  ],
  notAccepted: [
    'the account was made by someone whom the office has not accepted, and takes nothing from a list: accept the person, or erase the account',
    'La oficina no ha aceptado a quien creó esta cuenta, así que no recibe datos de la lista: acepte a la persona en su página, o elimine la cuenta',
  ],
  elsewhere: ['is in another department, and stays there', 'Está en otro departamento, y ahí se queda'],
  differs: [
    'usuario_id {id} is left as it is, but differs in {fields}',
    'Ya tiene cuenta y queda igual, aunque la lista difiere en: {fields}',
  ],

  // What it changes.
  nothing: ['nothing', 'sin dato'],
  true: ['yes', 'sí'],
  false: ['no', 'no'],
  change: ['{what} {from} -> {to}', '{what}: {from} → {to}'],
  noNews: [
    "{what} stays {ours}: the list's {theirs} is no news, and --list-wins would apply it",
    '{what}: queda {ours}, porque lo de la lista ({theirs}) no es nuevo. Si es lo correcto, cámbielo en su página',
  ],
  license: ['license {name}', 'la licencia {name}'],
  paper: ['{name|q}', 'el papel {name|q}'],
  ofLicense: ['{field} of license {name}', '{field|l} (licencia {name})'],
  ofPaper: ['{field} of {name|q}', '{field|l} ({name})'],
  nowPaper: ['{name|q} is no longer kept as text', '{name|q} deja de guardarse como texto'],
  adds: ['adds {paper}', 'Agrega {paper}'],
  words: ['notes {words|q} on {paper}', 'Anota {words|q} en {paper}'],
  wordsGo: ['drops the words {words|q} from {paper}', '{paper|c} deja de tener la anotación {words|q}'],
  agreesWithClaim: [
    "agrees with the person's own change to {paper}, which still waits for a manager to accept it",
    'La lista coincide con lo que la persona cambió en {paper}, pero falta que un encargado lo acepte',
  ],
  claimStays: [
    "the person's own change to {paper} is not undone: it waits for review, against the office's date",
    'No se deshace lo que la persona cambió en {paper}: sigue por revisar, frente a la fecha de la oficina',
  ],
  earlierDate: [
    '{paper} is left as it is: it expires on {ours}, and the list has the earlier {theirs}',
    '{paper|c} queda igual: vence el {ours}, y la lista trae una fecha anterior, {theirs}',
  ],
  dateLeft: [
    "{paper} is left as it is: the list's date, {theirs}, {why}",
    '{paper|c} queda igual: la fecha de la lista, {theirs}, {why}. Si es la correcta, anótela en su página',
  ],
  dateNotAdded: [
    "{paper} is not added: the list's date, {theirs}, {why}",
    '{paper|c} no se agrega: la fecha de la lista, {theirs}, {why}',
  ],
  earlierCard: ['is that of an earlier card', 'es la de un documento anterior'],
  neverAccepted: ['was claimed, and never accepted', 'ya pasó por revisión, y no fue aceptada'],
  unlikely: ['is too far away', 'es demasiado lejana'],
  retyped: ['is of a license that now has another type', 'es de una licencia que ahora tiene otro tipo'],
  notAddedAgain: [
    '{paper} is not added again: the list repeats it, and it is no longer on record here',
    '{paper|c} no se agrega de nuevo: la lista lo repite, y aquí ya no está',
  ],
  issueLeft: [
    '{paper} has another day of issue and the same expiry, and is left as it is: mend or empty the expiry too',
    'La lista trae otra emisión para {paper}, pero el mismo vencimiento, así que queda igual: corrija o vacíe también el vencimiento',
  ],
  issueAsExpiry: [
    "{paper} is left as it is: the list's expiry is its day of issue, so check what the column holds, or add --list-wins",
    '{paper|c} queda igual: el vencimiento que trae la lista es su emisión, así que revise qué contiene la columna, o corríjalo en su página',
  ],
  oldIssue: [
    '{paper} counts from today, since its day of issue is too old for the new expiry: if it began earlier, give its first day on his page',
    '{paper|c} cuenta desde hoy, porque su emisión es demasiado vieja para el nuevo vencimiento: si empezó antes, anótelo en su página',
  ],
  oldList: [
    'this goes back to a date that {paper} had before: make sure that the list is not an old one',
    'Vuelve a una fecha que {paper} ya tuvo: asegúrese de que no es una lista vieja',
  ],
  unlikelyYear: [
    '{paper} would expire in {year}: check the year',
    '{paper|c} vencería en {year}: revise el año',
  ],
  replaced: [
    'license {lower} has expired, and {higher} seems to replace it: if so, remove it',
    'La licencia {lower} está vencida, y la {higher} parece reemplazarla: si es así, quítela en la página de la persona',
  ],

  // Leaving, returning and holds.
  gone: ['{heading|q} marks this person as gone', 'La columna {heading|q} indica que está de baja'],
  struck: [
    'the name is struck through, which marks this person as gone',
    'El nombre está tachado, lo que indica que está de baja',
  ],
  unclear: [
    '{heading|q} is not a plain dismissal, so it disables and enables nobody',
    'La columna {heading|q} no dice claramente si sigue o está de baja, así que no se toma en cuenta',
  ],
  presentOn: ['{gone}, but line {line} does not', '{gone}, pero la fila {line} no'],
  enabledSince: [
    '{gone}, as it did before, but the account has been enabled since',
    '{gone}, como antes, pero su cuenta se reactivó después, y sigue habilitada',
  ],
  leftEnabled: ['{gone}, but usuario_id {id} is left enabled', '{gone}, pero su cuenta sigue habilitada'],
  disables: ['{gone}, so the account is disabled', '{gone}, así que se deshabilita su cuenta'],
  leavingLeft: ['the leaving date differs, and is left as it is', 'La fecha de baja no se aplica'],
  leavingWasOff: [
    'the leaving date is no news, and the office has called it off',
    'La fecha de baja no es nueva, y la oficina ya la anuló',
  ],
  willLeave: ['will be disabled on {day}', 'Se deshabilitará el {day|d}'],
  leavingOff: ['the planned leaving is called off', 'Se anula la baja que estaba programada'],
  returns: ['returns, so the account is enabled', 'Regresa, así que se habilita su cuenta'],
  staysDisabled: ['the account stays disabled', 'Su cuenta sigue deshabilitada'],
  holds: [
    '{status|q} is a hold, so this person may not drive',
    '{status|q} es una suspensión, así que no podrá conducir',
  ],
  holdNotPut: [
    'this row puts no hold until it is mended',
    'Esta fila no anota la suspensión mientras no se corrija',
  ],
  holdLifted: [
    '{status|q} is no news, and a manager has lifted its hold',
    '{status|q} no es nuevo, y un encargado ya levantó esa suspensión',
  ],
  liftsHold: ['lifts the hold that a list had put', 'Levanta la suspensión que había puesto una lista'],
  holdStays: ['the hold that a list had put stays', 'Sigue la suspensión que había puesto una lista'],
  holdToLift: [
    'the hold stays, since the row may be old or the hold is of another column, sheet or record: lift it on his page, or add --list-wins',
    'Sigue la suspensión, porque la fila puede ser vieja o la suspensión viene de otra columna, hoja o registro: si ya terminó, levántela en su página',
  ],

  // The kinds of change that the app's confirmation counts.
  kindAdd: ['', '{name}: se agrega'],
  kindRenew: ['', '{name}: se renueva'],
  kindCorrect: ['', '{name}: se corrige'],
  kindOldDate: ['', 'Vuelve a una fecha que ya tuvo: ¿es una lista vieja?'],
  kindYear: ['', 'Año poco probable: revíselo'],
  kindWords: ['', 'Anotación en vez de una fecha'],
  kindHold: ['', 'Suspensión'],
  kindLift: ['', 'Se levanta la suspensión'],
} as const satisfies Record<string, [en: string, es: string]>;

export type Phrase = keyof typeof WORDING;
type Placeholders<Text> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? (Name extends `${infer Bare}|${string}` ? Bare : Name) | Placeholders<Rest>
  : never;
type Values<Key extends Phrase> = [Placeholders<(typeof WORDING)[Key][number]>] extends [never]
  ? []
  : [Record<Placeholders<(typeof WORDING)[Key][number]>, string | number | Cause>];

const FILTERS: Record<string, (text: string) => string> = {
  q: quoted,
  d: spanishDay,
  l: (field) => LABELS[field as Field],
  c: (text) => text.charAt(0).toUpperCase() + text.slice(1),
};

export function lineName(number: number): Cause {
  const { sheet, line } = placeOf(number);
  return sheet
    ? { en: `${line} of sheet ${sheet + 1}`, es: `${line} de la hoja ${sheet + 1}` }
    : { en: `${line}`, es: `${line}` };
}

export function say<Key extends Phrase>(key: Key, ...[values]: Values<Key>): Cause {
  const fill = (language: keyof Cause, text: string): string =>
    text.replace(/\{(\w+)\|?(\w?)\}/g, (_, name: string, filter: string) => {
      const given = (values as Record<string, string | number | Cause>)[name] ?? '';
      const value = name === 'line' ? lineName(Number(given)) : given;
      return (FILTERS[filter] ?? String)(typeof value === 'object' ? value[language] : String(value));
    });
  return { en: fill('en', WORDING[key][0]), es: fill('es', WORDING[key][1]) };
}

export const badFile = ({ en, es }: Cause): BadFile => new BadFile(en, es);
export const about = (field: Field, what: Cause): Cause => say('about', { field, what });
export const nameOfField = (field: Field): Cause => ({ en: field, es: LABELS[field] });

export function joined(parts: Cause[], separator = ', ', spanish = separator): Cause {
  const all = (language: keyof Cause): string[] => parts.flatMap((part) => part[language] || []);
  return { en: all('en').join(separator), es: all('es').join(spanish) };
}
