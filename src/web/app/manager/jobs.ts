import { api, call, type Schemas } from '../../lib/api.js';
import { nameIn } from '../../lib/context.js';
import { useLoad } from '../../lib/load.js';

type Job = Schemas['CatalogEntry'];

/** The list is empty until it has loaded. Screens leave jobs out while it is empty. */
export const useJobs = (): Job[] => useLoad(() => call(api.GET('/api/jobs'))).data?.puestos ?? [];

export const jobName = ({ puesto_id: id }: { puesto_id?: number | null }, jobs: Job[]): string =>
  id ? nameIn(jobs, id) : 'Sin puesto';
