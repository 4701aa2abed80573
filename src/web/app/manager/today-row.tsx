import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { useSite, useToday } from '../../lib/context.js';
import { day, dayOf, fullName, timeLeft } from '../../lib/format.js';
import { linkTo } from '../../lib/route.js';
import { STATES } from '../shared/license-state.js';
import type { Called } from './call-dialog.js';
import { OUTCOMES } from './call-wording.js';
import { ContactButtons, PersonLink } from './contact.js';
import { WrongPhone } from './wrong-phone.js';

type Person = Schemas['TodayPerson'];

/** An instant, as "hoy" or "el 15/01/2030". */
function useWhen(): (instant: string) => string {
  const [zone, today] = [useSite().settings.zona_horaria, day(useToday())];
  return (instant) => (dayOf(instant, zone) === today ? 'hoy' : `el ${dayOf(instant, zone)}`);
}

function Review({ review }: { review: Schemas['TodayReview'] }): VNode {
  const {
    licencia_tipo_nombre: type,
    vencimiento_aceptado: accepted,
    vencimiento_declarado: claimed,
  } = review;
  const [today, when] = [useToday(), useWhen()];
  const until = claimed ? `hasta el ${day(claimed)}` : 'sin fecha';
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
    cuenta_eliminada: `Eliminó su cuenta ${when(review.fecha)}`,
    posible_duplicado: 'Otra persona tiene su mismo DPI',
  }[review.tipo];
  return (
    <p>
      {change ?? 'Tiene un cambio por revisar'}.{' '}
      {accepted && accepted < today && <b class="bad">La fecha anterior venció el {day(accepted)}.</b>}
      {review.tenia_vencida && <b class="bad">Tenía una licencia vencida.</b>}
    </p>
  );
}

const NOTICE_STATES: Record<string, string> = { entregado: 'entregado', leido: 'leído' };

/** How messages reach the person, and the last one that did. */
function Reach({ person }: { person: Person }): VNode | null {
  const {
    ultimo_aviso: notice,
    correo_rechazado,
    aviso_en_archivo: isFiled,
    sin_whatsapp,
    sin_canal,
  } = person;
  const when = useWhen();
  const isDue = person.licencias.some(({ estado }) => estado !== 'sin_fecha');
  const faults = [
    correo_rechazado && 'Su dirección rechaza el correo.',
    sin_whatsapp && 'Su número no tiene WhatsApp.',
    isFiled && 'Su último aviso no salió: no había servidor de correo.',
  ];
  const facts = [
    sin_canal &&
      `Se le avisa ${person.usuario_celular && !person.celular_equivocado ? 'por teléfono' : 'en persona'}.`,
    notice
      ? `Aviso por ${notice.canal === 'whatsapp' ? 'WhatsApp' : 'correo'} ${NOTICE_STATES[notice.estado] ?? 'enviado'} ${when(notice.fecha)}.`
      : isDue && !sin_canal && !isFiled && 'No ha salido ningún aviso.',
  ];
  const [fault, fact] = [faults, facts].map((parts) => parts.filter(Boolean).join(' '));
  return fault || fact ? (
    <p class="detail">
      {fault && <b class="warn">{fault}</b>} {fact}
    </p>
  ) : null;
}

function LastCall({ call }: { call: Schemas['Call'] }): VNode {
  const [today, when] = [useToday(), useWhen()];
  const { volver_el: back } = call;
  return (
    <p class="said">
      <b>{OUTCOMES[call.resultado]}</b>
      {call.nota && `: «${call.nota}»`}
      <span class="muted">
        {' · '}
        {[call.autor_nombre_completo ?? call.clave_api, when(call.fecha)].filter(Boolean).join(', ')}.
      </span>{' '}
      {back && back > today && `Volver a llamar el ${day(back)}.`}
      {back && back <= today && (
        <b class="warn">{back === today ? 'Toca llamar hoy.' : `Tocaba llamar el ${day(back)}.`}</b>
      )}
    </p>
  );
}

/** A date that is only claimed is told with its review, and not as the time that is left. */
const isClaimed = (license: Schemas['TodayLicense'], { revisiones }: Person): boolean =>
  license.estado !== 'vencida' &&
  revisiones.some(
    (review) =>
      review.licencia_tipo_nombre === license.licencia_tipo_nombre &&
      review.tipo !== 'foto_nueva' &&
      (review.tipo === 'licencia_nueva' || review.vencimiento_declarado !== review.vencimiento_aceptado),
  );

export function TodayRow({ person, onCall }: { person: Person; onCall: (called: Called) => void }): VNode {
  const { usuario_id: id, licencias, revisiones, mensaje, ultima_llamada: lastCall } = person;
  const when = useWhen();
  const known = id === null ? undefined : { ...person, usuario_id: id };
  const name = id === null ? 'Una persona' : fullName(person);
  return (
    <li>
      <div>
        <p class="whom">
          {known ? <PersonLink person={known} /> : <b>{name}</b>}{' '}
          <span class="detail posted">
            {known && !person.a_su_cargo && 'Dice que pasó a '}
            {[person.departamento_nombre, person.codigo_empleado].filter(Boolean).join(' · ')}
          </span>
        </p>
        {licencias
          .filter((license) => !isClaimed(license, person))
          .map((license) => (
            <p key={license.licencia_id}>
              <b class={STATES[license.estado].tone}>{timeLeft(license.dias_restantes)}</b> · Tipo{' '}
              {license.licencia_tipo_nombre}
            </p>
          ))}
        {revisiones.map((review, at) => (
          <Review key={at} review={review} />
        ))}
        {person.celular_equivocado && (
          <p>
            <WrongPhone mark={person.celular_equivocado} />{' '}
            <a href={`#/people/${id}`} aria-label={`Corregir el celular de ${name}`}>
              Corregir el celular
            </a>
          </p>
        )}
        {known && <Reach person={person} />}
        {lastCall && <LastCall call={lastCall} />}
        {mensaje && (
          <p class="said">
            <b>
              {person.celular_equivocado ? 'Desde ese número escribieron' : 'Escribió'} {when(mensaje.fecha)}
            </b>
            : «{mensaje.texto}»
          </p>
        )}
      </div>
      <div class={revisiones.length > 0 ? 'ways-to-act reviewing' : 'ways-to-act'}>
        {revisiones.length > 0 && (
          <a
            class="button primary"
            href={linkTo('/reviews', { usuarioId: id?.toString() })}
            aria-label={`Revisar: ${name}`}
          >
            Revisar
          </a>
        )}
        {known && (
          <ContactButtons
            person={known}
            licenses={licencias}
            asksForAddress={person.correo_rechazado}
            onCall={() => onCall({ person: known, licenses: licencias })}
          />
        )}
      </div>
    </li>
  );
}
