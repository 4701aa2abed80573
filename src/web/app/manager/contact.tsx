import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, asFailure, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { fullName } from '../../lib/format.js';
import { dialable, shownPhone, whatsAppLink } from '../../lib/phone.js';
import { Icon } from '../../ui/icon.js';
import { announce } from '../../ui/toast.js';
import { CallDialog } from './call-dialog.js';
import { aboutLicense, ASK_FOR_ADDRESS, type License, mostUrgent } from './call-wording.js';

type Someone = Pick<
  Schemas['UserDetail'],
  'usuario_id' | 'usuario_nombre' | 'usuario_apellido' | 'usuario_celular' | 'celular_equivocado'
>;

interface Props {
  person: Someone;
  licenses: License[];
  /** Someone who has left is asked for nothing. */
  disabled?: boolean;
  /** Their address refuses mail. */
  asksForAddress?: boolean;
}

export function PersonLink({ person }: { person: Omit<Someone, 'usuario_celular'> }): VNode {
  return (
    <a class="name" href={`#/people/${person.usuario_id}`}>
      {fullName(person)}
    </a>
  );
}

/** Null if the phone has been found wrong since the page was read. */
async function makeRenewalLink(id: number, licenseId: number): Promise<string | null | undefined> {
  try {
    const params = { path: { id, licenseId } };
    return (await call(api.POST('/api/users/{id}/licenses/{licenseId}/link', { params }))).url;
  } catch (error) {
    const { code, message } = asFailure(error);
    announce(`${code === 'wrong_phone' ? '' : 'El mensaje va sin el enlace para renovar. '}${message}.`);
    return code === 'wrong_phone' ? null : undefined;
  }
}

function WhatsAppButton({
  number,
  onPress,
  ...about
}: Props & { number: string; onPress: () => void }): VNode | null {
  const { person, licenses, disabled, asksForAddress } = about;
  const organization = useSite().settings.organizacion.replace(/\.$/, '');
  const license = disabled ? undefined : mostUrgent(licenses);
  const chat = (link?: string): string | undefined =>
    whatsAppLink(
      number,
      [
        `Hola, ${person.usuario_nombre}. Le escribo de ${organization}.`,
        license && aboutLicense(license, link),
        asksForAddress && !disabled && `\n${ASK_FOR_ADDRESS}`,
      ]
        .filter(Boolean)
        .join(' '),
    );

  /** The link is made only now, since each one is recorded with its maker. */
  async function open(event: MouseEvent): Promise<void> {
    onPress();
    if (!license || license.estado === 'vigente') return;
    event.preventDefault();
    // A browser lets a page open a tab during the tap, and not once the answer has come.
    const tab = window.open('');
    if (tab) tab.opener = null;
    const link = await makeRenewalLink(person.usuario_id, license.licencia_id);
    if (link === null) tab?.close();
    else (tab ?? window).location.href = chat(link)!;
  }

  return chat() ? (
    <a
      class="button"
      href={chat()}
      target="_blank"
      rel="noreferrer"
      aria-label={`WhatsApp a ${fullName(person)}`}
      onClick={(event) => void open(event)}
    >
      <Icon name="chat" /> <span>WhatsApp</span>
    </a>
  ) : null;
}

/** Each button ends in `onCall`, which is to ask how the call went. */
export function ContactButtons({ onCall, ...about }: Props & { onCall: () => void }): VNode {
  const { person } = about;
  // A wrong number can still be called, to check. It is not written to, since the text has the person's name.
  const number = dialable(person.celular_equivocado?.numero_nuevo ?? person.usuario_celular);
  const shown = number && shownPhone(number);
  return (
    <span class="contact">
      {number ? (
        <>
          <a
            class="button"
            href={`tel:${number}`}
            aria-label={`Llamar a ${fullName(person)} al ${shown}`}
            onClick={onCall}
          >
            <Icon name="phone" /> <span class="on-desk">{shown}</span> <span class="on-phone">Llamar</span>
          </a>
          {!person.celular_equivocado && <WhatsAppButton {...about} number={number} onPress={onCall} />}
        </>
      ) : (
        <span class="muted">{person.usuario_celular ?? 'Sin celular'}</span>
      )}
      <button aria-haspopup="dialog" aria-label={`Anotar una llamada a ${fullName(person)}`} onClick={onCall}>
        Anotar
      </button>
    </span>
  );
}

/** For a person's own page. */
export function Contact({ person }: { person: Schemas['UserDetail'] }): VNode {
  const [noting, setNoting] = useState(false);
  const about = { person, licenses: person.licencias };
  return (
    <>
      <ContactButtons
        {...about}
        disabled={person.deshabilitado}
        asksForAddress={person.correo_rechazado !== null}
        onCall={() => setNoting(true)}
      />
      {noting && <CallDialog {...about} onClose={() => setNoting(false)} />}
    </>
  );
}
