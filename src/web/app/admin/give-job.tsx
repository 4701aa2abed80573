import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { asFailure, Failure, type Schemas } from '../../lib/api.js';
import { counted, fullName, joinDetails } from '../../lib/format.js';
import { DialogButton } from '../../ui/dialog.js';
import { Checkbox, SelectField } from '../../ui/fields.js';
import { fieldFailure, REQUIRED, type Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { jobName } from '../manager/jobs.js';
import { updatePerson } from '../manager/update-person.js';

interface Props {
  /** The people whom the list currently shows. */
  people: Schemas['ManagedUser'][];
  jobs: Schemas['CatalogEntry'][];
}

function GiveJobForm({ people, jobs }: Props): VNode {
  const [ticked, setTicked] = useState<number[]>([]);
  const chosen = people.filter(({ usuario_id }) => ticked.includes(usuario_id));
  const tick = (id: number, on: boolean): void =>
    setTicked((ids) => (on ? [...ids, id] : ids.filter((other) => other !== id)));

  async function give(values: Values): Promise<void> {
    const puestoId = values.number('puestoId');
    if (!puestoId) throw fieldFailure('puestoId', REQUIRED);
    if (chosen.length === 0) throw fieldFailure('', 'Marque al menos a una persona');
    // People who already have the job are skipped, so a second try goes on where the first stopped.
    for (const person of chosen.filter(({ puesto_id }) => puesto_id !== puestoId))
      await updatePerson(person, { puestoId }).catch((error) => {
        throw new Failure(`Se detuvo en ${fullName(person)}. ${asFailure(error).message}`);
      });
  }
  return (
    <Form send={give} button="Asignar" done={`Puesto asignado a ${counted(chosen.length, 'persona')}.`}>
      <SelectField
        name="puestoId"
        label="Puesto"
        options={jobs}
        hint="Reemplaza al que tengan. Sus requisitos cuentan desde hoy, también los que impiden conducir."
      />
      <Checkbox
        shown={chosen.length === people.length}
        onChange={(on) => setTicked(on ? people.map(({ usuario_id }) => usuario_id) : [])}
      >
        <b>Marcar a todas las que muestra la lista ({people.length})</b>
      </Checkbox>
      <fieldset class="many" aria-label="Personas">
        {people.map((person) => (
          <Checkbox
            key={person.usuario_id}
            shown={ticked.includes(person.usuario_id)}
            onChange={(on) => tick(person.usuario_id, on)}
          >
            {fullName(person)}{' '}
            <span class="detail">{joinDetails([person.codigo_empleado, jobName(person, jobs)])}</span>
          </Checkbox>
        ))}
      </fieldset>
    </Form>
  );
}

export function GiveJob(props: Props): VNode {
  return (
    <DialogButton label="Asignar puesto" title="Asignar un puesto a varias personas">
      <GiveJobForm {...props} />
    </DialogButton>
  );
}
