import type { VNode } from 'preact';
import type { Schemas } from '../../lib/api.js';
import { isAdmin, useMe, useSite } from '../../lib/context.js';
import { route } from '../../lib/route.js';
import { Filter } from '../../ui/filters.js';

function useDepartments(): Schemas['CatalogEntry'][] {
  const me = useMe();
  return useSite().catalogs.departamentos.filter(
    ({ id }) => isAdmin(me) || me.departamentos_supervisados.includes(id),
  );
}

/** The department in the address. One that the manager no longer supervises is ignored, so she sees her own people. */
export function useDepartment(): number | undefined {
  const { departamentoId } = route.use().query;
  return useDepartments().find(({ id }) => String(id) === departamentoId)?.id;
}

/** Offers the departments that the caller may see, if there is a choice. */
export function DepartmentFilter(): VNode {
  const departments = useDepartments();
  return (
    <Filter
      name="departamentoId"
      label="Departamento"
      all="Todos"
      options={departments.map(({ id, nombre }) => [id, nombre])}
      hidden={departments.length < 2}
    />
  );
}
