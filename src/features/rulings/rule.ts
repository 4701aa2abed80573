import { ApiError } from '../../contract/errors.js';
import { lockPerson, type Manager } from '../../core/access/manager.js';
import { isOwn } from '../../core/policy/actor.js';
import { permit } from '../../core/policy/policy.js';
import { insertRuling, markLifted, type NewRuling } from '../../core/standing/rulings.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { findRulings, type RulingKind, type StoredRuling } from './queries.js';

export interface Case {
  kind: RulingKind;
  userId: number;
  manager: Manager;
}

async function lockRulings(tx: Queryable, { kind, userId, manager }: Case): Promise<readonly StoredRuling[]> {
  const person = await lockPerson(tx, manager, userId);
  if (isOwn(manager.by, userId))
    throw new ApiError(403, 'Nadie puede decidir su propia suspensión o dispensa');
  permit(manager.by, person, { [kind]: true });
  return findRulings(tx, userId, kind);
}

function pick(rulings: readonly StoredRuling[], id: number): StoredRuling {
  const ruling = rulings.find((one) => one.id === id);
  if (!ruling) throw new ApiError(404, 'Suspensión o dispensa no encontrada');
  return ruling;
}

/** A repeated request adds nothing, or lifting the ruling would leave its copy in force. */
export async function addRuling(tx: Queryable, about: Case, wanted: NewRuling): Promise<StoredRuling> {
  const same = (await lockRulings(tx, about)).find(
    ({ type, motivo, desde, hasta, levantada }) =>
      !levantada &&
      (type?.id ?? null) === wanted.paperTypeId &&
      motivo === wanted.reason &&
      desde === wanted.firstDay &&
      hasta === wanted.lastDay,
  );
  if (same) return same;
  const id = await insertRuling(tx, about.userId, wanted, about.manager.by);
  return pick(await findRulings(tx, about.userId, about.kind), id);
}

export async function liftRuling(tx: Queryable, about: Case, id: number, today: string): Promise<void> {
  const ruling = pick(await lockRulings(tx, about), id);
  if (ruling.levantada || (ruling.hasta !== null && ruling.hasta < today)) return;
  await markLifted(tx, id, about.manager.by);
}
