import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../../lib/api.js';
import { saveFile } from '../../../lib/files.js';
import { count, counted } from '../../../lib/format.js';
import { setQuery } from '../../../lib/route.js';
import { ActionButton } from '../../../ui/action-button.js';
import { Icon } from '../../../ui/icon.js';
import { Notice, type Tone } from '../../../ui/notice.js';
import { Card } from '../../../ui/page.js';
import { InviteWaiting } from '../invite-waiting.js';
import { MailWarning } from '../mail.js';
import { messagesOf, paperMessagesOf, RunButton } from './confirm.js';
import { PARTIAL } from './rows.js';
import { OldListNotice } from './outcomes.js';
import { changesNothing, hasStarted, pathOf, type Props, stateOf } from './states.js';

/** `applied` is false for people whom the chosen options leave as they are. */
type Tile = [view: string, label: string, total: number, tone: Tone, applied?: boolean];

function tilesOf(upload: Schemas['Import']): Tile[] {
  const { personas: people, actualizar: updates } = upload;
  const refused: Tile = ['rechazada', 'Filas rechazadas', upload.rechazadas, 'bad'];
  if (!people)
    return [
      ['', 'Filas nuevas', upload.importadas, 'good'],
      ['', 'Filas con cambios', upload.actualizadas, 'warn'],
      refused,
    ];
  return [
    ['nueva', 'Personas nuevas', people.nuevas, 'good'],
    ['cambio', 'Con cambios', people.con_cambios, 'warn', updates],
    ['baja', 'Bajas', people.bajas, 'warn', updates],
    ['regreso', 'Regresan', people.regresos, 'warn', upload.habilitar_regresos],
    ['ausentes', 'Ausentes', people.ausentes, 'warn', upload.deshabilitar_ausentes],
    ['igual', 'Sin cambios', people.sin_cambios, 'plain'],
    ['observadas', 'Filas observadas', upload.observadas, 'warn'],
    refused,
  ];
}

function show(view: string): void {
  setQuery({ ver: view });
  document.getElementById('import-rows')?.scrollIntoView();
}

function Tiles({ upload }: Props): VNode {
  const managers = upload.personas?.encargados_ausentes ?? 0;
  return (
    <div class="counts wide">
      {tilesOf(upload).map(([view, label, total, tone, applied]) => (
        <button
          key={label}
          type="button"
          class={`card ${total > 0 ? tone : 'plain'}`}
          onClick={() => show(view)}
        >
          <span>
            <Icon name={total > 0 ? tone : 'plain'} /> {label}
          </span>
          <b>{count(total)}</b>
          {total > 0 && applied === false && <small class="detail">Sin aplicar</small>}
          {view === 'ausentes' && managers > 0 && (
            <small class="detail">y {counted(managers, 'encargado')}</small>
          )}
        </button>
      ))}
    </div>
  );
}

function introOf(upload: Schemas['Import']): string {
  const messages = `${messagesOf(upload)}. ${paperMessagesOf(upload)}`;
  if (hasStarted(upload)) return `Se puso en la cola de correo: ${messages}`;
  if (changesNothing(upload)) return 'Tal como está, este archivo no agrega ni cambia a nadie.';
  const remembers = upload.recordado ? 'Se lee como la vez anterior. ' : '';
  return `${remembers}Aún no se guarda nada. Al importar irán por correo ${messages}`;
}

export function Totals({ upload }: Props): VNode {
  const { personas: people, en_espera: waiting } = upload;
  const started = hasStarted(upload);
  const offersInviting = started && !upload.invitar && upload.importadas > 0;
  async function download(): Promise<void> {
    const params = { path: pathOf(upload) };
    saveFile(
      'por-corregir.xlsx',
      await call(api.GET('/api/imports/{importId}/refusals', { params, parseAs: 'blob' })),
    );
  }
  return (
    <Card
      title={started || changesNothing(upload) ? stateOf(upload)[1] : 'Así quedaría'}
      intro={introOf(upload)}
      actions={
        <>
          {upload.rechazadas + waiting > 0 && (
            <ActionButton run={download}>
              <Icon name="download" /> Filas por corregir
            </ActionButton>
          )}
          {offersInviting && <InviteWaiting />}
          {!started && <RunButton upload={upload} />}
        </>
      }
    >
      {upload.invitaciones + upload.recordatorios > 0 && <MailWarning />}
      {!started && <OldListNotice upload={upload} />}
      {upload.es_parcial && <Notice tone="plain">{PARTIAL}</Notice>}
      {waiting > 0 && (
        <Notice tone="warn">
          Algo cambió después de la revisión, así que quedó sin aplicar: {counted(waiting, 'fila')}. Suba el
          archivo de nuevo para revisarlo.
        </Notice>
      )}
      {people && people.sin_aceptar > 0 && (
        <Notice tone="warn">
          Hay {counted(people.sin_aceptar, 'cuenta')} que la oficina no creó ni ha aceptado. Una cuenta así no
          recibe datos de la lista: acepte a la persona en su página, o elimine la cuenta, y suba el archivo
          de nuevo.
        </Notice>
      )}
      <Tiles upload={upload} />
      {upload.avisos.map((remark) => (
        <p key={remark} class="detail">
          {remark}.
        </p>
      ))}
    </Card>
  );
}
