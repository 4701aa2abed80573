import type { Schemas } from '../../lib/api.js';
import { nameIn } from '../../lib/context.js';
import { day } from '../../lib/format.js';

type Explain = (detail: string, catalogs: Schemas['Catalogs']) => string;

const FIELDS: Record<string, string> = {
  usuario_nombre: 'nombres',
  usuario_apellido: 'apellidos',
  departamento_id: 'departamento',
  usuario_fecha_nacimiento: 'fecha de nacimiento',
  usuario_celular: 'celular',
  usuario_dpi: 'número de documento',
  usuario_tipo_documento: 'tipo de documento',
  usuario_nit: 'NIT',
  profile: 'perfil',
  resumen_semanal: 'resumen semanal',
};

/** A detail is `value` or `old -> new`, where `-` is "none". */
function change(detail: string, none: string, name: (value: string) => string): string {
  const [first, second] = detail.split(' -> ').map((value) => (value === '-' ? none : name(value)));
  return second ? `${second} (antes: ${first})` : (first ?? '');
}

const fields: Explain = (detail) => `Cambió: ${detail.replace(/\w+/g, (field) => FIELDS[field] ?? field)}`;

const role: Explain = (detail, { roles }) => change(detail, 'ninguno', (id) => nameIn(roles, Number(id)));

const departments: Explain = (detail, { departamentos }) =>
  change(detail, 'ninguno', (ids) =>
    ids
      .split(',')
      .map((id) => nameIn(departamentos, Number(id)))
      .join(', '),
  );

const license: Explain = (detail) =>
  detail.replace(
    /^(.*): (.*)$/,
    (_, type: string, dates: string) => `Tipo ${type}, vencimiento: ${change(dates, 'sin fecha', day)}`,
  );

const EVENTS: Record<string, [title: string, explain?: Explain]> = {
  login: ['Inicio de sesión'],
  login_fallido: ['Intento fallido de iniciar sesión'],
  usuario_creado: ['Cuenta creada'],
  usuario_invitado: ['Invitación enviada'],
  usuario_modificado: ['Datos corregidos', fields],
  rol_asignado: ['Rol asignado', role],
  supervision_asignada: ['Departamentos que supervisa', departments],
  usuario_deshabilitado: ['Cuenta dada de baja'],
  usuario_habilitado: ['Cuenta reactivada'],
  password_cambiado: ['Contraseña cambiada'],
  password_restablecido: ['Contraseña elegida con un enlace'],
  correo_cambiado: ['Correo cambiado'],
  cuenta_eliminada: ['Cuenta eliminada'],
  licencia_agregada: ['Licencia agregada', license],
  licencia_modificada: ['Licencia corregida', license],
  licencia_renovada: ['Licencia renovada', license],
  licencia_confirmada: ['Licencia confirmada', license],
  confirmacion_retirada: ['Confirmación retirada', license],
  licencia_eliminada: ['Licencia quitada', license],
  segundo_factor_activado: ['Verificación en dos pasos activada'],
  segundo_factor_desactivado: ['Verificación en dos pasos desactivada'],
  codigo_fallido: ['Código de verificación incorrecto'],
  codigo_recuperacion_usado: ['Código de recuperación usado'],
  sesion_cerrada: ['Sesión cerrada'],
  sesiones_cerradas: ['Sesiones cerradas'],
  enlace_emitido: ['Enlace de contraseña emitido por el operador'],
  datos_exportados: ['Datos propios descargados'],
  registro_rechazado: ['Registro no permitido'],
  password_rechazado: ['Contraseña rechazada por fácil de adivinar'],
  clave_api_creada: ['Clave de API creada'],
  clave_api_revocada: ['Clave de API revocada'],
  catalogos_importados: ['Catálogos reemplazados'],
};

/** An event that is newer than this list shows its own name, which is Spanish too. */
export function wordEvent(
  { evento, detalle }: Pick<Schemas['AuditEvent'], 'evento' | 'detalle'>,
  catalogs: Schemas['Catalogs'],
): { title: string; detail: string | null } {
  const [title, explain] = EVENTS[evento] ?? [evento.replaceAll('_', ' ')];
  return { title, detail: detalle && explain ? explain(detalle, catalogs) : detalle };
}
