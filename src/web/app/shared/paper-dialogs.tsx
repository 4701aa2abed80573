import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Schemas } from '../../lib/api.js';
import { useToday } from '../../lib/context.js';
import { day } from '../../lib/format.js';
import { DialogButton } from '../../ui/dialog.js';
import { EditForm, type IfMatch, type Snapshot } from '../../ui/edit-form.js';
import { SelectField } from '../../ui/fields.js';
import { fieldFailure, REQUIRED, type Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Icon } from '../../ui/icon.js';
import { type PaperCase, PaperFields, readPaper } from './paper-form.js';

type Body = Schemas['ManagedPaperRequest'];
type Paper = Schemas['Paper'];
type Kind = Schemas['PaperType'];

/** The viewer's rights over one person's papers, and the requests that change them. */
export interface PaperDesk {
  forOther: boolean;
  seesReserved: boolean;
  add(body: Body): Promise<Paper>;
  save(paper: Paper, body: Body, header: IfMatch): Promise<Paper>;
  remove(paper: Paper, header: IfMatch): Promise<unknown>;
}

export const paperSnapshot = (paper: Paper): Snapshot => ({
  version: paper.version,
  facts: {
    Número: paper.papel_numero,
    Emisión: paper.vigente_desde && day(paper.vigente_desde),
    Vencimiento: paper.papel_fecha_vencimiento && day(paper.papel_fecha_vencimiento),
    Revisión: paper.por_revisar ? 'Por revisar' : paper.papel_confirmado ? 'Confirmado' : 'Sin confirmar',
    Archivos: paper.archivos.map(({ foto_id }) => `n.º ${foto_id}`).join(', '),
  },
});

const saved = ({ por_revisar }: Paper): string =>
  por_revisar ? 'Guardado. Falta que un encargado lo revise.' : 'Papel guardado.';

const caseOf = (desk: PaperDesk, act: PaperCase['act'], kind: Kind, paper?: Paper): PaperCase => ({
  act,
  kind,
  paper,
  forOther: desk.forOther,
  isHidden: (paper ?? kind).reservado && !desk.seesReserved,
});

function AddForm({ desk, kinds, only }: { desk: PaperDesk; kinds: Kind[]; only?: Kind }): VNode {
  const today = useToday();
  const [chosen, choose] = useState<number>();
  const kind = only ?? kinds.find(({ id }) => id === chosen);
  const about = kind && caseOf(desk, 'add', kind);
  async function send(values: Values): Promise<Paper> {
    if (!about) throw fieldFailure('papelTipo', REQUIRED);
    return desk.add(await readPaper(values, about, today));
  }
  return (
    <Form send={send} button={desk.forOther ? 'Guardar' : 'Enviar'} done={saved}>
      {!only && (
        <div onChange={({ target }) => choose(Number((target as HTMLSelectElement).value))}>
          <SelectField name="papelTipo" label="Papel" options={kinds} />
        </div>
      )}
      {about && <PaperFields about={about} />}
    </Form>
  );
}

export function AddPaper({ desk, kind }: { desk: PaperDesk; kind: Kind }): VNode {
  return (
    <DialogButton class="primary" label={desk.forOther ? 'Agregar' : 'Enviar'} title={kind.nombre}>
      <AddForm desk={desk} kinds={[]} only={kind} />
    </DialogButton>
  );
}

/** Adds a paper of a kind that he neither holds nor needs, and that therefore has no row. */
export function AddOtherPaper({ desk, kinds }: { desk: PaperDesk; kinds: Kind[] }): VNode {
  const label = (
    <>
      <Icon name="plus" /> Agregar papel
    </>
  );
  return (
    <DialogButton label={label} title="Agregar un papel">
      <AddForm desk={desk} kinds={kinds} />
    </DialogButton>
  );
}

export function EditPaper({
  desk,
  act,
  kind,
  paper,
}: {
  desk: PaperDesk;
  act: 'renew' | 'correct';
  kind: Kind;
  paper: Paper;
}): VNode {
  const [today, about] = [useToday(), caseOf(desk, act, kind, paper)];
  const label =
    act === 'correct' ? 'Corregir' : paper.estado_aceptado === 'sin_fecha' ? 'Anotar fecha' : 'Renovar';
  const isDue = act === 'renew' && paper.estado_aceptado !== 'vigente' && !paper.por_revisar;
  return (
    <DialogButton class={isDue ? 'primary' : 'link'} label={label} title={`${label}: ${kind.nombre}`}>
      <EditForm
        of={paperSnapshot(paper)}
        send={async (values, header) => desk.save(paper, await readPaper(values, about, today), header)}
        button={desk.forOther ? 'Guardar' : 'Enviar'}
        done={saved}
      >
        <PaperFields about={about} />
      </EditForm>
    </DialogButton>
  );
}

export function RemovePaper({ desk, paper }: { desk: PaperDesk; paper: Paper }): VNode {
  return (
    <DialogButton class="link danger" label="Quitar" title={`¿Quitar ${paper.papel_tipo_nombre}?`}>
      <EditForm
        of={paperSnapshot(paper)}
        send={(_, header) => desk.remove(paper, header)}
        button="Quitar el papel"
        done={desk.forOther ? 'Papel quitado.' : 'Falta que un encargado lo revise.'}
        danger
      >
        <p>
          {desk.forOther
            ? 'Deja de contar desde hoy. Los días pasados y su historial se conservan.'
            : 'Un encargado revisará el cambio. Mientras tanto, sigue contando lo que la oficina aceptó.'}
        </p>
      </EditForm>
    </DialogButton>
  );
}
