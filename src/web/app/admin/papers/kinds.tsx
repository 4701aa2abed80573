import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { api, call, type Schemas } from '../../../lib/api.js';
import { counted } from '../../../lib/format.js';
import { ActionButton } from '../../../ui/action-button.js';
import { DialogButton } from '../../../ui/dialog.js';
import { Checkbox, Field } from '../../../ui/fields.js';
import { fieldFailure, type Values } from '../../../ui/form-values.js';
import { Form } from '../../../ui/form.js';
import { Badge, Notice } from '../../../ui/notice.js';
import { Card } from '../../../ui/page.js';
import { ADD, at, NAME_TAKEN } from '../catalog-entry.js';
import { optionsOf, USUAL_WARNING_DAYS, wordKind } from './kind-wording.js';
import { UsualKinds } from './usual-kinds.js';

type Kind = Schemas['PaperType'];

/** The two privacy settings are sent only if they were changed, so that an old tab cannot switch them back. */
function replace(
  seen: Kind,
  { reservado, avisarPersona, ...others }: Schemas['PaperTypeRequest'],
): Promise<Kind> {
  const body = {
    ...others,
    ...(reservado !== seen.reservado && { reservado }),
    ...(avisarPersona !== seen.avisar_persona && { avisarPersona }),
  };
  return call(api.PUT('/api/paper-types/{id}', { ...at(seen.id), body }));
}

interface FormProps {
  kind?: Kind;
  /** What a new kind starts from. */
  proposed?: Schemas['PaperTypeRequest'];
  /** Makes the term required, for a kind whose column holds days of issue and no expiries. */
  needsMonths?: boolean;
  onSaved?: (kind: Kind) => void;
}

export function KindForm({ proposed, needsMonths, onSaved, ...props }: FormProps): VNode {
  const [kind] = useState(props.kind);
  const start = kind ? optionsOf(kind) : proposed;
  const [ticked, setTicked] = useState<boolean>();
  const expires = ticked ?? kind?.vence ?? true;
  async function save(values: Values): Promise<void> {
    const body = {
      nombre: values.text('nombre'),
      vence: expires,
      vigenciaMeses: values.number('vigenciaMeses'),
      diasAviso: expires ? values.number('diasAviso') : kind?.dias_aviso,
      avisarPersona: values.checked('avisarPersona'),
      reservado: values.checked('reservado'),
    };
    if (needsMonths && expires && !body.vigenciaMeses)
      throw fieldFailure('vigenciaMeses', 'Escriba cuántos meses dura, para saber cuándo vence');
    const saved = await (kind ? replace(kind, body) : call(api.POST('/api/paper-types', { body })));
    onSaved?.(saved);
  }
  return (
    <Form send={save} button="Guardar" done="Tipo de papel guardado." blame={NAME_TAKEN}>
      <Field name="nombre" label="Nombre" value={start?.nombre} />
      <Checkbox shown={expires} onChange={setTicked}>
        Vence <span class="detail">Sin esta marca, uno que no traiga fecha vale para siempre.</span>
      </Checkbox>
      <fieldset class="inset" aria-label="Vencimiento" hidden={!expires} disabled={!expires}>
        <Field
          name="vigenciaMeses"
          label="Meses que dura"
          kind="digits"
          optional={!needsMonths}
          value={start?.vigenciaMeses}
          hint="Con esto basta anotar el día en que se emitió. No cambia las fechas ya anotadas."
        />
        <Field
          name="diasAviso"
          label="Días de aviso"
          kind="digits"
          optional
          value={start?.diasAviso ?? USUAL_WARNING_DAYS}
          hint={`Cuántos días antes cuenta como «por vencer». En blanco, ${USUAL_WARNING_DAYS}.`}
        />
      </fieldset>
      <Checkbox name="avisarPersona" checked={start?.avisarPersona ?? true}>
        Avisar a la persona{' '}
        <span class="detail">Sin esta marca solo lo ve la oficina, como conviene para un antidoping.</span>
      </Checkbox>
      <Checkbox name="reservado" checked={start?.reservado ?? false}>
        Reservado{' '}
        <span class="detail">
          Los supervisores ven si está vigente, pero no su número ni sus archivos. Lo revisa un administrador.
        </span>
      </Checkbox>
    </Form>
  );
}

function KindActions({ kind, required }: { kind: Kind; required: number }): VNode {
  if (kind.retirado)
    return (
      <ActionButton
        class="quiet"
        run={() => replace(kind, optionsOf(kind))}
        done={`«${kind.nombre}» se usa de nuevo. Sus requisitos no vuelven: agréguelos si hacen falta.`}
      >
        Volver a usar
      </ActionButton>
    );
  return (
    <>
      <DialogButton class="quiet danger" label="Retirar" title={`¿Retirar «${kind.nombre}»?`}>
        <Form
          send={() => call(api.DELETE('/api/paper-types/{id}', at(kind.id)))}
          button="Sí, retirar"
          danger
          done={`Se retiró «${kind.nombre}».`}
        >
          <p>
            Ya no se pide ni se avisa de él. Lo anotado y su historial se conservan. Si nunca se usó, se
            borra.
          </p>
          {required > 0 && (
            <Notice tone="warn">
              Con él termina{required > 1 && 'n'} {counted(required, 'requisito')}: desde hoy, no tenerlo no
              impide conducir.
            </Notice>
          )}
        </Form>
      </DialogButton>
      <DialogButton class="quiet" label="Cambiar" title={`Cambiar «${kind.nombre}»`}>
        <KindForm kind={kind} />
      </DialogButton>
    </>
  );
}

export function Kinds({
  kinds,
  requirements,
}: {
  kinds: Kind[];
  requirements: Schemas['Requirement'][];
}): VNode {
  const actions = (
    <>
      <UsualKinds kinds={kinds} />
      <DialogButton label={ADD} title="Agregar un tipo de papel">
        <KindForm />
      </DialogButton>
    </>
  );
  const draw = (kind: Kind): VNode => (
    <li key={kind.id} aria-label={kind.nombre}>
      <div>
        <b>{kind.nombre}</b> {kind.retirado && <Badge tone="plain">Retirado</Badge>}
        <p class="detail">{wordKind(optionsOf(kind))}</p>
      </div>
      <div class="actions">
        <KindActions
          kind={kind}
          required={requirements.filter(({ papel_tipo, hasta }) => papel_tipo === kind.id && !hasta).length}
        />
      </div>
    </li>
  );
  return (
    <Card
      title="Tipos de papel"
      intro="A nadie se le pide uno hasta que un requisito lo nombra."
      actions={actions}
    >
      {kinds.length === 0 ? (
        <p class="empty">Aún no hay tipos de papel.</p>
      ) : (
        <ul class="rows entries wordy">
          {[...kinds].sort((a, b) => Number(a.retirado) - Number(b.retirado)).map(draw)}
        </ul>
      )}
    </Card>
  );
}
