// The main list. It shows people by papers on one day or, when "Papel" is set to "Licencias", today's licenses.
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { api, call } from '../../../lib/api.js';
import { useToday } from '../../../lib/context.js';
import { fileNameOf, saveFile } from '../../../lib/files.js';
import { useLoad } from '../../../lib/load.js';
import { route, setQuery } from '../../../lib/route.js';
import { ActionButton } from '../../../ui/action-button.js';
import { DialogButton } from '../../../ui/dialog.js';
import { Choice, DayFilter, Filter, type Options, Search } from '../../../ui/filters.js';
import { Icon } from '../../../ui/icon.js';
import { Loaded } from '../../../ui/loaded.js';
import { Page } from '../../../ui/page.js';
import { DepartmentFilter, useDepartment } from '../department-filter.js';
import { LicenseDownload, LicenseFilters, LicenseList } from '../license-list.js';
import { LICENSES, linkToLicenses } from '../license-query.js';
import { Pack } from './pack.js';
import { type Defined, type Question, questionOf, STATE_CHOICES } from './question.js';
import { Standings } from './standings.js';

/** These filters are cleared on a switch to or from "Licencias", because the two views do not read them alike. */
const UNSHARED = ['fecha', 'puestoId', 'estado', 'licenciaTipo', 'confirmacion', 'mes'];

async function readDefined(): Promise<Defined> {
  const [{ puestos }, { tipos_papel }] = await Promise.all([
    call(api.GET('/api/jobs')),
    call(api.GET('/api/paper-types')),
  ]);
  return { jobs: puestos, kinds: tipos_papel };
}

function PaperFilter({ kinds, value }: Pick<Defined, 'kinds'> & { value: string }): VNode {
  const options: Options = [
    ['', 'Todos'],
    [LICENSES, 'Licencias'],
    ...kinds.map(({ id, nombre, retirado }): Options[0] => [
      id,
      retirado ? `${nombre} (ya no se usa)` : nombre,
    ]),
  ];
  function choose(papel: string): void {
    const dropped = [papel, value].includes(LICENSES) ? UNSHARED : [];
    setQuery({ ...Object.fromEntries(dropped.map((name) => [name, undefined])), papel });
  }
  return <Choice label="Papel" options={options} value={value} onChange={choose} />;
}

function StandingFilters({ jobs, today }: Pick<Defined, 'jobs'> & { today: string }): VNode {
  const options: Options = jobs.map(({ id, nombre }) => [id, nombre]);
  return (
    <>
      <DayFilter name="fecha" label="Día" initial={today} />
      <DepartmentFilter />
      <Filter name="puestoId" label="Puesto" all="Todos" options={options} hidden={jobs.length === 0} />
      <Filter name="estado" label="Estado" all="Todos" options={[...STATE_CHOICES]} />
    </>
  );
}

async function downloadWorkbook(question: Question): Promise<void> {
  const params = { query: { ...question, format: 'xlsx' as const } };
  const request = api.GET('/api/standings', { params, parseAs: 'blob' });
  const workbook = await call(request);
  const { response } = await request;
  saveFile(fileNameOf(response) ?? 'pilotos.xlsx', workbook);
}

function Downloads({
  question,
  defined,
  today,
}: {
  question: Question;
  defined: Defined;
  today: string;
}): VNode {
  return (
    <>
      {/* This very click puts a pending search in the address, so `question` may not have it yet. */}
      <ActionButton run={() => downloadWorkbook({ ...question, q: route.get().query.q })}>
        <Icon name="download" /> Descargar en Excel
      </ActionButton>
      <DialogButton
        title="Paquete para auditoría"
        label={
          <>
            <Icon name="folder" /> Paquete para auditoría
          </>
        }
      >
        <Pack question={{ ...question, fecha: question.fecha ?? today }} defined={defined} />
      </DialogButton>
    </>
  );
}

function MainList({ defined }: { defined: Defined }): VNode {
  const { query } = route.use();
  const today = useToday();
  const [question, byLicense] = [questionOf(query, defined, useDepartment()), query.papel === LICENSES];
  return (
    <Page
      title="Pilotos"
      intro={
        byLicense
          ? 'Las licencias hoy, según lo aceptado. Primero las que vencen antes.'
          : 'Según lo aceptado, por apellido.'
      }
      actions={
        byLicense ? <LicenseDownload /> : <Downloads question={question} defined={defined} today={today} />
      }
    >
      <div class="filters matrix-filters">
        <Search />
        <PaperFilter kinds={defined.kinds} value={byLicense ? LICENSES : String(question.papelTipo ?? '')} />
        {byLicense ? <LicenseFilters /> : <StandingFilters jobs={defined.jobs} today={today} />}
      </div>
      {byLicense ? (
        <LicenseList key={today} />
      ) : (
        <Standings question={question} kinds={defined.kinds} today={today} />
      )}
    </Page>
  );
}

export function Matrix(): VNode {
  return <Loaded from={useLoad(readDefined)}>{(defined) => <MainList defined={defined} />}</Loaded>;
}

/** Bookmarks and mails still lead to `/licenses`. */
export function ToLicenses(): VNode {
  useLayoutEffect(() => location.replace(linkToLicenses(route.get().query)), []);
  return <></>;
}
