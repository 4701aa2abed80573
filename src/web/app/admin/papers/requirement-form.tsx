import type { VNode } from 'preact';
import { useContext, useRef, useState } from 'preact/hooks';
import { api, call, type Schemas } from '../../../lib/api.js';
import { useSite, useToday } from '../../../lib/context.js';
import { count, counted, day } from '../../../lib/format.js';
import { refresh } from '../../../lib/load.js';
import { CloseContext } from '../../../ui/dialog.js';
import { Checkbox, DateField, SelectField } from '../../../ui/fields.js';
import { fieldFailure, REQUIRED, type Values } from '../../../ui/form-values.js';
import { Form } from '../../../ui/form.js';
import { Notice } from '../../../ui/notice.js';
import { announce, DOUBLE_TAP_MS } from '../../../ui/toast.js';
import { Typed } from '../../../ui/typed.js';

type Body = Schemas['RequirementRequest'];

/** The preview that is on screen: the values that it was counted for, its counts, and when it appeared. */
interface Told {
  body: Body;
  counts: Schemas['RequirementPreview'];
  at: number;
  /** True if this preview replaces one that had other counts for the same values. */
  isNews: boolean;
}

/** The option that stands for a license among the kinds of paper, none of which has the id 0. */
const A_LICENSE = { id: 0, nombre: 'Una licencia de cierto tipo' };
const OUTCOMES = [
  { id: 1, nombre: 'No puede conducir' },
  { id: 0, nombre: 'Solo se advierte' },
];

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

function readRequirement(values: Values): Body {
  for (const name of ['papelTipo', 'bloquea'] as const)
    if (!values.text(name)) throw fieldFailure(name, REQUIRED);
  const [papelTipo, licenciaTipos] = [values.number('papelTipo'), values.numbers('licenciaTipos')];
  if (papelTipo === A_LICENSE.id && licenciaTipos.length === 0)
    throw fieldFailure('', 'Marque al menos un tipo de licencia');
  return {
    ...(papelTipo === A_LICENSE.id ? { licenciaTipos } : { papelTipo }),
    puestoId: values.number('puestoId'),
    departamentoId: values.number('departamentoId'),
    bloquea: values.number('bloquea') === 1,
    desde: values.text('desde') || undefined,
  };
}

function Effect({ told: { body, counts, isNews } }: { told: Told }): VNode {
  const { fecha, personas: asked, sin_cumplir: lacking, impedidas: barred } = counts;
  const when = fecha === useToday() ? 'Desde hoy' : `Desde el ${day(fecha)}, con lo anotado hasta hoy,`;
  return (
    <Notice tone={barred > 0 ? 'bad' : lacking > 0 || asked === 0 ? 'warn' : 'plain'}>
      {isNews && <p>No se guardó, porque las cuentas cambiaron mientras tanto.</p>}
      <p>
        <b>
          {barred > 0
            ? `${when} impediría conducir a ${counted(barred, 'persona')} que sin él sí ${barred > 1 ? 'pueden' : 'puede'}.`
            : `${when} no impediría conducir a nadie${body.bloquea && lacking > 0 ? ' más' : ''}.`}
        </b>
      </p>
      <p>
        {asked > 0
          ? `Se le pediría a ${counted(asked, 'persona')}. Sin cumplirlo: ${count(lacking)}.`
          : `Por ahora no se le pediría a nadie.${body.puestoId ? ' El puesto se asigna en Personas.' : ''}`}
      </p>
      {barred > 0 && (
        <p>
          Para dar tiempo, guárdelo como uno que solo advierte, y agregue otro que impida desde un día
          posterior.
        </p>
      )}
    </Notice>
  );
}

/** The first press shows whom the requirement affects. The second saves it, if the values and counts are still the same. */
export function RequirementForm({
  kinds,
  jobs,
}: {
  kinds: Schemas['PaperType'][];
  jobs: Schemas['CatalogEntry'][];
}): VNode {
  const { catalogs } = useSite();
  const close = useContext(CloseContext);
  const [told, tell] = useState<Told>();
  // Counts the edits, so that a preview that arrives after one is dropped: it is for values no longer on screen.
  const edits = useRef(0);
  function forget(): void {
    edits.current += 1;
    tell(undefined);
  }
  async function send(values: Values): Promise<void> {
    if (told && performance.now() - told.at < DOUBLE_TAP_MS) return;
    const [body, edit] = [readRequirement(values), edits.current];
    const counts = await call(api.POST('/api/requirement-previews', { body }));
    if (edit !== edits.current) return;
    if (!isSame([body, counts], [told?.body, told?.counts]))
      return tell({ body, counts, at: performance.now(), isNews: !!told });
    await call(api.POST('/api/requirements', { body }));
    announce('Requisito guardado.');
    close?.();
    refresh();
  }
  return (
    <Form send={send} button={told ? 'Guardar' : 'Ver a cuántos afecta'} stayOpen>
      <div onInput={forget}>
        <Typed>
          {({ papelTipo }) => (
            <>
              <SelectField
                name="papelTipo"
                label="Qué se pide"
                options={[...kinds.filter(({ retirado }) => !retirado), A_LICENSE]}
              />
              {papelTipo === String(A_LICENSE.id) && (
                <fieldset class="checks brief">
                  <legend class="hint">Basta con una de las que marque.</legend>
                  {catalogs.tipos_licencia.map(({ id, nombre }) => (
                    <Checkbox key={id} name="licenciaTipos" value={id}>
                      Tipo {nombre}
                    </Checkbox>
                  ))}
                </fieldset>
              )}
              <div class="pair">
                {jobs.length > 0 && (
                  <SelectField
                    name="puestoId"
                    label="Puesto"
                    options={jobs}
                    optional
                    blank="Cualquiera, o ninguno"
                  />
                )}
                <SelectField
                  name="departamentoId"
                  label="Departamento"
                  options={catalogs.departamentos}
                  optional
                  blank="Todos"
                />
                <SelectField name="bloquea" label="A quien le falte" options={OUTCOMES} value={1} />
                <DateField name="desde" label="Desde" optional hint="En blanco, desde hoy." />
              </div>
            </>
          )}
        </Typed>
      </div>
      {told && <Effect told={told} />}
    </Form>
  );
}
