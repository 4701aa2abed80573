import { readCatalogs } from '../../core/catalogs/queries.js';
import { addEntry } from '../../core/licenses/history.js';
import { findLicenses, writeLicense } from '../../core/licenses/queries.js';
import { deleteLicenses } from '../../core/licenses/remove-license.js';
import { followNewDate } from '../../core/licenses/save-license.js';
import { queueMail } from '../../core/outbox/queries.js';
import { closeMove } from '../../core/reviews/move.js';
import { type Card, closeReview, openReview } from '../../core/reviews/review.js';
import type { Services } from '../../core/services.js';
import { setDisabled } from '../../core/users/remove-user.js';
import { saveUser } from '../../core/users/save-user.js';
import { announce } from '../../core/webhooks/announce.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { cannotRestore } from './errors.js';
import type { Claim } from './settle.js';

async function restore(
  tx: Queryable,
  { scheduler }: Services,
  { userId, licenseId, card }: { userId: number; licenseId: number; card: Card },
): Promise<void> {
  const licenses = await findLicenses(tx, userId);
  const isTypeHeld = licenses.some(({ id, type_id }) => id !== licenseId && type_id === card.type_id);
  const isTypeKnown = (await readCatalogs(tx)).tipos_licencia.some(({ id }) => id === card.type_id);
  if (isTypeHeld || !isTypeKnown) throw cannotRestore();
  await writeLicense(tx, userId, licenseId, card);
  if (licenses.find(({ id }) => id === licenseId)?.expires_on !== card.expires_on)
    await followNewDate(tx, scheduler, userId, licenseId);
}

async function rejectLicense(
  tx: Queryable,
  services: Services,
  { review, person, by }: Claim,
  { licenseId, card, reason }: { licenseId: number; card: Card; reason: string | null },
): Promise<void> {
  const { accepted, claimed, removed, entry_id: claimId } = review;
  const userId = person.account.usuario_id;
  const restored = accepted ?? removed;
  await closeReview(tx, review, 'rechazada');
  await (restored
    ? restore(tx, services, { userId, licenseId, card: restored })
    : deleteLicenses(tx, services.scheduler, userId, licenseId));
  await addEntry(tx, { userId, licenseId, change: 'rechazada', card, by, claimId, reason });

  // A license that comes back from a removal, and was never accepted, is once more a claim to be checked.
  if (removed && !accepted) {
    const entry_id = await addEntry(tx, { userId, licenseId, change: 'agregada', card, by, isClaim: true });
    const subject = { user_id: userId, license_id: licenseId, entry_id };
    await openReview(tx, { ...subject, kind: 'licencia_nueva', claimed: card, photo_id: card.photo_id });
  }
  await announce(tx, 'user.updated', userId, { campos: ['licencias'] });
  // A far date that the office mistyped is nothing that the driver said.
  if (review.kind === 'fecha_lejana') return;
  const data = {
    licenseId,
    typeName: card.type_name,
    claimedExpiry: claimed?.expires_on ?? null,
    motivo: reason,
  };
  await queueMail(tx, userId, 'claim-rejected', { data });
}

async function rejectMove(
  tx: Queryable,
  { review, person, by }: Claim,
  reason: string | null,
): Promise<void> {
  const former = (await readCatalogs(tx)).departamentos.find(({ id }) => id === review.former_department_id);
  if (!former) throw cannotRestore();
  await closeMove(tx, review, 'rechazada');
  await saveUser(tx, person, { department_id: former.id }, { ...by, rejecting: true });
  const data = { departmentName: former.nombre, motivo: reason };
  await queueMail(tx, person.account.usuario_id, 'claim-rejected', { data });
}

export async function reject(
  tx: Queryable,
  services: Services,
  claim: Claim,
  reason: string | null,
): Promise<void> {
  const { review, person, by } = claim;
  const [licenseId, card] = [review.license_id, review.claimed ?? review.removed];
  if (licenseId !== null && card) return rejectLicense(tx, services, claim, { licenseId, card, reason });
  if (review.kind === 'cambio_departamento') return rejectMove(tx, claim, reason);
  // What is left is a possible duplicate.
  await closeReview(tx, review, 'rechazada');
  await setDisabled(tx, services.scheduler, person, true, { ...by, rejecting: true });
}
