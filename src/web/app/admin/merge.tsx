// Makes one person of two records, after showing what is kept.
import type { VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { api, call, type Schemas } from '../../lib/api.js';
import { fullName } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { go } from '../../lib/route.js';
import { CloseContext, DialogButton } from '../../ui/dialog.js';
import { EditForm, type IfMatch } from '../../ui/edit-form.js';
import { Loaded } from '../../ui/loaded.js';
import { Notice } from '../../ui/notice.js';
import { PersonSearch } from './person-filter.js';

interface Pair {
  id: number;
  otherId: number;
}

function Confirmation({ preview }: { preview: Schemas['MergePreview'] }): VNode {
  const { usuario_id: id, usuario_unido_id: usuarioId, version, datos, advertencias } = preview;
  async function merge(header: IfMatch): Promise<void> {
    const merged = await call(
      api.POST('/api/users/{id}/merge', { params: { path: { id }, header }, body: { usuarioId } }),
    );
    go(`/people/${merged.usuario_id}`, { replace: true });
  }
  const facts = Object.fromEntries(datos.map(({ nombre, queda }) => [nombre, queda]));
  return (
    <EditForm
      of={{ version, facts }}
      send={(_, header) => merge(header)}
      button="Unir los dos"
      done="Registros unidos."
      danger
    >
      <p>
        Queda una sola persona, con estos datos y con el historial, las llamadas y los archivos de ambos
        registros.
      </p>
      <dl class="facts">
        {datos.map(({ nombre, queda, se_descarta: dropped }, place) => (
          <div key={place} class={queda.length > 14 || dropped ? 'wide' : undefined}>
            <dt>{nombre}</dt>
            <dd>
              {queda}
              {dropped && <p class="detail">Se descarta: {dropped}</p>}
            </dd>
          </div>
        ))}
      </dl>
      <Notice tone="warn">
        {advertencias.map((warning) => (
          <p key={warning}>{warning}.</p>
        ))}
        <p>
          <b>No se puede deshacer.</b>
        </p>
      </Notice>
    </EditForm>
  );
}

/** A `Form` draws its own cancel button. This one is for the steps that have no form. */
function Cancel(): VNode {
  const close = useContext(CloseContext);
  return (
    <div class="buttons">
      <button onClick={() => close?.()}>Cancelar</button>
    </div>
  );
}

function Preview({ id, otherId }: Pair): VNode {
  const params = { path: { id }, query: { usuarioId: otherId } };
  const preview = useLoad(() => call(api.GET('/api/users/{id}/merge', { params })));
  return (
    <div class="stack">
      <Loaded from={preview}>{(data) => <Confirmation preview={data} />}</Loaded>
      {!preview.data && <Cancel />}
    </div>
  );
}

export function MergeDuplicate(pair: Pair): VNode {
  return (
    <DialogButton label="Es la misma persona: unir" title="¿Unir los dos registros?">
      <Preview {...pair} />
    </DialogButton>
  );
}

function FindAndMerge({ id }: Pick<Pair, 'id'>): VNode {
  const [otherId, choose] = useState<number>();
  if (otherId) return <Preview id={id} otherId={otherId} />;
  return (
    <div class="stack">
      <p>Es para quien aparece dos veces, como un piloto de la lista que luego creó su propia cuenta.</p>
      <PersonSearch label="El otro registro" except={id} onChoose={choose} />
      <Cancel />
    </div>
  );
}

export function MergeWithAnother({ person }: { person: Schemas['UserDetail'] }): VNode {
  return (
    <DialogButton label="Unir con otro registro" title={`Unir a ${fullName(person)} con otro registro`}>
      <FindAndMerge id={person.usuario_id} />
    </DialogButton>
  );
}
