import type { VNode } from 'preact';
import { api, call } from '../../lib/api.js';
import { isAdmin, nameIn, useMe, useSite } from '../../lib/context.js';
import { route } from '../../lib/route.js';
import { Search } from '../../ui/filters.js';
import { Icon } from '../../ui/icon.js';
import { Badge } from '../../ui/notice.js';
import { Page } from '../../ui/page.js';
import { Paged } from '../../ui/paged.js';
import { Table } from '../../ui/table.js';
import { PersonLink } from './contact.js';

export function People(): VNode {
  const [{ q }, { catalogs }] = [route.use().query, useSite()];
  const invite = (
    <a class="button primary" href="#/people/new">
      <Icon name="plus" /> Invitar a una persona
    </a>
  );
  return (
    <Page title="Personas" intro="Con o sin licencia." actions={isAdmin(useMe()) && invite}>
      <div class="filters">
        <Search />
      </div>
      <div class="card">
        <Paged
          load={(cursor) => call(api.GET('/api/users', { params: { query: { q, cursor } } }))}
          filter={{ q }}
          rows={(page) => page.usuarios}
          empty="Nadie coincide con la búsqueda."
        >
          {(rows) => (
            <Table
              label="Personas"
              rows={rows}
              columns={{
                Persona: (person) => (
                  <>
                    <PersonLink person={person} />{' '}
                    {person.deshabilitado && <Badge tone="plain">De baja</Badge>}
                    <p class="detail">{person.usuario_correo}</p>
                  </>
                ),
                Celular: (person) => person.usuario_celular ?? <span class="muted">Sin celular</span>,
                Departamento: (person) => nameIn(catalogs.departamentos, person.departamento_id),
                Rol: (person) => (
                  <>
                    {nameIn(catalogs.roles, person.usuario_rol_id)}
                    {person.departamentos_supervisados.length > 0 && <p class="detail">Supervisa</p>}
                  </>
                ),
              }}
            />
          )}
        </Paged>
      </div>
    </Page>
  );
}
