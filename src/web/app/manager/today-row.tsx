import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { useSite, useToday } from '../../lib/context.js';
import { day, dayOf, fullName, joinDetails } from '../../lib/format.js';
import { linkTo } from '../../lib/route.js';
import { Badge } from '../../ui/notice.js';
import type { Called } from './call-dialog.js';
import { OUTCOMES } from './call-wording.js';
import { ContactButtons, PersonLink } from './contact.js';
import { ListedWords } from './listed-words.js';
import { channelName } from './message-wording.js';
import { Pending } from './today-pending.js';
import { WrongPhone } from './wrong-phone.js';

type Person = Schemas['WorkPerson'];

/** Words an instant as "hoy" or "el 15/01/2030". */
function useWhen(): (instant: string) => string {
  const [zone, today] = [useSite().settings.zona_horaria, day(useToday())];
  return (instant) => (dayOf(instant, zone) === today ? 'hoy' : `el ${dayOf(instant, zone)}`);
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
  const isDue = [...person.impedimentos, ...person.advertencias].some(
    ({ causa, papel_tipo: kind, por_revisar }) =>
      !por_revisar &&
      (kind === null
        ? causa === 'vencido' || causa === 'por_vencer'
        : !person.papeles_sin_aviso.includes(kind)),
  );
  const faults = [
    correo_rechazado && 'Su dirección rechaza el correo.',
    sin_whatsapp && 'Su número no tiene WhatsApp.',
    isFiled && 'Su último aviso no salió: no había servidor de correo.',
  ];
  const facts = [
    sin_canal &&
      `Se le avisa ${person.usuario_celular && !person.celular_equivocado ? 'por teléfono' : 'en persona'}.`,
    notice
      ? `Aviso por ${channelName(notice.canal)} ${NOTICE_STATES[notice.estado] ?? 'enviado'} ${when(notice.fecha)}.`
      : isDue &&
        !sin_canal &&
        !isFiled &&
        `Se le avisa por ${person.canales.map(channelName).join(' y ')}, y aún no ha salido ningún aviso.`,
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

interface Props {
  person: Person;
  /** True if he was called today and now has nothing pending. */
  isSettled: boolean;
  onCall: (called: Called) => void;
}

export function TodayRow({ person, isSettled, onCall }: Props): VNode {
  const { usuario_id: id, por_revisar: reviews, mensaje, ultima_llamada: lastCall } = person;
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
            {joinDetails([person.departamento_nombre, person.codigo_empleado])}
          </span>
        </p>
        {isSettled && (
          <p>
            <Badge tone="good">Resuelto</Badge> No tiene nada pendiente.
          </p>
        )}
        <Pending person={person} />
        <ListedWords of={person.anotaciones} />
        {person.celular_equivocado && (
          <p>
            <WrongPhone mark={person.celular_equivocado} />{' '}
            <a href={`#/people/${id}`} aria-label={`Corregir el celular de ${name}`}>
              Corregir el celular
            </a>
          </p>
        )}
        {known && !isSettled && <Reach person={person} />}
        {person.nota && (
          <p class="said">
            <b>Nota</b>: {person.nota}
          </p>
        )}
        {lastCall && <LastCall call={isSettled ? { ...lastCall, volver_el: null } : lastCall} />}
        {mensaje && (
          <p class="said">
            <b>
              {person.celular_equivocado ? 'Desde ese número escribieron' : 'Escribió'} {when(mensaje.fecha)}
            </b>
            : «{mensaje.texto}»
          </p>
        )}
      </div>
      <div class={reviews.length > 0 ? 'ways-to-act reviewing' : 'ways-to-act'}>
        {reviews.length > 0 && (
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
            requests={person.pedidos}
            onCall={() => onCall({ person: known, work: person })}
          />
        )}
      </div>
    </li>
  );
}
