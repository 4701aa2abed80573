import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, call, Failure, type Schemas } from '../../../lib/api.js';
import { counted } from '../../../lib/format.js';
import { DialogButton } from '../../../ui/dialog.js';
import { Form } from '../../../ui/form.js';
import { Notice } from '../../../ui/notice.js';
import { MailWarning } from '../mail.js';
import { Freed, Leavers, leaversOf } from './named-people.js';
import { Changes, countIfAny, LeftOut, OldListNotice } from './outcomes.js';
import { absentToDisable, changesNothing, pathOf, type Props } from './states.js';

export const messagesOf = ({ invitaciones, recordatorios }: Schemas['Import']): string =>
  `${counted(invitaciones, 'invitación', 'invitaciones')} y ${counted(recordatorios, 'recordatorio')}`;

export const paperMessagesOf = ({ avisos_papeles: people }: Schemas['Import']): string =>
  people
    ? `A ${counted(people, 'persona')} ${people > 1 ? 'les' : 'le'} toca un aviso de sus papeles, que sale en el curso de una semana.`
    : '';

/** Keeps the preview that the dialog opened with, so that the import that runs is the one that was read here. */
function Confirmation(props: Props): VNode {
  const [upload] = useState(props.upload);
  const { personas: people, actualizar: updates } = upload;
  const saved = [
    ...countIfAny(people?.nuevas, 'persona nueva', 'personas nuevas'),
    ...countIfAny(updates && people?.con_cambios, 'persona con cambios', 'personas con cambios'),
    ...countIfAny(
      upload.habilitar_regresos && people?.regresos,
      'persona que regresa',
      'personas que regresan',
    ),
  ];
  const disables = leaversOf(upload) + absentToDisable(upload) > 0;
  const hasKnown = !people || people.con_cambios + people.sin_cambios > 0;
  const listWins = updates && upload.lista_prevalece;

  async function run(): Promise<void> {
    const params = { path: pathOf(upload), query: { pasada: upload.pasada } };
    await call(api.POST('/api/imports/{importId}/run', { params })).catch((error: unknown) => {
      const isStale = error instanceof Failure && error.code === 'import_not_ready';
      throw isStale
        ? new Failure('La revisión cambió mientras tanto. Cierre esta ventana y véala de nuevo')
        : error;
    });
  }
  return (
    <Form send={run} button="Sí, importar" danger={disables || listWins}>
      {/* This takes the focus. Otherwise the first button would, and a long confirmation would open at its end. */}
      <p tabIndex={-1} autofocus>
        {saved.length > 0 ? `Se guarda: ${saved.join(', ')}.` : 'No se agrega a nadie.'}
      </p>
      <OldListNotice upload={upload} />
      <Changes upload={upload} />
      {listWins && (
        <Notice tone="warn">
          <b>La lista prevalece.</b> Se aplican también los datos que repite de la vez anterior y sus fechas
          más antiguas, aunque la oficina los haya corregido o renovado después.
        </Notice>
      )}
      {updates && !listWins && hasKnown && <p>Lo que la lista repite de la vez anterior no cambia nada.</p>}
      <Freed upload={upload} />
      <Leavers upload={upload} />
      <LeftOut upload={upload} />
      <p>
        Por correo: {messagesOf(upload)}. {paperMessagesOf(upload)}
      </p>
      {upload.invitaciones + upload.recordatorios > 0 && <MailWarning />}
    </Form>
  );
}

export function RunButton({ upload }: Props): VNode | null {
  if (changesNothing(upload)) return null;
  return (
    <DialogButton class="primary" label="Importar" title="¿Importar esta lista?">
      <Confirmation upload={upload} />
    </DialogButton>
  );
}
