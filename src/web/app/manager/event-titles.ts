import type { Schemas } from '../../lib/api.js';
import { isByHolder } from './actor-wording.js';

export type Event = Pick<Schemas['AuditEvent'], 'evento' | 'detalle' | 'antes' | 'despues' | 'actor_tipo'>;

export const EVENT_TITLES: Record<string, string> = {
  login: 'Inicio de sesión',
  login_fallido: 'Intento fallido de iniciar sesión',
  usuario_creado: 'Cuenta creada',
  usuario_invitado: 'Invitación pedida',
  usuario_modificado: 'Datos corregidos',
  celular_equivocado: 'Celular marcado como equivocado',
  celular_confirmado: 'Celular confirmado como suyo',
  usuario_registrado: 'Registro por cuenta propia',
  usuario_aceptado: 'Persona aceptada',
  acceso_restablecido: 'Acceso restablecido',
  registros_unidos: 'Se le unió otro registro',
  lista_importada: 'Lista importada',
  hoja_descargada: 'Hoja completa descargada',
  paquete_descargado: 'Paquete de auditoría generado',
  revision_aceptada: 'Revisión aceptada',
  revision_rechazada: 'Revisión rechazada',
  entrada_deshecha: 'Anotación deshecha',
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
  papel_agregado: 'Papel agregado',
  papel_modificado: 'Papel corregido',
  papel_renovado: 'Papel renovado',
  papel_confirmado: 'Papel confirmado',
  papel_eliminado: 'Papel quitado',
  papel_aceptado: 'Revisión de un papel aceptada',
  papel_rechazado: 'Revisión de un papel rechazada',
  papel_deshecho: 'Anotación de un papel deshecha',
  suspension_puesta: 'Suspensión puesta',
  suspension_levantada: 'Suspensión levantada',
  dispensa_dada: 'Dispensa dada',
  dispensa_terminada: 'Dispensa terminada',
  requisito_agregado: 'Requisito agregado',
  requisito_terminado: 'Requisito terminado',
  segundo_factor_activado: 'Verificación en dos pasos activada',
  segundo_factor_desactivado: 'Verificación en dos pasos desactivada',
  codigo_fallido: 'Código de verificación incorrecto',
  codigo_recuperacion_usado: 'Código de recuperación usado',
  codigos_recuperacion_renovados: 'Códigos de recuperación nuevos',
  sesion_cerrada: 'Sesión cerrada',
  sesiones_cerradas: 'Sesiones cerradas',
  enlace_emitido: 'Enlace emitido',
  enlace_renovacion_emitido: 'Enlace de renovación emitido',
  enlace_papeles_emitido: 'Enlace para enviar papeles emitido',
  datos_exportados: 'Datos propios descargados',
  registro_rechazado: 'Registro no permitido',
  password_rechazado: 'Contraseña rechazada por fácil de adivinar',
  clave_api_creada: 'Clave de API creada',
  clave_api_revocada: 'Clave de API revocada',
  catalogos_importados: 'Catálogos cambiados',
};

/** What each kind of review accepts or refuses. */
const CLAIMS: Record<string, string> = {
  renovacion: 'una renovación',
  licencia_nueva: 'una licencia nueva',
  licencia_cambiada: 'un cambio en la licencia',
  sin_fecha: 'borrar la fecha de la licencia',
  licencia_eliminada: 'quitar la licencia',
  foto_nueva: 'una foto de la licencia',
  fecha_lejana: 'una fecha a más de diez años',
  cambio_departamento: 'un cambio de departamento',
  cambio_identidad: 'un cambio de nombre, DPI o nacimiento',
};

function verdictTitle(kind: string, accepted: boolean): string | undefined {
  if (kind === 'cuenta_eliminada') return 'Se tomó nota de una cuenta eliminada';
  if (kind === 'posible_duplicado')
    return accepted ? 'No era una cuenta duplicada' : 'Era una cuenta duplicada';
  return CLAIMS[kind] && `${accepted ? 'Se aceptó' : 'Se rechazó'} ${CLAIMS[kind]}`;
}

const EXPIRY = 'licencia_fecha_vencimiento';
const CARD = ['licencia_tipo', 'licencia_numero', 'licencia_primer_anio', EXPIRY];

function changeTitle(event: Event): string | undefined {
  const { evento, antes, despues } = event;
  if (antes && despues) {
    if (antes[EXPIRY] === null && despues[EXPIRY]) return 'Primera fecha de vencimiento';
    if (antes.foto_id !== despues.foto_id && CARD.every((field) => antes[field] === despues[field]))
      return despues.foto_id ? 'Cambio de foto de la licencia' : 'Foto de la licencia quitada';
  }
  return evento === 'licencia_renovada' && isByHolder(event) ? 'Renovación declarada' : undefined;
}

/** When the person does these himself, they are claims and get these titles. */
const CLAIMED_PAPERS: Record<string, string> = {
  papel_agregado: 'Papel declarado',
  papel_modificado: 'Cambio de un papel declarado',
  papel_renovado: 'Renovación de un papel declarada',
  papel_eliminado: 'Pidió quitar un papel',
};

function catalogTitle({ detalle, antes, despues }: Event): string | undefined {
  if (detalle?.startsWith('tipos_papel: '))
    return `Tipo de papel ${antes ? (despues ? 'cambiado' : 'retirado') : 'agregado'}`;
  return detalle?.startsWith('puestos: ') ? 'Puestos cambiados' : undefined;
}

/** Gives a more exact title where the one in `EVENT_TITLES` would be vague or misleading. */
export function preciseTitle(event: Event): string | undefined {
  const { evento, detalle } = event;
  if (evento === 'catalogos_importados') return catalogTitle(event);
  if (evento in CLAIMED_PAPERS && isByHolder(event)) return CLAIMED_PAPERS[evento];
  if (evento === 'usuario_modificado' && Object.keys(event.despues ?? {}).join() === 'puesto_id')
    return 'Cambio de puesto';
  if (evento.startsWith('revision_')) return verdictTitle(detalle ?? '', evento === 'revision_aceptada');
  return ['licencia_modificada', 'licencia_renovada'].includes(evento) ? changeTitle(event) : undefined;
}
