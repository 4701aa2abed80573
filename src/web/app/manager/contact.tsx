import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, asFailure, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { fullName } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { dialable, shownPhone, whatsAppLink } from '../../lib/phone.js';
import { Icon } from '../../ui/icon.js';
import { announce } from '../../ui/toast.js';
import { CallDialog } from './call-dialog.js';

type Someone = Pick<
  Schemas['UserDetail'],
  'usuario_id' | 'usuario_nombre' | 'usuario_apellido' | 'usuario_celular' | 'celular_equivocado'
>;

type Request = Schemas['WorkRequest'];

interface Props {
  person: Someone;
  /** What the WhatsApp message asks of the person. Its button is hidden while this is undefined. */
  requests: Request[] | undefined;
}

export function PersonLink({ person }: { person: Omit<Someone, 'usuario_celular'> }): VNode {
  return (
    <a class="name" href={`#/people/${person.usuario_id}`}>
      {fullName(person)}
    </a>
  );
}

/** Adds a link to the request's text, if one can be made. Returns null if the phone was marked as wrong meanwhile. */
async function withLink(
  id: number,
  { texto, antes_del_enlace, licencia_id }: Request,
): Promise<string | null> {
  if (!antes_del_enlace) return texto;
  try {
    const { url } = await call(
      licencia_id === null
        ? api.POST('/api/users/{id}/papers-link', { params: { path: { id } } })
        : api.POST('/api/users/{id}/licenses/{licenseId}/link', {
            params: { path: { id, licenseId: licencia_id } },
          }),
    );
    return `${texto}\n${antes_del_enlace} ${url}`;
  } catch (error) {
    const { code, message } = asFailure(error);
    announce(`${code === 'wrong_phone' ? '' : 'El mensaje va sin el enlace. '}${message}.`);
    return code === 'wrong_phone' ? null : texto;
  }
}

function WhatsAppButton({
  person,
  requests,
  number,
  onPress,
}: Props & { number: string; onPress: () => void }): VNode | null {
  const organization = useSite().settings.organizacion.replace(/\.$/, '');
  if (!requests) return null;
  const greeting = `Hola, ${person.usuario_nombre}. Le escribo de ${organization}.`;
  const chat = (texts: (string | null)[] = requests.map(({ texto }) => texto)): string | undefined =>
    whatsAppLink(number, [greeting, ...texts].join('\n\n'));

  /** The links are made on the click and not before, because each one is recorded with who made it. */
  const open = async (event: MouseEvent): Promise<void> => {
    onPress();
    if (!requests.some(({ antes_del_enlace }) => antes_del_enlace)) return;
    event.preventDefault();
    // The tab is opened now, because a browser allows that during the tap but not once the links have arrived.
    const tab = window.open('');
    if (tab) tab.opener = null;
    const texts = await Promise.all(requests.map((request) => withLink(person.usuario_id, request)));
    if (texts.includes(null)) tab?.close();
    else (tab ?? window).location.href = chat(texts)!;
  };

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

/** Every button calls `onCall`, which opens the dialog that asks how the call went. */
export function ContactButtons({ onCall, ...about }: Props & { onCall: () => void }): VNode {
  const { person } = about;
  // A wrong number can still be called, to check it. It gets no message, because the text has the person's name.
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

/** If nothing else is pending, the message asks him to show a license that nobody has confirmed. */
function requestsTo({ licencias, deshabilitado }: Schemas['UserDetail'], pending: Request[]): Request[] {
  const unseen = licencias.find((license) => !license.licencia_confirmada);
  if (pending.length > 0 || deshabilitado || !unseen) return pending;
  const texto = `¿Me puede mostrar su licencia de conducir tipo ${unseen.licencia_tipo_nombre}, para confirmarla?`;
  return [{ texto, antes_del_enlace: null, licencia_id: null }];
}

/** The contact buttons on a person's page, which load what is pending by themselves. */
export function Contact({ person }: { person: Schemas['UserDetail'] }): VNode {
  const [noting, setNoting] = useState(false);
  const id = person.usuario_id;
  const read = useLoad(() => call(api.GET('/api/users/{id}/work', { params: { path: { id } } })), String(id));
  const work = read.busy ? undefined : read.data;
  return (
    <>
      <ContactButtons
        person={person}
        requests={read.busy ? undefined : requestsTo(person, work?.pedidos ?? [])}
        onCall={() => setNoting(true)}
      />
      {noting && <CallDialog person={person} work={work} onClose={() => setNoting(false)} />}
    </>
  );
}
