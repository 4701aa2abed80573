// What the digest says of one person, in one line.
import type { Schemas } from '../../contract/types.js';
import { CALL_OUTCOMES } from '../../core/reports/calls.js';
import { type Calendar, spanishDay } from '../../platform/calendar.js';

function aboutCall(call: Schemas['Call'], calendar: Calendar): string {
  const author = call.autor_nombre_completo ?? call.clave_api;
  return [
    `Última llamada, el ${spanishDay(calendar.dayOf(Date.parse(call.fecha)))}`,
    author && ` (${author})`,
    `: ${CALL_OUTCOMES[call.resultado]}`,
    call.nota && `, «${call.nota}»`,
    call.volver_el && `; volver a llamar el ${spanishDay(call.volver_el)}`,
  ].join('');
}

export function aboutPerson(person: Schemas['WorkPerson'], calendar: Calendar): string {
  return [
    ...[...person.impedimentos, ...person.advertencias].map(({ texto, papel_tipo: kind }) =>
      kind !== null && person.papeles_sin_aviso.includes(kind) ? `${texto} (no se le anuncia)` : texto,
    ),
    ...person.por_revisar,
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
