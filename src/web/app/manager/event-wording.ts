import type { Schemas } from '../../lib/api.js';
import { nameIn } from '../../lib/context.js';
import { day } from '../../lib/format.js';

type Catalogs = Schemas['Catalogs'];
type Event = Pick<Schemas['AuditEvent'], 'evento' | 'detalle' | 'antes' | 'despues'>;

export const EVENT_TITLES: Record<string, string> = {
  login: 'Inicio de sesión',
  login_fallido: 'Intento fallido de iniciar sesión',
  usuario_creado: 'Cuenta creada',
  usuario_invitado: 'Invitación pedida',
  usuario_modificado: 'Datos corregidos',
  usuario_registrado: 'Registro por cuenta propia',
  usuario_aceptado: 'Persona aceptada',
  acceso_restablecido: 'Acceso restablecido',
  lista_importada: 'Lista importada',
  revision_aceptada: 'Revisión aceptada',
  revision_rechazada: 'Revisión rechazada',
  rol_asignado: 'Rol asignado',
  supervision_asignada: 'Departamentos que supervisa',
  usuario_deshabilitado: 'Cuenta dada de baja',
  usuario_habilitado: 'Cuenta reactivada',
  password_cambiado: 'Contraseña cambiada',
  password_restablecido: 'Contraseña elegida con un enlace',
  correo_cambiado: 'Correo cambiado',
  cuenta_eliminada: 'Cuenta eliminada',
  licencia_agregada: 'Licencia agregada',
  licencia_modificada: 'Licencia corregida',
  licencia_renovada: 'Licencia renovada',
  licencia_confirmada: 'Licencia confirmada',
  confirmacion_retirada: 'Confirmación retirada',
  licencia_eliminada: 'Licencia quitada',
  segundo_factor_activado: 'Verificación en dos pasos activada',
  segundo_factor_desactivado: 'Verificación en dos pasos desactivada',
  codigo_fallido: 'Código de verificación incorrecto',
  codigo_recuperacion_usado: 'Código de recuperación usado',
  codigos_recuperacion_renovados: 'Códigos de recuperación nuevos',
  sesion_cerrada: 'Sesión cerrada',
  sesiones_cerradas: 'Sesiones cerradas',
  enlace_emitido: 'Enlace emitido',
  enlace_renovacion_emitido: 'Enlace de renovación emitido',
  datos_exportados: 'Datos propios descargados',
  registro_rechazado: 'Registro no permitido',
  password_rechazado: 'Contraseña rechazada por fácil de adivinar',
  clave_api_creada: 'Clave de API creada',
  clave_api_revocada: 'Clave de API revocada',
  catalogos_importados: 'Catálogos cambiados',
};

/** Each field's label, and the catalog of its ids. */
const FIELDS: Record<string, [label: string, catalog?: keyof Catalogs]> = {
  usuario_nombre: ['Nombres'],
  usuario_apellido: ['Apellidos'],
  usuario_login: ['Usuario'],
  usuario_correo: ['Correo'],
  usuario_celular: ['Celular'],
  codigo_empleado: ['Código de empleado'],
  acepta_whatsapp: ['Acepta WhatsApp'],
  departamento_id: ['Departamento', 'departamentos'],
  usuario_fecha_nacimiento: ['Nacimiento'],
  usuario_tipo_documento: ['Tipo de documento', 'tipos_documento'],
  usuario_dpi: ['Documento'],
  usuario_nit: ['NIT'],
  usuario_rol_id: ['Rol', 'roles'],
  departamentos_supervisados: ['Supervisa', 'departamentos'],
  licencia_tipo_nombre: ['Tipo'],
  licencia_numero: ['Número'],
  licencia_fecha_vencimiento: ['Vencimiento'],
  licencia_primer_anio: ['Primera licencia'],
  licencia_confirmada: ['Confirmada'],
  deshabilitado: ['De baja'],
  motivo: ['Motivo'],
};

/** These serve programs, and another field says the same in words. */
const UNSAID = ['licencia_id', 'licencia_tipo', 'revision_id', 'foto_id', 'usuario_id'];

const spaced = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');

function inWords(field: string, value: unknown, catalogs: Catalogs): string {
  if (Array.isArray(value)) return value.map((one) => inWords(field, one, catalogs)).join(', ') || 'ninguno';
  if (typeof value === 'boolean') return value ? 'sí' : 'no';
  const catalog = FIELDS[field]?.[1];
  if (typeof value === 'number') return catalog ? nameIn(catalogs[catalog], value) : String(value);
  if (!value) return 'sin indicar';
  if (typeof value !== 'string') return JSON.stringify(value);
  return field.includes('fecha') ? day(value) : value;
}

/** What changed, or what an event with only one side holds. A license's type always stays, to say which it is. */
function wordValues({ antes, despues }: Event, catalogs: Catalogs): string[] {
  const values = { ...antes, ...despues };
  const fields = Object.keys({ ...FIELDS, ...values }).filter(
    (field) => field in values && !UNSAID.includes(field),
  );
  return fields.flatMap((field) => {
    const [label, is] = [FIELDS[field]?.[0] ?? spaced(field), inWords(field, values[field], catalogs)];
    if (!antes || !(field in antes) || !despues) return values[field] ? `${label}: ${is}` : [];
    const was = inWords(field, antes[field], catalogs);
    if (was !== is) return `${label}: ${is} (antes: ${was})`;
    return field === 'licencia_tipo_nombre' ? `${label}: ${is}` : [];
  });
}

const IDS_IN_SUMMARY: Record<string, string> = {
  rol_asignado: 'usuario_rol_id',
  supervision_asignada: 'departamento_id',
};

/** Some events, and all of an earlier release, have only a summary. Its ids, dates and field names are put in words. */
function wordSummary(kind: string, summary: string, catalogs: Catalogs): string {
  if (kind === 'enlace_renovacion_emitido') return `Licencia tipo ${summary}`;
  const field = IDS_IN_SUMMARY[kind];
  return summary
    .replaceAll(' -> ', ' → ')
    .replace(/\d{4}-\d\d-\d\d/g, day)
    .replace(
      /[a-z]+_\w+/g,
      (name) => FIELDS[name]?.[0] ?? (kind.startsWith('revision') ? spaced(name) : name),
    )
    .replace(/\d+/g, (id) => (field ? inWords(field, Number(id), catalogs) : id));
}

/** An event or a field that is newer than these lists shows its own name, which is Spanish too. */
export function wordEvent(event: Event, catalogs: Catalogs): { title: string; details: string[] } {
  const { evento, detalle } = event;
  const details = wordValues(event, catalogs);
  return {
    title: EVENT_TITLES[evento] ?? spaced(evento),
    details: details.length === 0 && detalle ? [wordSummary(evento, detalle, catalogs)] : details,
  };
}
