import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { isAdmin, nameIn, roleName, useMe, useSite } from '../../lib/context.js';
import { joinDetails } from '../../lib/format.js';
import { route, setQuery } from '../../lib/route.js';
import { Filter, Search } from '../../ui/filters.js';
import { Icon } from '../../ui/icon.js';
import { Badge } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { Paged } from '../../ui/paged.js';
import { Table } from '../../ui/table.js';
import { GiveJob } from '../admin/give-job.js';
import { InviteWaiting } from '../admin/invite-waiting.js';
import { DepartmentFilter, useDepartment } from './department-filter.js';
import { jobName, useJobs } from './jobs.js';

type Person = Schemas['ManagedUser'];
type Selection = { deshabilitado?: boolean; sinLicencia?: boolean };

const ACTIVE: Selection = { deshabilitado: false };

const SELECTIONS = new Map<string | undefined, [label: string, Selection]>([
  ['sin_licencia', ['Sin licencia', { ...ACTIVE, sinLicencia: true }]],
  ['de_baja', ['De baja', { deshabilitado: true }]],
  ['todas', ['Todas', {}]],
]);

/** The server gives the matches of a search in no useful order, so they are sorted here when all have come at once. */
const bySurname = (people: Person[]): Person[] =>
  [...people].sort(
    (a, b) =>
      a.usuario_apellido.localeCompare(b.usuario_apellido, 'es') ||
      a.usuario_nombre.localeCompare(b.usuario_nombre, 'es'),
  );

function Name({ person }: { person: Person }): VNode {
  return (
    <>
      <a class="name by-surname" href={`#/people/${person.usuario_id}`}>
        {person.usuario_nombre} <b>{person.usuario_apellido}</b>
      </a>{' '}
      {person.deshabilitado && <Badge tone="plain">De baja</Badge>}
      <p class="detail">{joinDetails([person.codigo_empleado, person.usuario_correo])}</p>
    </>
  );
}

function PeopleTable({ people }: { people: Person[] }): VNode {
  const { catalogs } = useSite();
  const me = useMe();
  const jobs = useJobs();
  return (
    <div class="stack">
      {isAdmin(me) && jobs.length > 0 && (
        <div class="actions">
          <GiveJob people={people} jobs={jobs} />
        </div>
      )}
      <Table
        label="Personas"
        rows={people}
        columns={{
          Persona: (person) => <Name person={person} />,
          Celular: (person) => person.usuario_celular ?? <span class="muted">Sin celular</span>,
          Departamento: (person) => nameIn(catalogs.departamentos, person.departamento_id),
          ...(jobs.length > 0 && { Puesto: (person: Person) => jobName(person, jobs) }),
          Rol: (person) => roleName(person, catalogs),
        }}
      />
    </div>
  );
}

export function People(): VNode {
  const { q, ver } = route.use().query;
  const query = {
    q,
    departamentoId: useDepartment(),
    ...(SELECTIONS.get(ver)?.[1] ?? ACTIVE),
    orden: 'apellido' as const,
  };
  const add = (
    <>
      <a class="button primary" href="#/people/new">
        <Icon name="plus" /> Agregar una persona
      </a>
      <InviteWaiting />
    </>
  );
  const nobody = (
    <>
      Nadie coincide con la búsqueda y los filtros.{' '}
      {!ver && (
        <button class="link" onClick={() => setQuery({ ver: 'todas' })}>
          Buscar también entre las bajas
        </button>
      )}
    </>
  );
  return (
    <Page title="Personas" intro="Con o sin licencia. Por apellido." actions={isAdmin(useMe()) && add}>
      <div class="filters">
        <Search />
        <Filter
          name="ver"
          label="Mostrar"
          all="Activas"
          options={[...SELECTIONS].map(([value = '', [label]]) => [value, label])}
        />
        <DepartmentFilter />
      </div>
      <div class="card">
        <Paged
          load={(cursor) => call(api.GET('/api/users', { params: { query: { ...query, cursor } } }))}
          filter={query}
          rows={(page) => page.usuarios}
          empty={nobody}
        >
          {(people, { siguiente }) => <PeopleTable people={q && !siguiente ? bySurname(people) : people} />}
        </Paged>
      </div>
    </Page>
  );
}
