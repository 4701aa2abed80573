// A person's holds and waivers.
import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { isAdmin, useMe, useToday } from '../../lib/context.js';
import { addDays } from '../../lib/days.js';
import { day, fullName } from '../../lib/format.js';
import { DialogButton } from '../../ui/dialog.js';
import { DateField, Field } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Notice } from '../../ui/notice.js';
import { Typed } from '../../ui/typed.js';
import { byWhom } from './actor-wording.js';
import {
  holdWarning,
  isCurrent,
  isWaiver,
  type Ruling,
  rulingKey,
  rulingName,
  rulingSpan,
} from './ruling-wording.js';

const LONGEST_WAIVER = 60;

export function AddHold({ person }: { person: Schemas['UserDetail'] }): VNode {
  const today = useToday();
  const send = (values: Values): Promise<Schemas['Hold']> =>
    call(
      api.POST('/api/users/{id}/holds', {
        params: { path: { id: person.usuario_id } },
        body: {
          motivo: values.text('motivo'),
          desde: values.text('desde') || null,
          hasta: values.text('hasta') || null,
        },
      }),
    );
  return (
    <DialogButton label="Suspender" title={`¿Suspender a ${fullName(person)}?`}>
      <Form send={send} button="Suspender" done="Suspensión anotada." danger>
        <p>No podrá conducir mientras dure. Sigue en las listas, y sigue recibiendo sus recordatorios.</p>
        <Field
          name="motivo"
          label="Motivo"
          hint="Lo ven sus encargados. No sale en mensajes ni en la constancia."
        />
        <Typed>
          {({ desde }) => {
            const warning = holdWarning(desde, today);
            return (
              <>
                <DateField name="desde" label="Desde" hint="En blanco, desde hoy." optional />
                {warning && <Notice tone="warn">{warning}</Notice>}
              </>
            );
          }}
        </Typed>
        <DateField
          name="hasta"
          label="Hasta"
          hint="Su último día. En blanco, hasta que se levante."
          optional
        />
      </Form>
    </DialogButton>
  );
}

export function AddWaiver({ id, paper }: { id: number; paper: Schemas['PaperStanding'] }): VNode {
  const latest = addDays(useToday(), LONGEST_WAIVER);
  const send = (values: Values): Promise<Schemas['Waiver']> =>
    call(
      api.POST('/api/users/{id}/waivers', {
        params: { path: { id } },
        body: { papelTipo: paper.papel_tipo, motivo: values.text('motivo'), hasta: values.text('hasta') },
      }),
    );
  return (
    <DialogButton class="link" label="Dispensar" title={`Dispensar: ${paper.papel_tipo_nombre}`}>
      <Form send={send} button="Dar la dispensa" done="Dispensa anotada.">
        <p>Desde hoy, la falta de este papel no le impedirá conducir. La dispensa sale en su constancia.</p>
        <Field name="motivo" label="Motivo" hint="Queda en el historial." />
        <DateField
          name="hasta"
          label="Hasta"
          hint={`${LONGEST_WAIVER} días como máximo: el ${day(latest)}.`}
        />
      </Form>
    </DialogButton>
  );
}

function Lift({ id, ruling }: { id: number; ruling: Ruling }): VNode {
  const [label, done, effect] = isWaiver(ruling)
    ? ['Terminar', 'Dispensa terminada.', 'Desde hoy se le vuelve a exigir ese papel.']
    : ['Levantar', 'Suspensión levantada.', 'Desde hoy, esta suspensión deja de impedirle conducir.'];
  const what = `${label} la ${isWaiver(ruling) ? 'dispensa' : 'suspensión'}`;
  const send = (): Promise<unknown> =>
    isWaiver(ruling)
      ? call(
          api.DELETE('/api/users/{id}/waivers/{waiverId}', { params: { path: { id, waiverId: ruling.id } } }),
        )
      : call(api.DELETE('/api/users/{id}/holds/{holdId}', { params: { path: { id, holdId: ruling.id } } }));
  return (
    <DialogButton label={label} title={`¿${what}?`}>
      <Form send={send} button={what} done={done}>
        <p class="whose">
          <b>{rulingName(ruling)}</b> {rulingSpan(ruling)}. {ruling.motivo && `Motivo: ${ruling.motivo}`}
        </p>
        <p>{effect} Los días pasados no cambian.</p>
      </Form>
    </DialogButton>
  );
}

/** Lists the rulings that count today or are still to begin. */
export function Rulings({ id, of, mayRule }: { id: number; of: Ruling[]; mayRule: boolean }): VNode | null {
  const [admin, today] = [isAdmin(useMe()), useToday()];
  const current = of.filter((ruling) => isCurrent(ruling, today));
  if (current.length === 0) return null;
  return (
    <ul class="rows" aria-label="Suspensiones y dispensas">
      {current.map((ruling) => (
        <li key={rulingKey(ruling)}>
          <div>
            <b>{rulingName(ruling)}</b>
            {!ruling.activa && ' (aún no empieza)'}
            {ruling.motivo && <p>Motivo: {ruling.motivo}</p>}
            <p class="detail">
              {rulingSpan(ruling)} · {byWhom(ruling.registrada)}
            </p>
          </div>
          {mayRule && (admin || !isWaiver(ruling)) && <Lift id={id} ruling={ruling} />}
        </li>
      ))}
    </ul>
  );
}
