import { api, call } from '../../lib/api.js';
import type { Ruling } from './ruling-wording.js';

/** A person's holds and then his waivers, past ones too. */
export async function readRulings(id: number): Promise<Ruling[]> {
  const params = { path: { id } };
  const [{ suspensiones }, { dispensas }] = await Promise.all([
    call(api.GET('/api/users/{id}/holds', { params })),
    call(api.GET('/api/users/{id}/waivers', { params })),
  ]);
  return [...suspensiones, ...dispensas];
}
