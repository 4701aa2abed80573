import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { day, fullName } from '../../lib/format.js';
import { dialable, whatsAppLink } from '../../lib/phone.js';
import { Icon } from '../../ui/icon.js';

export type Someone = Pick<
  Schemas['User'],
  'usuario_id' | 'usuario_nombre' | 'usuario_apellido' | 'usuario_celular'
>;

export const ASK_FOR_ADDRESS = 'No le llegan nuestros correos. ¿Me confirma su dirección de correo?';

/** What a manager has to tell the holder of this license. */
export function aboutLicense(license: Schemas['HeldLicense']): string {
  const yours = `Su licencia de conducir tipo ${license.licencia_tipo_nombre}`;
  if (!license.licencia_fecha_vencimiento)
    return `${yours} no tiene fecha en nuestro registro. ¿Cuándo vence?`;
  const date = day(license.licencia_fecha_vencimiento);
  if (license.estado === 'vencida')
    return `${yours} venció el ${date}. Por favor renuévela antes de volver a conducir y avíseme.`;
  if (license.estado === 'por_vencer')
    return `${yours} vence el ${date}. Por favor renuévela a tiempo y avíseme.`;
  return `${yours} vence el ${date}.${license.licencia_confirmada ? '' : ' ¿Me la puede mostrar para confirmarla?'}`;
}

export function PersonLink({ person }: { person: Someone }): VNode {
  return (
    <a class="name" href={`#/people/${person.usuario_id}`}>
      {fullName(person)}
    </a>
  );
}

export function Contact({ person, message = '' }: { person: Someone; message?: string }): VNode {
  const { organizacion } = useSite().settings;
  const [typed, number] = [person.usuario_celular, dialable(person.usuario_celular)];
  if (!number) return <span class="contact muted">{typed ?? 'Sin celular'}</span>;
  const greeting = `Hola, ${person.usuario_nombre}. Le escribo de ${organizacion.replace(/\.$/, '')}.`;
  const chat = whatsAppLink(number, `${greeting} ${message}`.trim());
  const shown = number.replace(/^\+502(\d{4})/, '$1 ');
  return (
    <span class="contact">
      <a class="button" href={`tel:${number}`} aria-label={`Llamar a ${fullName(person)} al ${shown}`}>
        <Icon name="phone" /> {shown}
      </a>
      {chat && (
        <a
          class="button"
          href={chat}
          target="_blank"
          rel="noreferrer"
          aria-label={`WhatsApp a ${fullName(person)}`}
        >
          <Icon name="chat" /> WhatsApp
        </a>
      )}
    </span>
  );
}
