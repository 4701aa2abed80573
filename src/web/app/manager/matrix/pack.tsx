import type { VNode } from 'preact';
import { useContext, useLayoutEffect, useState } from 'preact/hooks';
import { asFailure, type Failure } from '../../../lib/api.js';
import { isAdmin, nameIn, useMe, useSite } from '../../../lib/context.js';
import { saveFile } from '../../../lib/files.js';
import { longDay } from '../../../lib/format.js';
import { CloseContext } from '../../../ui/dialog.js';
import { Checkbox } from '../../../ui/fields.js';
import { Notice } from '../../../ui/notice.js';
import { Facts } from '../../../ui/page.js';
import { announce } from '../../../ui/toast.js';
import { fetchPack, type Progress } from './fetch-pack.js';
import { type Defined, type Question, STATE_CHOICES } from './question.js';

interface Props {
  question: Question & { fecha: string };
  defined: Defined;
}

const size = (bytes: number): string =>
  bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

function Scope({ question, defined }: Props): VNode {
  const { fecha, departamentoId, puestoId, estado, papelTipo, q } = question;
  const { departamentos } = useSite().catalogs;
  const me = useMe();
  const departments = departamentoId === undefined ? me.departamentos_supervisados : [departamentoId];
  const isEveryone = departamentoId === undefined && isAdmin(me);
  return (
    <Facts
      of={{
        Día: <b>{longDay(fecha)}</b>,
        Departamento: (
          <b>{isEveryone ? 'Todos' : departments.map((id) => nameIn(departamentos, id)).join(', ')}</b>
        ),
        Personas: STATE_CHOICES.get(estado ?? '') ?? 'Todas las que había ese día',
        ...(puestoId && { Puesto: nameIn(defined.jobs, puestoId) }),
        ...(papelTipo && { 'Solo quienes tienen o necesitan': nameIn(defined.kinds, papelTipo) }),
        ...(q && { Búsqueda: q }),
      }}
    />
  );
}

function Arriving({ received, expected }: Progress): VNode {
  if (received === 0) return <p role="status">Preparando el paquete…</p>;
  // The bar stops short of full, because the expected size is only an estimate.
  const share = Math.min(received / expected, 0.99);
  return (
    <div>
      <progress aria-label="Avance de la descarga" value={share} />
      <p class="detail">
        {size(received)}
        {received < expected && ` de unos ${size(expected)}`}. No cierre esta página.
      </p>
    </div>
  );
}

/** The inside of the pack's dialog. Closing it stops the download. */
export function Pack({ question, defined }: Props): VNode {
  const [admin, close] = [isAdmin(useMe()), useContext(CloseContext)!];
  const [incluirReservados, setReserved] = useState(false);
  const [{ progress, failure }, setState] = useState<{ progress?: Progress; failure?: Failure }>({});
  const [stop] = useState(() => new AbortController());
  useLayoutEffect(() => () => stop.abort(), []);

  async function download(): Promise<void> {
    const show = (progress: Progress): void => setState({ progress });
    show({ received: 0, expected: 0 });
    try {
      const { name, zip } = await fetchPack({ ...question, incluirReservados }, stop.signal, show);
      if (stop.signal.aborted) return;
      saveFile(name, zip);
      close();
      announce(`El paquete llegó completo. Búsquelo en sus descargas: ${name}`);
    } catch (error) {
      setState({ failure: asFailure(error) });
    }
  }

  return (
    <div class="stack">
      <Scope question={question} defined={defined} />
      <p class="detail">
        Es un archivo zip con la lista en Excel, la constancia de cada persona y los archivos aceptados de ese
        día. La descarga queda en la bitácora.
      </p>
      <Notice tone={incluirReservados ? 'warn' : 'plain'}>
        <b>{incluirReservados ? 'También lleva' : 'No lleva'}</b> los archivos de los papeles reservados, los
        motivos de suspensiones y dispensas {incluirReservados ? 'y' : 'ni'} los apuntes de la oficina.
      </Notice>
      {admin && !progress && (
        <Checkbox shown={incluirReservados} onChange={setReserved}>
          Incluir lo reservado
        </Checkbox>
      )}
      {progress && <Arriving {...progress} />}
      {failure && <Notice tone="bad">{failure.message}.</Notice>}
      <div class="buttons">
        <button onClick={close}>Cancelar</button>
        <button class="primary" aria-disabled={!!progress} onClick={() => void (progress || download())}>
          Descargar
        </button>
      </div>
    </div>
  );
}
