// Each of a person's records, in the one shape that the timeline draws.
import type { Schemas } from '../../lib/api.js';
import { day } from '../../lib/format.js';
import type { Dated } from '../../lib/merge.js';
import type { IconName } from '../../ui/icon.js';
import type { Tone } from '../../ui/notice.js';
import { byWhom } from './actor-wording.js';
import { OUTCOMES } from './call-wording.js';
import { wordEntry } from './entry-wording.js';
import { wordEvent } from './event-wording.js';
import { badgeOf, channelOf, subjectOf } from './message-wording.js';

export interface Item extends Dated {
  key: string;
  icon: IconName;
  title: string;
  details: (string | null | false)[];
  badge?: [Tone, string];
  files?: Schemas['StoredFile'][];
  entry?: Schemas['LicenseEntry'];
}

const ENTRY_STATES: Record<string, [Tone, string]> = {
  por_revisar: ['warn', 'Por revisar'],
  rechazada: ['bad', 'Rechazada'],
  sin_revisar: ['plain', 'Sin revisar'],
  deshecha: ['plain', 'Deshecha'],
};

export function fromLicenseEntry(entry: Schemas['LicenseEntry']): Item {
  const { title, values } = wordEntry(entry);
  return {
    key: `license ${entry.id}`,
    at: entry.registrada.fecha,
    icon: 'card',
    title,
    details: [values, entry.motivo && `Motivo: ${entry.motivo}`, byWhom(entry.registrada)],
    badge: ENTRY_STATES[entry.estado],
    files: entry.archivos,
    entry,
  };
}

/** The license history tells these better. Events from before it began carry no values, and stay. */
export const isAboutLicense = ({ evento, antes, despues }: Schemas['AuditEvent']): boolean =>
  evento === 'entrada_deshecha' || 'licencia_tipo_nombre' in { ...antes, ...despues };

export function fromEvent(event: Schemas['AuditEvent'], catalogs: Schemas['Catalogs']): Item {
  const { title, details } = wordEvent(event, catalogs);
  // The first values would repeat what the page shows beside it.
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
      `Por ${channelOf(message)}${where}${message.a_numero_equivocado ? ', que consta como equivocado' : ''}`,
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
