// The sentences of a manager's message to a person, one for each thing that she needs from him.
import type { Schemas } from '../../contract/types.js';
import { spanishDay } from '../../platform/calendar.js';
import { type Cause, licenseName } from '../standing/causes.js';
import type { Rules } from '../standing/record.js';
import type { Standing } from '../standing/standing.js';
import { isNoDriver } from '../standing/summary.js';
import type { OpenReview } from './today-rows.js';

type Request = Schemas['WorkRequest'];

const ask = (texto: string, beforeLink: string | null = null, licenseId: number | null = null): Request => ({
  texto,
  antes_del_enlace: beforeLink,
  licencia_id: licenseId,
});

const yourLicense = (type: string | null): string => `licencia de conducir tipo ${type}`;

function aboutLicense(cause: Cause, standing: Standing, reviews: OpenReview[], rules: Rules): Request[] {
  if (cause.causa === 'falta') {
    if (cause.por_revisar || isNoDriver(cause)) return [];
    const name = licenseName(cause.licencia_tipos, rules).replace('Licencia', 'licencia de conducir tipo');
    return [ask(`Nos falta su ${name}. ¿Me la puede mostrar, o enviarme una foto?`)];
  }
  const license = standing.licencias.find(({ licencia_tipo: type }) => cause.licencia_tipos.includes(type));
  if (!license) return [];
  const [id, yours] = [license.licencia_id, `Su ${yourLicense(license.licencia_tipo_nombre)}`];
  const isInReview = reviews.some(({ paperId }) => paperId === id);
  if (!cause.fecha)
    return isInReview
      ? []
      : [
          ask(
            `${yours} no tiene fecha en nuestro registro. ¿Cuándo vence?`,
            'Anótela aquí, con una foto:',
            id,
          ),
        ];
  const [day, hasExpired] = [spanishDay(cause.fecha), cause.causa === 'vencido'];
  if (isInReview) return hasExpired ? [ask(`${yours} venció el ${day}, según nuestro registro.`)] : [];
  const text = hasExpired
    ? `${yours} venció el ${day}. Por favor renuévela antes de volver a conducir con ella.`
    : `${yours} vence el ${day}. Por favor renuévela a tiempo.`;
  return [ask(text, 'Cuando la tenga, anote aquí la nueva fecha, con una foto:', id)];
}

function aboutReview({ tipo, paperId, kindId, ...review }: OpenReview, { kinds }: Rules): Request[] {
  if (tipo === 'cambio_departamento') return [ask('Anotó que cambió de departamento. ¿Me lo confirma?')];
  if (tipo === 'cambio_identidad' || tipo === 'posible_duplicado')
    return [ask('Necesito comprobar sus datos. ¿Me puede mostrar su DPI?')];
  const kind = kindId === null ? undefined : kinds.get(kindId);
  if (paperId === null || (kindId !== null && !kind?.tells_person)) return [];
  const yours = kind ? `documento «${kind.name}»` : yourLicense(review.licencia_tipo_nombre);
  if (tipo === 'licencia_eliminada')
    return [
      ask(`Quitó su ${yours} de nuestro registro. ¿Me cuenta qué pasó? Si fue un error, envíeme una foto.`),
    ];
  const text = `Falta revisar los datos de su ${yours}. ¿Me puede mostrar el original?`;
  return [kind ? ask(text) : ask(text, 'También puede enviar aquí una foto:', paperId)];
}

/** `told` is the standing as the person may be told it. Someone who has left is asked for nothing. */
export function requestsTo(
  told: Standing,
  reviews: OpenReview[],
  rules: Rules,
  mailIsRefused: boolean,
): Request[] {
  const causes = [...told.impedimentos, ...told.advertencias];
  const has = (...names: string[]): boolean => causes.some(({ causa }) => names.includes(causa));
  if (has('de_baja')) return [];
  const papers = causes.filter(
    ({ papel_tipo: id }) => id !== null && !reviews.some(({ kindId }) => kindId === id),
  );
  const listed = ['Necesitamos tener al día:', ...papers.map(({ texto }) => `- ${texto}`)].join('\n');
  return [
    ...(has('suspension', 'oficina')
      ? [ask('Tiene un pendiente con la oficina. Por favor hable conmigo antes de conducir.')]
      : []),
    ...causes.flatMap((cause) =>
      cause.papel_tipo === null ? aboutLicense(cause, told, reviews, rules) : [],
    ),
    ...reviews.flatMap((review) => aboutReview(review, rules)),
    ...(papers.length > 0 ? [ask(listed, 'Envíe aquí lo que tenga:')] : []),
    ...(mailIsRefused ? [ask('No le llegan nuestros correos. ¿Me confirma su dirección de correo?')] : []),
  ];
}
