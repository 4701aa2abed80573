import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { counted, joinDetails } from '../../lib/format.js';
import { useLoad } from '../../lib/load.js';
import { DialogButton } from '../../ui/dialog.js';
import { Checkbox, Field } from '../../ui/fields.js';
import { fieldFailure, type Values } from '../../ui/form-values.js';
import { Form } from '../../ui/form.js';
import { Loaded } from '../../ui/loaded.js';
import { Card, Page } from '../../ui/page.js';
import { ADD, at, Entry, NAME_TAKEN } from './catalog-entry.js';
import { isInitial } from './initial-departments.js';

type Department = Schemas['DepartmentUse'];

const removeDepartment = (id: number): Promise<unknown> => call(api.DELETE('/api/departments/{id}', at(id)));

function DepartmentForm({ department }: { department?: Department }): VNode {
  function save(values: Values): Promise<unknown> {
    const body = { nombre: values.text('nombre') };
    return department
      ? call(api.PUT('/api/departments/{id}', { ...at(department.id), body }))
      : call(api.POST('/api/departments', { body }));
  }
  return (
    <Form send={save} button="Guardar" done="Departamento guardado." blame={NAME_TAKEN}>
      <Field
        name="nombre"
        label="Nombre"
        value={department?.nombre}
        hint="Escríbalo como está en su lista de Excel."
      />
    </Form>
  );
}

function TypeForm({ type }: { type?: Schemas['LicenseType'] }): VNode {
  function save(values: Values): Promise<unknown> {
    const body = { nombre: values.text('nombre'), descripcion: values.text('descripcion') };
    return type
      ? call(api.PUT('/api/license-types/{id}', { ...at(type.id), body }))
      : call(api.POST('/api/license-types', { body }));
  }
  return (
    <Form send={save} button="Guardar" done="Tipo de licencia guardado." blame={NAME_TAKEN}>
      <Field name="nombre" label="Nombre" value={type?.nombre} />
      <Field name="descripcion" label="Descripción" value={type?.descripcion} optional />
    </Form>
  );
}

/** A company that is organized by depots would otherwise have to remove Guatemala's departments one by one. */
function RemoveSeveral({ unused }: { unused: Department[] }): VNode {
  async function remove(values: Values): Promise<number> {
    const ids = values.numbers('departamentoId');
    if (ids.length === 0) throw fieldFailure('', 'Marque al menos uno');
    for (const id of ids) await removeDepartment(id);
    return ids.length;
  }
  return (
    <DialogButton label="Quitar varios" title="Quitar departamentos sin personas">
      <Form
        send={remove}
        button="Quitar los marcados"
        danger
        done={(total) => `${counted(total, 'departamento quitado', 'departamentos quitados')}.`}
      >
        <fieldset class="checks" aria-label="Departamentos sin personas">
          {unused.map(({ id, nombre }) => (
            <Checkbox key={id} name="departamentoId" value={id} checked={isInitial({ id, nombre })}>
              {nombre}
            </Checkbox>
          ))}
        </fieldset>
      </Form>
    </DialogButton>
  );
}

/** Leavers are counted apart, because the list of people hides them by default. */
function describeUse({ personas, de_baja: leavers = 0, supervisores }: Department): string {
  const active = personas - leavers;
  return joinDetails([
    active > 0 ? counted(active, 'persona') : `Sin personas${leavers > 0 ? ' activas' : ''}`,
    leavers > 0 && counted(leavers, 'de baja', 'de baja'),
    supervisores.length > 0 ? `Supervisa: ${supervisores.join(', ')}` : active > 0 && 'Sin supervisor',
  ]);
}

function Departments(): VNode {
  const read = useLoad(() => call(api.GET('/api/departments')));
  const unused =
    read.data?.departamentos.filter(({ personas, supervisores }) => personas + supervisores.length === 0) ??
    [];
  const actions = (
    <>
      <DialogButton label={ADD} title="Agregar un departamento">
        <DepartmentForm />
      </DialogButton>
      {unused.length > 1 && <RemoveSeveral unused={unused} />}
    </>
  );
  return (
    <Card
      title="Departamentos"
      intro="Solo se puede quitar uno que no tenga personas, ni de baja."
      actions={actions}
    >
      <Loaded from={read}>
        {({ departamentos }) => (
          <ul class="rows entries">
            {departamentos.map((department) => (
              <Entry
                key={department.id}
                name={department.nombre}
                detail={describeUse(department)}
                form={<DepartmentForm department={department} />}
                remove={department.personas > 0 ? undefined : () => removeDepartment(department.id)}
              >
                Nadie podrá elegirlo, y quien lo supervisa dejará de hacerlo.
              </Entry>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}

function LicenseTypes(): VNode {
  const add = (
    <DialogButton label={ADD} title="Agregar un tipo de licencia">
      <TypeForm />
    </DialogButton>
  );
  return (
    <Card title="Tipos de licencia" actions={add}>
      <ul class="rows entries">
        {useSite().catalogs.tipos_licencia.map((type) => (
          <Entry
            key={type.id}
            name={type.nombre}
            detail={type.descripcion}
            form={<TypeForm type={type} />}
            remove={() => call(api.DELETE('/api/license-types/{id}', at(type.id)))}
          >
            Solo se puede quitar si nadie tiene una licencia de este tipo.
          </Entry>
        ))}
      </ul>
    </Card>
  );
}

export function Catalogs(): VNode {
  return (
    <Page title="Departamentos y tipos" intro="Un departamento puede ser un predio, una bodega o una ruta.">
      <div class="halves">
        <Departments />
        <LicenseTypes />
      </div>
    </Page>
  );
}
