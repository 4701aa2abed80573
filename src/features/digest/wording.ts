// What the digest says of one person, in one line.
import type { Schemas } from '../../contract/types.js';
import { type Calendar, spanishDay } from '../../platform/calendar.js';
import { counted } from '../../platform/text.js';

const OUTCOMES: Record<Schemas['CallOutcome'], string> = {
  sin_respuesta: 'no contestó',
  avisado: 'se le avisó',
  promete: 'promete renovar',
  numero_equivocado: 'número equivocado',
};

function aboutLicense(license: Schemas['TodayLicense']): string {
  const { dias_restantes: days, licencia_fecha_vencimiento: day, licencia_tipo_nombre: type } = license;
  if (days === null || day === null) return `Licencia ${type}, sin fecha`;
  const span = counted(Math.abs(days), 'día', 'días');
  const when = days < 0 ? `venció hace ${span}` : days === 0 ? 'vence hoy' : `vence en ${span}`;
  return `Licencia ${type}, ${when} (${spanishDay(day)})`;
}

function aboutReview(review: Schemas['TodayReview'], calendar: Calendar): string {
  const {
    licencia_tipo_nombre: type,
    vencimiento_aceptado: accepted,
    vencimiento_declarado: claimed,
  } = review;
  const until = claimed ? `hasta el ${spanishDay(claimed)}` : 'sin fecha';
  const change = {
    licencia_nueva: `Agregó una licencia ${type}, ${until}`,
    renovacion: `Dice que renovó la licencia ${type}, ${until}`,
    licencia_cambiada: `Cambió los datos de la licencia ${type}, ${until}`,
    sin_fecha: `Borró la fecha de la licencia ${type}`,
    licencia_eliminada: `Quitó la licencia ${type}`,
    foto_nueva: `Envió una foto de la licencia ${type}`,
    fecha_lejana: `La licencia ${type} tiene una fecha muy lejana, ${until}`,
    cambio_departamento: 'Se cambió de departamento',
    cambio_identidad: 'Cambió su nombre, su DPI o su fecha de nacimiento',
    cuenta_eliminada: `Eliminó su cuenta el ${spanishDay(calendar.dayOf(Date.parse(review.fecha)))}${review.tenia_vencida ? ', con una licencia vencida' : ''}`,
    posible_duplicado: 'Otra persona tiene su mismo DPI',
  }[review.tipo];
  const lapse =
    accepted && accepted < calendar.today() && `; la fecha anterior venció el ${spanishDay(accepted)}`;
  return `${change ?? 'Tiene un cambio por revisar'}${lapse || ''}`;
}

function aboutCall(call: Schemas['Call'], calendar: Calendar): string {
  const author = call.autor_nombre_completo ?? call.clave_api;
  return [
    `Última llamada, el ${spanishDay(calendar.dayOf(Date.parse(call.fecha)))}`,
    author && ` (${author})`,
    `: ${OUTCOMES[call.resultado]}`,
    call.nota && `, «${call.nota}»`,
    call.volver_el && `; volver a llamar el ${spanishDay(call.volver_el)}`,
  ].join('');
}

export function aboutPerson(person: Schemas['TodayPerson'], calendar: Calendar): string {
  return [
    ...person.licencias.map(aboutLicense),
    ...person.revisiones.map((review) => aboutReview(review, calendar)),
    person.celular_equivocado && 'Su celular está equivocado, y hay que corregirlo',
    person.mensaje && 'Escribió por WhatsApp',
    person.correo_rechazado && 'Su dirección rechaza el correo',
    person.sin_whatsapp && 'Su número no tiene WhatsApp',
    person.sin_canal &&
      `Se le avisa ${person.usuario_celular && !person.celular_equivocado ? 'por teléfono' : 'en persona'}`,
    person.ultima_llamada && aboutCall(person.ultima_llamada, calendar),
    !person.a_su_cargo && `Departamento: ${person.departamento_nombre}`,
  ]
    .filter(Boolean)
    .join('. ');
}
