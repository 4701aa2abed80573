import { addEntry } from '../../core/licenses/history.js';
import { requireLicense } from '../../core/licenses/queries.js';
import { saveLicense } from '../../core/licenses/save-license.js';
import { closeMove } from '../../core/reviews/move.js';
import { closeReview } from '../../core/reviews/review.js';
import type { Services } from '../../core/services.js';
import { acceptImplicitly } from '../../core/users/accept-user.js';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Claim } from './settle.js';

export async function accept(
  tx: Queryable,
  services: Services,
  { review, person, by }: Claim,
): Promise<void> {
  const { license_id: licenseId, accepted, removed, entry_id: claimId, claimed_at: countsFrom } = review;
  const userId = person.account.usuario_id;
  await acceptImplicitly(tx, person, by);
  if (licenseId === null)
    return (review.kind === 'cambio_departamento' ? closeMove : closeReview)(tx, review, 'aceptada');

  if (removed) {
    const effect = accepted ? 'ends' : undefined;
    const card = { ...removed, photo_id: null };
    await addEntry(tx, { userId, licenseId, change: 'aceptada', card, by, claimId, effect, countsFrom });
    return closeReview(tx, review, 'aceptada');
  }
  // Accepting a license is confirming it, which closes its review.
  const license = await requireLicense(tx, userId, licenseId);
  await saveLicense(tx, services, {
    holder: person,
    previous: license,
    columns: license,
    confirmed: true,
    by,
  });
}
