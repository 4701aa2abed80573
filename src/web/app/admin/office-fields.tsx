// What only an administrator sets about a person.
import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { Field } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';

export const OFFICE_BLAME = {
  already_registered: 'usuarioCorreo',
  employee_code_taken: 'codigoEmpleado',
} as const;

export function OfficeFields({ person }: { person?: Schemas['UserDetail'] }): VNode {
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
    </div>
  );
}

export const readOfficeFields = (values: Values): { codigoEmpleado: string; usuarioCorreo: string } => ({
  codigoEmpleado: values.text('codigoEmpleado'),
  usuarioCorreo: values.text('usuarioCorreo').trim(),
});
