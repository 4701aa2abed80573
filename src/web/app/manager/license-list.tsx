import type { VNode } from 'preact';
import { api, call, type Schemas } from '../../lib/api.js';
import { useSite, useToday } from '../../lib/context.js';
import { saveFile } from '../../lib/files.js';
import { day, dayOf, joinDetails, month } from '../../lib/format.js';
import { route, setQuery } from '../../lib/route.js';
import { ActionButton } from '../../ui/action-button.js';
import { Filter, type Options } from '../../ui/filters.js';
import { Icon } from '../../ui/icon.js';
import { Paged } from '../../ui/paged.js';
import { Table } from '../../ui/table.js';
import { acceptedTimeLeft, checkedOrNot, StateBadge, STATES } from '../shared/license-state.js';
import { PersonLink } from './contact.js';
import { DepartmentFilter } from './department-filter.js';
import { CONFIRMATIONS, licenseQuery, NOT_EXPIRED } from './license-query.js';

type License = Schemas['ReportedLicense'];

const STATE_OPTIONS: Options = [
  ...Object.entries(STATES).map(([state, { many }]): Options[0] => [state, many]),
  ['vencida,por_vencer', 'Vencidas y por vencer'],
  [NOT_EXPIRED, 'Por vencer y vigentes'],
];

export function LicenseFilters(): VNode {
  const types: Options = useSite().catalogs.tipos_licencia.map(({ id, nombre }) => [id, nombre]);
  const { mes } = licenseQuery(route.use().query);
  return (
    <>
      <Filter name="estado" label="Estado" all="Todos" options={STATE_OPTIONS} />
      <DepartmentFilter />
      <Filter name="licenciaTipo" label="Tipo" all="Todos" options={types} />
      <Filter
        name="confirmacion"
        label="Confirmación"
        all="Todas"
        options={Object.entries(CONFIRMATIONS).map(([value, [label]]) => [value, label])}
      />
      {mes && (
        <p>
          Solo las que vencen en <b>{month(mes)}</b>.{' '}
          <button class="link" onClick={() => setQuery({ mes: undefined })}>
            Ver todos los meses
          </button>
        </p>
      )}
    </>
  );
}

function LastReminder({ license }: { license: License }): VNode {
  const zone = useSite().settings.zona_horaria;
  const reminder = license.ultimo_recordatorio;
  if (reminder?.en_archivo) return <b class="warn">Sin enviar</b>;
  if (license.recordatorio_fallido) return <b class="bad">No llegó</b>;
  if (!reminder) return <span class="muted">Ninguno</span>;
  return <>{reminder.enviado_en ? dayOf(reminder.enviado_en, zone) : 'En cola'}</>;
}

/** Words the claimed values that differ from the accepted ones. */
function claimOf(license: License): string {
  if (license.retirada) return 'Quitó esta licencia';
  const { licencia_fecha_vencimiento: expiry, licencia_tipo_nombre: type, licencia_numero: number } = license;
  const isNew = license.estado_aceptado === 'sin_aceptar';
  const claimed = [
    !isNew && type !== license.tipo_aceptado_nombre && `tipo ${type}`,
    !isNew && number !== license.numero_aceptado && 'otro número',
    (isNew || expiry !== license.vencimiento_aceptado) && (expiry ? `hasta el ${day(expiry)}` : 'sin fecha'),
  ].filter(Boolean);
  return claimed.length > 0 ? `Declarado: ${claimed.join(', ')}` : '';
}

function Expiry({ license }: { license: License }): VNode {
  return (
    <>
      {license.vencimiento_aceptado && day(license.vencimiento_aceptado)}
      <p class="detail">{acceptedTimeLeft(license, useToday())}</p>
    </>
  );
}

const COLUMNS: Record<string, (license: License) => VNode> = {
  Persona: (license) => (
    <>
      <PersonLink person={license} />
      <p class="detail">
        {joinDetails([license.departamento_nombre, license.codigo_empleado, license.usuario_celular])}
      </p>
    </>
  ),
  Licencia: (license) => (
    <>
      Tipo {license.tipo_aceptado_nombre ?? license.licencia_tipo_nombre}
      {license.por_revisar ? (
        <p class="detail">
          <b class="warn">Por revisar</b> <span class="claimed">{claimOf(license)}</span>
        </p>
      ) : (
        <p class="detail">{checkedOrNot(license)}</p>
      )}
    </>
  ),
  Vencimiento: (license) => <Expiry license={license} />,
  Estado: (license) => <StateBadge state={license.estado_aceptado} />,
  'Último aviso': (license) => <LastReminder license={license} />,
};

async function download(): Promise<void> {
  const params = { query: { ...licenseQuery(route.get().query), format: 'xlsx' as const } };
  saveFile('licencias.xlsx', await call(api.GET('/api/licenses', { params, parseAs: 'blob' })));
}

export function LicenseDownload(): VNode {
  return (
    <ActionButton run={download}>
      <Icon name="download" /> Descargar en Excel
    </ActionButton>
  );
}

export function LicenseList(): VNode {
  const query = licenseQuery(route.use().query);
  return (
    <div class="card">
      <Paged
        load={(cursor) => call(api.GET('/api/licenses', { params: { query: { ...query, cursor } } }))}
        filter={query}
        rows={(page) => page.licencias}
        empty="Ninguna licencia coincide con la búsqueda y los filtros."
      >
        {(rows) => <Table label="Licencias" rows={rows} columns={COLUMNS} />}
      </Paged>
    </div>
  );
}
