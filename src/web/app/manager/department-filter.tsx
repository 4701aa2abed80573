import type { VNode } from 'preact';
import { isAdmin, useMe, useSite } from '../../lib/context.js';
import { Filter } from '../../ui/filters.js';

/** Offers the departments that the caller may see, if there is a choice. */
export function DepartmentFilter(): VNode | null {
  const me = useMe();
  const own = useSite().catalogs.departamentos.filter(
    ({ id }) => isAdmin(me) || me.departamentos_supervisados.includes(id),
  );
  if (own.length < 2) return null;
  return (
    <Filter
      name="departamentoId"
      label="Departamento"
      all="Todos"
      options={own.map(({ id, nombre }) => [id, nombre])}
    />
  );
}
