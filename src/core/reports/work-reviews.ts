// An open review in one sentence, for a manager.
import { type Calendar, spanishDay } from '../../platform/calendar.js';
import type { Cause } from '../standing/causes.js';
import type { Rules } from '../standing/record.js';
import type { OpenReview } from './today-rows.js';

function aboutPaper({ tipo, vencimiento_declarado: claimed }: OpenReview, name: string): string {
  if (tipo === 'licencia_eliminada') return `Quitó «${name}»`;
  const until = claimed ? `, hasta el ${spanishDay(claimed)}` : '';
  return tipo === 'fecha_lejana' ? `«${name}» tiene una fecha muy lejana${until}` : `Envió «${name}»${until}`;
}

function aboutLicenseOrPerson(review: OpenReview, calendar: Calendar): string {
  const { licencia_tipo_nombre: type, vencimiento_declarado: claimed } = review;
  const until = claimed ? `hasta el ${spanishDay(claimed)}` : 'sin fecha';
  const day = spanishDay(calendar.dayOf(Date.parse(review.fecha)));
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
    cuenta_eliminada: `Eliminó su cuenta el ${day}${review.tenia_vencida ? ', con una licencia vencida' : ''}`,
    posible_duplicado: 'Otra persona tiene su mismo DPI o su misma licencia',
  }[review.tipo];
  return change ?? 'Tiene un cambio por revisar';
}

/** Also names a past expiry that the change would hide, unless one of `causes` already does. */
export function aboutReview(
  review: OpenReview,
  causes: Cause[],
  { kinds }: Rules,
  calendar: Calendar,
): string {
  const { kindId, vencimiento_aceptado: former } = review;
  const kind = kindId === null ? undefined : kinds.get(kindId);
  const change = kind ? aboutPaper(review, kind.name) : aboutLicenseOrPerson(review, calendar);
  const isTold = causes.some(({ papel_tipo, fecha }) => papel_tipo === kindId && fecha === former);
  if (!former || former >= calendar.today() || isTold) return change;
  return `${change}; la fecha anterior venció el ${spanishDay(former)}`;
}
