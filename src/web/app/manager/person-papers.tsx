import type { VNode } from 'preact';
import { api, call, Failure, ifMatch, type Schemas } from '../../lib/api.js';
import { isAdmin, useMe } from '../../lib/context.js';
import { ActionButton } from '../../ui/action-button.js';
import { DialogButton } from '../../ui/dialog.js';
import { EditForm, type IfMatch } from '../../ui/edit-form.js';
import { Facts } from '../../ui/page.js';
import { CardFiles, LoadedFiles, useFiles } from '../shared/card-files.js';
import { type PaperDesk, paperSnapshot, RemovePaper } from '../shared/paper-dialogs.js';
import type { PaperRecord, PaperRow } from '../shared/paper-rows.js';
import { Papers } from '../shared/papers.js';
import { AddWaiver } from './person-rulings.js';

type Paper = Schemas['Paper'];
type Props = { desk: PaperDesk; paper: Paper };

const confirm = ({ desk, paper }: Props, papelConfirmado: boolean, header: IfMatch): Promise<Paper> =>
  desk.save(
    paper,
    { papelTipo: paper.papel_tipo, papelFechaVencimiento: paper.papel_fecha_vencimiento, papelConfirmado },
    header,
  );

function ConfirmationForm(props: Props): VNode {
  const [snapshot, files] = [paperSnapshot(props.paper), useFiles(props.paper.archivos)];
  const { Número, Vencimiento } = snapshot.facts;
  async function send(header: IfMatch): Promise<void> {
    if (files.data === undefined) throw new Failure('Vea los archivos antes de confirmar');
    await confirm(props, true, header);
  }
  return (
    <EditForm of={snapshot} send={(_, header) => send(header)} button="Sí, coincide" done="Papel confirmado.">
      <p>Confírmelo solo si el documento dice lo mismo.</p>
      <Facts of={{ Número, Vencimiento }} />
      <LoadedFiles from={files} name={props.paper.papel_tipo_nombre} />
    </EditForm>
  );
}

function Confirmation(props: Props): VNode {
  const { papel_confirmado: isConfirmed, papel_tipo_nombre: name, version } = props.paper;
  return isConfirmed ? (
    <ActionButton
      class="link"
      run={() => confirm(props, false, ifMatch(version))}
      done="Confirmación retirada."
    >
      Retirar confirmación
    </ActionButton>
  ) : (
    <DialogButton class="link" label="Confirmar" title={`Confirmar: ${name}`}>
      <ConfirmationForm {...props} />
    </DialogButton>
  );
}

function RemoveFiles({ id, paper }: { id: number; paper: Paper }): VNode {
  const path = { id, paperId: paper.papel_id };
  return (
    <DialogButton class="link danger" label="Quitar archivos" title="¿Quitar estos archivos?">
      <EditForm
        of={paperSnapshot(paper)}
        send={(_, header) =>
          call(api.DELETE('/api/users/{id}/papers/{paperId}/files', { params: { path, header } }))
        }
        button="Sí, quitarlos"
        done="Archivos quitados."
        danger
      >
        <CardFiles files={paper.archivos} name={paper.papel_tipo_nombre} />
        <p>Es para archivos equivocados. Dejan de servir como prueba, y quedan en el historial.</p>
      </EditForm>
    </DialogButton>
  );
}

export function PersonPapers({
  id,
  of,
  mayChange,
}: {
  id: number;
  of: PaperRecord;
  mayChange: boolean;
}): VNode {
  const me = useMe();
  const [admin, forOther] = [isAdmin(me), id !== me.usuario_id];
  const desk: PaperDesk = {
    forOther,
    seesReserved: admin || !forOther,
    add: (body) => call(api.POST('/api/users/{id}/papers', { params: { path: { id } }, body })),
    save: ({ papel_id: paperId }, body, header) =>
      call(api.PUT('/api/users/{id}/papers/{paperId}', { params: { path: { id, paperId }, header }, body })),
    remove: ({ papel_id: paperId }, header) =>
      call(api.DELETE('/api/users/{id}/papers/{paperId}', { params: { path: { id, paperId }, header } })),
  };
  function more({ paper, state, kind }: PaperRow): VNode {
    const mayVouch = paper && forOther && (admin || !paper.reservado);
    const mayExcuse =
      admin && forOther && state?.exigido && state.estado !== 'vigente' && !state.dispensado_hasta;
    return (
      <>
        {mayVouch && kind && !paper.por_revisar && <Confirmation desk={desk} paper={paper} />}
        {mayExcuse && <AddWaiver id={id} paper={state} />}
        {mayVouch && paper.archivos.length > 0 && <RemoveFiles id={id} paper={paper} />}
        {admin && paper && <RemovePaper desk={desk} paper={paper} />}
      </>
    );
  }
  return <Papers of={of} desk={desk} readOnly={!mayChange} more={more} />;
}
