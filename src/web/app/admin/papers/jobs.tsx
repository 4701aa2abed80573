import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../../lib/api.js';
import { counted } from '../../../lib/format.js';
import { DialogButton } from '../../../ui/dialog.js';
import { Field } from '../../../ui/fields.js';
import type { Values } from '../../../ui/form-values.js';
import { Form } from '../../../ui/form.js';
import { Card } from '../../../ui/page.js';
import { ADD, at, Entry, NAME_TAKEN } from '../catalog-entry.js';

type Job = Schemas['CatalogEntry'];

function JobForm({ job }: { job?: Job }): VNode {
  function save(values: Values): Promise<unknown> {
    const body = { nombre: values.text('nombre') };
    return job
      ? call(api.PUT('/api/jobs/{id}', { ...at(job.id), body }))
      : call(api.POST('/api/jobs', { body }));
  }
  return (
    <Form send={save} button="Guardar" done="Puesto guardado." blame={NAME_TAKEN}>
      <Field name="nombre" label="Nombre" value={job?.nombre} hint="Por ejemplo: Piloto de bus." />
    </Form>
  );
}

export function Jobs({ jobs, requirements }: { jobs: Job[]; requirements: Schemas['Requirement'][] }): VNode {
  const add = (
    <DialogButton label={ADD} title="Agregar un puesto">
      <JobForm />
    </DialogButton>
  );
  function draw(job: Job): VNode {
    const needs = requirements.filter(({ puesto_id, hasta }) => puesto_id === job.id && !hasta).length;
    return (
      <Entry
        key={job.id}
        name={job.nombre}
        detail={needs > 0 ? counted(needs, 'requisito') : 'Sin requisitos propios'}
        form={<JobForm job={job} />}
        remove={needs > 0 ? undefined : () => call(api.DELETE('/api/jobs/{id}', at(job.id)))}
      >
        Solo se puede quitar si nadie lo tiene.
      </Entry>
    );
  }
  return (
    <Card title="Puestos" intro="Sirven para pedir un papel solo a ciertas personas." actions={add}>
      {jobs.length === 0 ? (
        <p class="empty">Aún no hay puestos.</p>
      ) : (
        <>
          <ul class="rows entries">{jobs.map(draw)}</ul>
          <p class="divided">
            Para dar un puesto a una o a varias personas, vaya a <a href="#/people">Personas</a> y pulse{' '}
            <b>Asignar puesto</b>.
          </p>
        </>
      )}
    </Card>
  );
}
