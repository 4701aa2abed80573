import type { VNode } from 'preact';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import { api, asFailure, call, type Failure, type Schemas } from '../../lib/api.js';
import { useToday } from '../../lib/context.js';
import { addDays, daysBetween } from '../../lib/days.js';
import { day, fullName } from '../../lib/format.js';
import { refresh } from '../../lib/load.js';
import { CloseContext, Dialog } from '../../ui/dialog.js';
import { DateField, Field } from '../../ui/fields.js';
import { readValues } from '../../ui/form-values.js';
import { ProblemsContext } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { announce } from '../../ui/toast.js';
import { OUTCOMES } from './call-wording.js';
import { Pending } from './today-pending.js';

type Outcome = Schemas['CallOutcome'];

export interface Called {
  person: Pick<Schemas['User'], 'usuario_id' | 'usuario_nombre' | 'usuario_apellido' | 'usuario_celular'>;
  /** What is pending for the person. It is absent if it could not be read. */
  work?: Schemas['WorkPerson'];
}

/** A promise is followed up in a week, or sooner if something expires. If he is barred or has a lapse, in three days. */
function followUpDay(today: string, work: Called['work']): string {
  const waits = (work?.advertencias ?? []).map(({ causa, fecha }) =>
    (causa === 'por_vencer' || causa === 'dispensa') && fecha
      ? daysBetween(today, fecha)
      : causa === 'vencido'
        ? 3
        : 7,
  );
  return addDays(today, Math.max(1, Math.min(work?.impedimentos.length ? 3 : 7, ...waits)));
}

/** Each outcome is a button that saves, so that the usual call takes one tap. */
function Outcomes({ person, work }: Called): VNode {
  const [form, sending, close] = [useRef<HTMLFormElement>(null), useRef(false), useContext(CloseContext)];
  const [{ busy, failure }, setState] = useState<{ busy?: boolean; failure?: Failure }>({});
  // The dialog opens under her finger, and the second half of a double tap must not choose an outcome.
  const [ready, setReady] = useState(false);
  useEffect(() => void setTimeout(() => setReady(true), 400), []);
  const [chosenDay, setChosenDay] = useState('');
  const promisedDay = followUpDay(useToday(), work);
  const returnDay = (outcome: Outcome): string | null =>
    chosenDay || (outcome === 'promete' ? promisedDay : null);

  async function save(resultado: Outcome): Promise<void> {
    // This is a ref and not state, because a double tap can come before the next render.
    if (sending.current || !ready) return;
    sending.current = true;
    setState({ busy: true });
    try {
      const body = {
        resultado,
        celular: resultado === 'numero_equivocado' ? person.usuario_celular : undefined,
        nota: readValues(form.current!).text('nota'),
        volverEl: returnDay(resultado),
      };
      const params = { path: { id: person.usuario_id } };
      const { volver_el: back } = await call(api.POST('/api/users/{id}/calls', { params, body }));
      announce(
        `Anotado: ${OUTCOMES[resultado].toLowerCase()}.${back ? ` Volver a llamar el ${day(back)}.` : ''}`,
      );
      close?.();
    } catch (error) {
      setState({ failure: asFailure(error) });
    }
    sending.current = false;
    refresh();
  }

  return (
    <form
      ref={form}
      noValidate
      data-keeps-open={busy || undefined}
      onSubmit={(event) => event.preventDefault()}
      onInput={() =>
        setChosenDay(form.current?.querySelector<HTMLInputElement>('[name=volverEl]')?.value ?? '')
      }
    >
      {work && (
        <div class="pending">
          <Pending person={work} />
        </div>
      )}
      <details open={failure?.details.length ? true : undefined}>
        <summary>Agregar una nota, o un día para volver a llamar</summary>
        <div class="stack">
          <ProblemsContext.Provider value={failure?.details ?? []}>
            <Field name="nota" label="Nota" hint="La persona puede leerla si descarga sus datos." optional />
            <DateField name="volverEl" label="Volver a llamar el" hint="En los próximos 30 días." optional />
          </ProblemsContext.Provider>
        </div>
      </details>
      {failure?.details.length === 0 && <Notice tone="bad">{failure.message}.</Notice>}
      <div class="outcomes">
        {(Object.keys(OUTCOMES) as Outcome[]).map((outcome) => {
          const back = returnDay(outcome);
          return (
            <button
              key={outcome}
              type="button"
              aria-disabled={busy || !ready}
              onClick={() => void save(outcome)}
            >
              {OUTCOMES[outcome]} {back && <span class="detail">Llamar el {day(back)}</span>}
            </button>
          );
        })}
      </div>
      {!busy && (
        <button type="button" class="quiet" onClick={() => close?.()}>
          No anotar nada
        </button>
      )}
    </form>
  );
}

export function CallDialog({ onClose, ...called }: Called & { onClose: () => void }): VNode {
  return (
    <Dialog title={`¿Cómo le fue con ${fullName(called.person)}?`} onClose={onClose}>
      <Outcomes {...called} />
    </Dialog>
  );
}
