// Each of a person's records, in the one shape that the timeline draws.
import type { Schemas } from '../../lib/api.js';
import { day } from '../../lib/format.js';
import type { Dated } from '../../lib/merge.js';
import type { IconName } from '../../ui/icon.js';
import type { Tone } from '../../ui/notice.js';
import { byWhom } from './actor-wording.js';
import { OUTCOMES } from './call-wording.js';
import { type Entry, isOfPaper, wordEntry } from './entry-wording.js';
import { type Catalogs, wordEvent } from './event-wording.js';
import { badgeOf, channelName, subjectOf } from './message-wording.js';
import { isWaiver, type Ruling, rulingKey, rulingName, rulingSpan } from './ruling-wording.js';

export interface Item extends Dated {
  key: string;
  icon: IconName;
  title: string;
  details: (string | null | false)[];
  badge?: [Tone, string];
  entry?: Entry;
}

const ENTRY_STATES: Record<string, [Tone, string]> = {
  por_revisar: ['warn', 'Por revisar'],
  rechazada: ['bad', 'Rechazada'],
  sin_revisar: ['plain', 'Sin revisar'],
  deshecha: ['plain', 'Deshecha'],
};

export function fromEntry(entry: Entry): Item {
  const { title, values } = wordEntry(entry);
  return {
    key: `entry ${entry.id}`,
    at: entry.registrada.fecha,
    icon: isOfPaper(entry) ? 'history' : 'card',
    title,
    details: [values, entry.motivo && `Motivo: ${entry.motivo}`, byWhom(entry.registrada)],
    badge: ENTRY_STATES[entry.estado],
    entry,
  };
}

export function fromRuling(ruling: Ruling): Item[] {
  const { registrada, levantada, motivo } = ruling;
  const name = rulingName(ruling);
  const put: Item = {
    key: rulingKey(ruling),
    at: registrada.fecha,
    icon: isWaiver(ruling) ? 'warn' : 'bad',
    title: name,
    details: [rulingSpan(ruling), motivo && `Motivo: ${motivo}`, byWhom(registrada)],
    badge: ruling.activa ? [isWaiver(ruling) ? 'warn' : 'bad', 'En curso'] : undefined,
  };
  if (!levantada) return [put];
  const lifted: Item = {
    key: `lifted ${put.key}`,
    at: levantada.fecha,
    icon: 'check',
    title: isWaiver(ruling) ? `${name}: se terminó` : 'Suspensión levantada',
    details: [`Era ${rulingSpan(ruling).toLowerCase()}`, byWhom(levantada)],
  };
  return [lifted, put];
}

/** True for an event that the timeline shows from another source. A license's events from before its history stay. */
export const isToldElsewhere = ({ evento, antes, despues }: Schemas['AuditEvent']): boolean =>
  /^(papel|suspension|dispensa)_/.test(evento) ||
  evento === 'entrada_deshecha' ||
  'licencia_tipo_nombre' in { ...antes, ...despues };

export function fromEvent(event: Schemas['AuditEvent'], catalogs: Catalogs): Item {
  const { title, details } = wordEvent(event, catalogs);
  // An account's first values are left out, because they would repeat what the page shows beside the timeline.
  if (['usuario_creado', 'usuario_registrado'].includes(event.evento)) details.length = 0;
  return {
    key: `event ${event.id}`,
    at: event.fecha,
    icon: 'person',
    title,
    details: [...details, byWhom(event)],
  };
}

export function fromMessage(message: Schemas['Message']): Item {
  const { estado, direccion, motivo, texto } = message;
  const where = direccion ? `${estado === 'recibido' ? ', desde' : ' a'} ${direccion}` : '';
  return {
    key: `message ${message.id}`,
    at: message.fecha,
    icon: message.canal === 'whatsapp' ? 'chat' : 'mail',
    title: subjectOf(message),
    details: [
      texto && `«${texto}»`,
      `Por ${channelName(message.canal)}${where}${message.a_numero_equivocado ? ', que consta como equivocado' : ''}`,
      ['en_cola', 'fallido'].includes(estado) && motivo && `Motivo: ${motivo}`,
    ],
    badge: badgeOf(message),
  };
}

export const fromCall = (call: Schemas['Call']): Item => ({
  key: `call ${call.llamada_id}`,
  at: call.fecha,
  icon: 'phone',
  title: `Llamada: ${OUTCOMES[call.resultado].toLowerCase()}`,
  details: [
    call.nota,
    call.volver_el && `Volver a llamar el ${day(call.volver_el)}`,
    byWhom({
      actor_tipo: 'encargado',
      actor_id: call.autor_id,
      actor_nombre_completo: call.autor_nombre_completo,
      clave_api: call.clave_api,
    }),
  ],
});
