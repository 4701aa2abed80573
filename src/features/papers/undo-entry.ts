import { lockPerson, managerOf } from '../../core/access/manager.js';
import type { Request } from '../../core/access/request.js';
import { carryOut } from '../../core/papers/carry-out.js';
import { noSuchEntry } from '../../core/papers/errors.js';
import { standingEntries } from '../../core/papers/paper.js';
import { readLicenses, readOtherPapers } from '../../core/papers/read-papers.js';
import type { Services } from '../../core/services.js';
import { withdrawAcceptance } from '../../core/users/accept-user.js';

export function undoEntry(
  services: Services,
  request: Request<'undoLicenseEntry'>,
  of: 'license' | 'other',
): Promise<void> {
  const [manager, { id: userId, entryId }] = [managerOf(request), request.params];
  return services.db.transaction(async (tx) => {
    const holder = await lockPerson(tx, manager, userId);
    const [licenses, others] = [await readLicenses(tx, userId), await readOtherPapers(tx, userId)];
    const paper = (of === 'license' ? licenses : others).find(({ entries }) =>
      entries.some(({ id }) => id === entryId),
    );
    if (!paper) throw noSuchEntry();
    const act = { name: 'undo', entryId, reason: request.body.motivo } as const;
    await carryOut(tx, services, { holder, papers: paper.kind ? [] : licenses, paper, by: manager.by }, act);

    // The entry may have been all that vouched for an account that its owner made.
    const [only, ...more] = [...licenses, ...others]
      .flatMap(({ entries }) => standingEntries(entries))
      .filter(({ change, card, byOffice }) => change === 'aceptada' || (byOffice && card.confirmed));
    if (only?.id === entryId && more.length === 0) await withdrawAcceptance(tx, holder, only.at);
  });
}
