import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { useSite } from '../../lib/context.js';
import { Checkbox, SelectField } from '../../ui/fields.js';
import type { Values } from '../../ui/form-values.js';

export function RoleFields({ person }: { person?: Schemas['ManagedUser'] }): VNode {
  const { roles, departamentos } = useSite().catalogs;
  return (
    <>
      <SelectField
        name="usuarioRolId"
        label="Rol"
        options={roles}
        value={person?.usuario_rol_id ?? 0}
        hint="Un administrador ve y cambia a todas las personas."
      />
      <details open={!!person}>
        <summary>Departamentos que supervisa</summary>
        <p class="hint">Verá a su gente, podrá confirmar sus licencias y recibirá el resumen de los lunes.</p>
        <fieldset class="checks" aria-label="Departamentos que supervisa">
          {departamentos.map(({ id, nombre }) => (
            <Checkbox
              key={id}
              name="departamentosSupervisados"
              value={id}
              checked={person?.departamentos_supervisados.includes(id)}
            >
              {nombre}
            </Checkbox>
          ))}
        </fieldset>
      </details>
    </>
  );
}

export const readRole = (
  values: Values,
): Pick<Schemas['UpdateUserRequest'], 'usuarioRolId' | 'departamentosSupervisados'> => ({
  usuarioRolId: values.number('usuarioRolId'),
  departamentosSupervisados: values.numbers('departamentosSupervisados'),
});
