import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../../lib/api.js';
import { useToday } from '../../../lib/context.js';
import { day, joinDetails } from '../../../lib/format.js';
import { DialogButton } from '../../../ui/dialog.js';
import { Form } from '../../../ui/form.js';
import { Badge } from '../../../ui/notice.js';
import { Card } from '../../../ui/page.js';
import { ADD, at } from '../catalog-entry.js';
import { RequirementForm } from './requirement-form.js';

type Requirement = Schemas['Requirement'];

const whomOf = ({ puesto_nombre: job, departamento_nombre: department }: Requirement): string =>
  `${job ?? 'Todas las personas'}${department ? ` en ${department}` : ''}`;

function Row({ requirement }: { requirement: Requirement }): VNode {
  const { id, nombre, bloquea, desde, hasta } = requirement;
  const [whom, isAhead] = [whomOf(requirement), desde > useToday()];
  const outcome = bloquea ? 'Impide conducir' : 'Solo advierte';
  const days = hasta ? `Del ${day(desde)} al ${day(hasta)}` : !isAhead && `Desde el ${day(desde)}`;
  return (
    <li aria-label={`${nombre}: ${whom}`}>
      <div>
        <b>{nombre}</b> {hasta && <Badge tone="plain">Terminó</Badge>}
        {isAhead && <Badge tone="warn">Empieza el {day(desde)}</Badge>}
        <p class="detail">{joinDetails([whom, outcome, days])}</p>
      </div>
      {!hasta && (
        <div class="actions">
          <DialogButton class="quiet danger" label="Terminar" title={`¿Dejar de pedir «${nombre}»?`}>
            <Form
              send={() => call(api.DELETE('/api/requirements/{id}', at(id)))}
              button="Sí, terminar"
              danger
              done="Requisito terminado."
            >
              <p class="whose">{whom}</p>
              <p>
                {isAhead
                  ? 'Aún no ha empezado, así que se borra.'
                  : 'Deja de contar desde hoy. Los días pasados quedan como están.'}{' '}
                {bloquea && !isAhead && 'Quien solo por esto no podía conducir, ya podrá.'}
              </p>
            </Form>
          </DialogButton>
        </div>
      )}
    </li>
  );
}

function Rows({ of }: { of: Requirement[] }): VNode {
  return (
    <ul class="rows entries wordy">
      {of.map((requirement) => (
        <Row key={requirement.id} requirement={requirement} />
      ))}
    </ul>
  );
}

export function Requirements({
  requirements,
  ...choices
}: {
  requirements: Requirement[];
  kinds: Schemas['PaperType'][];
  jobs: Schemas['CatalogEntry'][];
}): VNode {
  const current = requirements.filter(({ hasta }) => !hasta);
  const ended = requirements.filter(({ hasta }) => hasta);
  const add = (
    <DialogButton label={ADD} title="Agregar un requisito">
      <RequirementForm {...choices} />
    </DialogButton>
  );
  return (
    <Card
      title="Requisitos"
      intro="Quién necesita qué. Para cambiar uno, agregue el nuevo y termine el anterior."
      actions={add}
    >
      {current.length > 0 ? (
        <Rows of={current} />
      ) : (
        <p class="empty">Solo se pide una licencia vigente, de cualquier tipo.</p>
      )}
      {ended.length > 0 && (
        <details>
          <summary>Los que ya terminaron ({ended.length})</summary>
          <Rows of={ended} />
        </details>
      )}
    </Card>
  );
}
