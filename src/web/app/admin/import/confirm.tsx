import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, call, Failure, type Schemas } from '../../../lib/api.js';
import { counted } from '../../../lib/format.js';
import { DialogButton } from '../../../ui/dialog.js';
import { Form } from '../../../ui/form.js';
import { Notice } from '../../../ui/notice.js';
import { Paged } from '../../../ui/paged.js';
import { MailWarning } from '../mail.js';
import { loadAbsent, loadRows } from './rows.js';
import { pathOf, type Props } from './states.js';

export const messagesOf = ({ invitaciones, recordatorios }: Schemas['Import']): string =>
  `${counted(invitaciones, 'invitación', 'invitaciones')} y ${counted(recordatorios, 'recordatorio')}`;

const absentToDisable = ({ deshabilitar_ausentes, personas }: Schemas['Import']): number =>
  deshabilitar_ausentes ? (personas?.ausentes ?? 0) : 0;

function Names({ names }: { names: string[] }): VNode {
  return (
    <ul class="leavers">
      {names.map((name, place) => (
        <li key={place}>{name}</li>
      ))}
    </ul>
  );
}

/** Keeps the preview that it was opened on, so that what runs is what was read here. */
function Confirmation(props: Props): VNode {
  const [upload] = useState(props.upload);
  const { personas: people, actualizar: updates, rechazadas: refused } = upload;
  const effects: [count: number | false | undefined, one: string, many: string][] = [
    [people?.nuevas, 'persona nueva', 'personas nuevas'],
    [updates && people?.con_cambios, 'persona con cambios', 'personas con cambios'],
    [upload.habilitar_regresos && people?.regresos, 'persona que regresa', 'personas que regresan'],
  ];
  const saved = effects.flatMap(([count, one, many]) => (count ? counted(count, one, many) : []));
  const [leaving, absent] = [updates ? (people?.bajas ?? 0) : 0, absentToDisable(upload)];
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
    <Form send={run} button="Sí, importar" danger={leaving + absent > 0 || listWins}>
      {saved.length > 0 && <p>Se guarda: {saved.join(', ')}.</p>}
      {listWins && (
        <Notice tone="warn">
          <b>La lista prevalece.</b> Se aplican también los datos que repite de la vez anterior y sus fechas
          más antiguas, aunque la oficina los haya corregido o renovado después.
        </Notice>
      )}
      {updates && !listWins && <p>Lo que la lista repite de la vez anterior no cambia nada.</p>}
      {leaving > 0 && (
        <div>
          <b>Se da de baja a {counted(leaving, 'persona')}, hoy o en la fecha que trae su fila:</b>
          <Paged
            load={(cursor) => loadRows(upload, { situacion: 'baja', resultado: 'actualizada', cursor })}
            filter={{ list: 'leaving' }}
            rows={(page) => page.filas}
            empty="Nadie."
          >
            {(rows) => (
              <Names
                names={rows.map(
                  ({ nombre, correo, lectura, fila }) =>
                    nombre || correo || lectura?.codigo_empleado || `Fila ${fila}`,
                )}
              />
            )}
          </Paged>
        </div>
      )}
      {absent > 0 && (
        <div>
          <b>
            Se deshabilita a {counted(absent, 'persona que no viene', 'personas que no vienen')} en el
            archivo:
          </b>
          <Paged
            load={(cursor) => loadAbsent(upload, cursor)}
            filter={{ list: 'absent' }}
            rows={(page) => page.ausentes}
            empty="Nadie."
          >
            {(rows) => (
              <Names names={rows.map(({ nombre, departamento }) => `${nombre} (${departamento})`)} />
            )}
          </Paged>
        </div>
      )}
      <p>
        Por correo: {messagesOf(upload)}.{' '}
        {refused > 0 && `Sin importar: ${counted(refused, 'fila rechazada', 'filas rechazadas')}.`}
      </p>
      {upload.invitaciones + upload.recordatorios > 0 && <MailWarning />}
    </Form>
  );
}

export function RunButton({ upload }: Props): VNode | null {
  if (upload.importadas + upload.actualizadas + absentToDisable(upload) === 0) return null;
  return (
    <DialogButton class="primary" label="Importar" title="¿Importar esta lista?">
      <Confirmation upload={upload} />
    </DialogButton>
  );
}
