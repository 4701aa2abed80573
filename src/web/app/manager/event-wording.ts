import type { Schemas } from '../../lib/api.js';
import { nameIn } from '../../lib/context.js';
import { day } from '../../lib/format.js';
import { type Event, EVENT_TITLES, preciseTitle } from './event-titles.js';

export type Catalogs = Schemas['Catalogs'] & Schemas['JobList'];

/** Each field's label, and the catalog of its ids. */
const FIELDS: Record<string, [label: string, catalog?: keyof Catalogs]> = {
  usuario_nombre: ['Nombres'],
  usuario_apellido: ['Apellidos'],
  usuario_login: ['Usuario'],
  usuario_correo: ['Correo'],
  usuario_celular: ['Celular'],
  codigo_empleado: ['Código de empleado'],
  puesto_id: ['Puesto', 'puestos'],
  acepta_whatsapp: ['Acepta WhatsApp'],
  departamento_id: ['Departamento', 'departamentos'],
  usuario_fecha_nacimiento: ['Nacimiento'],
  usuario_tipo_documento: ['Tipo de documento', 'tipos_documento'],
  usuario_dpi: ['Documento'],
  usuario_nit: ['NIT'],
  usuario_rol_id: ['Rol', 'roles'],
  departamentos_supervisados: ['Supervisa', 'departamentos'],
  licencia_tipo_nombre: ['Tipo'],
  papel_tipo_nombre: ['Papel'],
  papel_fecha_vencimiento: ['Vencimiento'],
  licencia_numero: ['Número'],
  licencia_fecha_vencimiento: ['Vencimiento'],
  vigente_desde: ['Vigente desde'],
  licencia_primer_anio: ['Primera licencia'],
  licencia_confirmada: ['Confirmada'],
  deshabilitado: ['De baja'],
  baja_programada: ['Baja programada'],
  nota: ['Nota'],
  otros_datos: ['Otros datos'],
  nombre: ['Nombre'],
  vence: ['Vence'],
  vigencia_meses: ['Meses de vigencia'],
  dias_aviso: ['Días de aviso'],
  avisar_persona: ['Se avisa a la persona'],
  reservado: ['Reservado'],
};

/** These fields are not shown: they are ids, and another field says the same in words. */
const UNSAID = [
  'licencia_id',
  'licencia_tipo',
  'revision_id',
  'foto_id',
  'usuario_id',
  'entrada_id',
  'papel_id',
  'papel_tipo',
  'id',
];

/** These fields are shown even if they did not change, to say what the event is about. */
const NAMES = ['licencia_tipo_nombre', 'papel_tipo_nombre', 'nombre'];

/** These settings of a kind of paper are shown even when false, because a "no" matters as much as a "yes". */
const TOLD_IF_FALSE = ['vence', 'avisar_persona'];

const spaced = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');

function inWords(field: string, value: unknown, catalogs: Catalogs): string {
  if (Array.isArray(value)) return value.map((one) => inWords(field, one, catalogs)).join(', ') || 'ninguno';
  if (typeof value === 'boolean') return value ? 'sí' : 'no';
  const catalog = FIELDS[field]?.[1];
  if (catalog === 'puestos' && value && !catalogs.puestos.some(({ id }) => id === value))
    return 'uno que ya se quitó';
  if (typeof value === 'number') return catalog ? nameIn(catalogs[catalog], value) : String(value);
  if (!value) return 'sin indicar';
  if (typeof value !== 'string') return JSON.stringify(value);
  return /fecha|desde|hasta|programada/.test(field) ? day(value) : value;
}

/** Lists the fields that changed. For an event with only a before or only an after, it lists that side's values. */
function wordValues({ evento, antes, despues }: Event, catalogs: Catalogs): string[] {
  const [values, refused] = [{ ...antes, ...despues }, evento === 'revision_rechazada'];
  // A claim is never confirmed, so the confirmation is not listed among the values that were rejected.
  const unsaid = refused ? [...UNSAID, 'licencia_confirmada'] : UNSAID;
  const fields = Object.keys({ ...FIELDS, ...values }).filter(
    (field) => field in values && !unsaid.includes(field),
  );
  return fields.flatMap((field) => {
    const [label, is] = [FIELDS[field]?.[0] ?? spaced(field), inWords(field, values[field], catalogs)];
    if (!antes || !(field in antes) || !despues)
      return values[field] || TOLD_IF_FALSE.includes(field) ? `${label}: ${is}` : [];
    const was = inWords(field, antes[field], catalogs);
    if (was !== is)
      return refused ? `${label}: se rechazó ${is} (queda: ${was})` : `${label}: ${is} (antes: ${was})`;
    return NAMES.includes(field) ? `${label}: ${is}` : [];
  });
}

/** Says what the values cannot: that the photo changed, or that a license or a paper was taken away or brought back. */
function wordRest({ evento, antes, despues }: Event): string[] {
  if (evento === 'entrada_deshecha' && !antes !== !despues)
    return [despues ? 'Vuelve a tener esa licencia' : 'Queda sin esa licencia'];
  if (['papel_deshecho', 'papel_rechazado'].includes(evento) && !antes !== !despues)
    return [despues ? 'Vuelve a tener ese papel' : 'Queda sin ese papel'];
  if (!antes || !despues || antes.foto_id === despues.foto_id || evento === 'revision_rechazada') return [];
  return [despues.foto_id ? 'Con foto nueva' : 'Sin foto'];
}

const IDS_IN_SUMMARY: Record<string, string> = {
  rol_asignado: 'usuario_rol_id',
  supervision_asignada: 'departamento_id',
};

/** Some events, and all of an earlier release, have only a summary. Its ids, dates and field names are put in words. */
function wordSummary(kind: string, summary: string, catalogs: Catalogs): string {
  if (kind === 'enlace_renovacion_emitido') return `Licencia tipo ${summary}`;
  if (kind.startsWith('requisito_') || kind.startsWith('papel_')) return summary;
  if (summary.startsWith('puestos: ')) return summary.replace('puestos: ', '').replace(' -> ', ' → ');
  const field = IDS_IN_SUMMARY[kind];
  return summary
    .replaceAll(' -> ', ' → ')
    .replace(/\d{4}-\d\d-\d\d/g, day)
    .replace(/[a-z]+_\w+|^nota(?=,|$)/g, (name) => FIELDS[name]?.[0] ?? name)
    .replace(/\d+/g, (id) => (field ? inWords(field, Number(id), catalogs) : id));
}

/** An event or a field that is newer than these lists shows its own name, which is Spanish too. */
export function wordEvent(whole: Event, catalogs: Catalogs): { title: string; details: string[] } {
  // The reason is stored among the new values, but is shown on a line of its own.
  const { motivo, ...values } = whole.despues ?? {};
  const event = { ...whole, despues: Object.keys(values).length > 0 ? values : null };
  const { evento, detalle } = event;
  const details = [...wordValues(event, catalogs), ...wordRest(event)];
  if (evento.startsWith('dispensa_') && detalle) details.unshift(`Papel: ${detalle}`);
  // A review's summary is only its kind, which the title already says.
  if (details.length === 0 && detalle && !evento.startsWith('revision_'))
    details.push(wordSummary(evento, detalle, catalogs));
  if (motivo) details.push(`Motivo: ${inWords('motivo', motivo, catalogs)}`);
  return { title: preciseTitle(event) ?? EVENT_TITLES[evento] ?? spaced(evento), details };
}
