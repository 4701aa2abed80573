import type { VNode } from 'preact';
import { api, call, Failure, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { moment } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { Dialog, DialogButton } from '../../ui/dialog.js';
import { Field } from '../../ui/fields.js';
import { fieldFailure, REQUIRED, type Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Loaded } from '../../ui/loaded.js';
import { Notice } from '../../ui/notice.js';
import { type Entry, isOfPaper, wordEntry } from './entry-wording.js';
import { nameOf } from './review-wording.js';

interface Props {
  userId: number;
  entry: Entry;
}

/** Reads the history from its newest entry back to the page that has the wanted one. */
async function readBackTo(
  id: number,
  ofPapers: boolean,
  isWanted: (entry: Entry) => boolean,
): Promise<Entry[]> {
  const entries: Entry[] = [];
  let cursor: string | undefined;
  do {
    const params = { path: { id }, query: { cursor } };
    const page = ofPapers
      ? await call(api.GET('/api/users/{id}/paper-history', { params }))
      : await call(api.GET('/api/users/{id}/license-history', { params }));
    entries.push(...page.entradas);
    cursor = page.siguiente ?? undefined;
  } while (cursor && !entries.some(isWanted));
  return entries;
}

async function undo({ userId, entry }: Props, motivo: string, zone: string): Promise<void> {
  const history = isOfPaper(entry) ? 'paper-history' : 'license-history';
  const request = api.POST(`/api/users/{id}/${history}/{entryId}/undo`, {
    params: { path: { id: userId, entryId: entry.id } },
    body: { motivo },
  });
  try {
    await call(request);
  } catch (failure) {
    if (!(failure instanceof Failure) || failure.code !== 'later_entries') throw failure;
    const { deshacer_antes: ids = [] } = (await request).error as Schemas['UndoErrorResponse'];
    const entries = await readBackTo(userId, isOfPaper(entry), ({ id }) => id === entry.id);
    const later = ids
      .flatMap((id) => entries.find((one) => one.id === id) ?? [])
      .map((one) => `«${wordEntry(one).title}», del ${moment(one.registrada.fecha, zone)}`);
    if (later.length === 0) throw failure;
    throw new Failure(`Deshaga primero, en el historial, lo que se anotó después: ${later.join('; luego ')}`);
  }
}

function UndoForm(props: Props): VNode {
  const { cambio } = props.entry;
  const { title, values } = wordEntry(props.entry);
  const zone = useSite().settings.zona_horaria;
  const reopens = cambio === 'aceptada' || cambio === 'rechazada';
  async function send(typed: Values): Promise<void> {
    if (!typed.text('motivo').trim()) throw fieldFailure('motivo', REQUIRED);
    await undo(props, typed.text('motivo'), zone);
  }
  return (
    <Form
      send={send}
      button="Deshacer"
      done={reopens ? 'Se deshizo. Vuelve a estar por revisar.' : 'Se deshizo.'}
      danger
    >
      <p class="whose">
        <b>{title}</b> {values}
      </p>
      <p>
        El registro queda como si esto no se hubiera anotado, también en los días pasados.{' '}
        {reopens && 'La revisión vuelve a estar pendiente.'}
      </p>
      {cambio === 'rechazada' && (
        <Notice tone="warn">
          Puede que la persona ya haya recibido el aviso del rechazo. Ese mensaje no se retira: avísele usted.
        </Notice>
      )}
      <Field name="motivo" label="Motivo" hint="Queda en el historial." />
    </Form>
  );
}

export function UndoButton(props: Props): VNode {
  return (
    <DialogButton class="link" label="Deshacer" title="¿Deshacer esta anotación?">
      <UndoForm {...props} />
    </DialogButton>
  );
}

/** Offers to undo the verdict just given on the review of a license or a paper. */
export function UndoVerdict({ review, onClose }: { review: Schemas['Review']; onClose: () => void }): VNode {
  const userId = review.usuario_id!;
  const isVerdict = ({ revision_id, cambio }: Entry): boolean =>
    revision_id === review.revision_id && cambio !== 'deshecha';
  const verdict = useLoad(
    async () => (await readBackTo(userId, review.papel_id !== undefined, isVerdict)).find(isVerdict) ?? null,
  );
  return (
    <Dialog title={`¿Deshacer la revisión de ${nameOf(review)}?`} onClose={onClose}>
      <Loaded from={verdict}>
        {(entry) =>
          entry?.se_puede_deshacer ? (
            <UndoForm userId={userId} entry={entry} />
          ) : (
            <Notice tone="plain">Ya se deshizo, o ya no se puede deshacer.</Notice>
          )
        }
      </Loaded>
      {!verdict.data?.se_puede_deshacer && (
        <div class="buttons">
          <button onClick={onClose}>Cerrar</button>
        </div>
      )}
    </Dialog>
  );
}
