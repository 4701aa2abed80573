// What only an administrator sets about a person.
import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { Field, SelectField } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';
import { useJobs } from '../manager/jobs.js';

export const OFFICE_BLAME = {
  already_registered: 'usuarioCorreo',
  employee_code_taken: 'codigoEmpleado',
} as const;

export function OfficeFields({ person }: { person?: Schemas['UserDetail'] }): VNode {
  const jobs = useJobs();
  return (
    <div class="pair">
      <Field
        name="codigoEmpleado"
        label="Código de empleado"
        kind="code"
        optional
        value={person?.codigo_empleado}
      />
      <Field
        name="usuarioCorreo"
        label="Correo"
        kind="email"
        optional
        value={person?.usuario_correo}
        hint={person && 'Uno nuevo se usa desde ahora.'}
      />
      {jobs.length > 0 && (
        <SelectField
          name="puestoId"
          label="Puesto"
          options={jobs}
          optional
          blank="Sin puesto"
          value={person?.puesto_id}
          hint="Decide qué papeles se le piden."
        />
      )}
    </div>
  );
}

export const readOfficeFields = (
  values: Values,
): { codigoEmpleado: string; usuarioCorreo: string; puestoId: number } => ({
  codigoEmpleado: values.text('codigoEmpleado'),
  usuarioCorreo: values.text('usuarioCorreo').trim(),
  puestoId: values.number('puestoId'),
});
