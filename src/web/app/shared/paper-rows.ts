import type { Schemas } from '../../lib/api.js';
import { isValid } from './standing-wording.js';

export interface PaperRecord {
  standing: Schemas['Eligibility'];
  papers: Schemas['Paper'][];
  kinds: Schemas['PaperType'][];
}

export interface PaperRow {
  id: number;
  name: string;
  /** What the office has accepted, and whether it is required. A retired kind has none. */
  state?: Schemas['PaperStanding'];
  /** The latest values, a claim included. */
  paper?: Schemas['Paper'];
  /** Absent for a retired kind, which takes no more papers. */
  kind?: Schemas['PaperType'];
}

function urgencyOf({ state }: PaperRow): number {
  if (!state) return 4;
  if (isValid(state)) return state.estado === 'por_vencer' ? 2 : 3;
  return state.bloquea && !state.dispensado_hasta ? 0 : 1;
}

/** Gives a row for each kind that he needs, holds or claims. The kinds that bar him from driving come first. */
export function paperRows({ standing, papers, kinds }: PaperRecord): PaperRow[] {
  const names = new Map(
    [...standing.papeles, ...papers].map((one) => [one.papel_tipo, one.papel_tipo_nombre]),
  );
  return [...names]
    .map(([id, name]) => ({
      id,
      name,
      state: standing.papeles.find(({ papel_tipo }) => papel_tipo === id),
      paper: papers.find(({ papel_tipo }) => papel_tipo === id),
      kind: kinds.find((kind) => kind.id === id && !kind.retirado),
    }))
    .sort((a, b) => urgencyOf(a) - urgencyOf(b) || a.name.localeCompare(b.name, 'es'));
}
