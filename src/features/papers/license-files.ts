import type { Schemas } from '../../contract/types.js';
import { type LicenseColumns, sameCard } from '../../core/papers/compare.js';
import { latestCard, type Paper } from '../../core/papers/paper.js';
import { readPhoto, storeFiles } from '../../core/photos/photos.js';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Seal } from '../../platform/seal.js';

type Form = Pick<Schemas['LicenseRequest'], 'foto' | 'archivos'>;

export const hasFiles = ({ foto, archivos }: Form): boolean => Boolean(foto || archivos?.length);

/** Gives the id of the first file. A single file for a card that has a photo already is stored as the card's back. */
export async function storeLicenseFiles(
  tx: Queryable,
  seal: Seal,
  { userId, paper, values }: { userId: number; paper: Paper; values: LicenseColumns },
  { foto, archivos }: Form,
): Promise<number | undefined> {
  const latest = latestCard(paper);
  const frontId = !foto && archivos?.length === 1 && sameCard(latest, values) && latest?.photo_id;
  const front = frontId ? (await readPhoto(tx, seal, frontId))?.bytes.toString('base64') : foto;
  // A request that is sent again must not make its own file the back of itself.
  const files = new Set([...(front ? [front] : []), ...(archivos ?? [])]);
  return storeFiles(tx, seal, { userId }, [...files]);
}
