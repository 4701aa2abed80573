import type { Schemas } from '../../contract/types.js';
import { requireVersion } from '../../contract/version.js';
import { carryOut, type Subject } from '../../core/papers/carry-out.js';
import { sameCard } from '../../core/papers/compare.js';
import { ownLicense } from '../../core/papers/errors.js';
import { guessAct } from '../../core/papers/guess-act.js';
import { latestCard, NO_PAPER } from '../../core/papers/paper.js';
import { licenseColumns } from '../../core/papers/queries.js';
import { heldLicense, readLicenses } from '../../core/papers/read-papers.js';
import { horizonOf, readHeldLicense } from '../../core/papers/license-states.js';
import { isOwn } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { acceptImplicitly } from '../../core/users/accept-user.js';
import type { StoredUser } from '../../core/users/queries.js';
import { dayAsWritten } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Editor } from './editor.js';
import { hasFiles, storeLicenseFiles } from './license-files.js';

type Which = number | 'first' | 'new';

/** Its paper is `NO_PAPER` for a new license, and for the first one of someone who has none. */
async function lockLicense(
  tx: Queryable,
  { lockHolder, by, precondition }: Editor,
  which: Which,
): Promise<Subject & { holder: StoredUser }> {
  const holder = await lockHolder(tx);
  const papers = await readLicenses(tx, holder.account.usuario_id);
  if (which === 'new') return { holder, papers, paper: NO_PAPER, by };
  const paper = which === 'first' ? papers.find(latestCard) : heldLicense(papers, which).paper;
  requireVersion(precondition, paper?.version);
  return { holder, papers, paper: paper ?? NO_PAPER, by };
}

export async function putLicense(
  services: Services,
  editor: Editor,
  which: Which,
  form: Schemas['ManagedLicenseRequest'],
): Promise<Schemas['HeldLicense']> {
  if (hasFiles(form) && editor.ownId) await services.limits.photos.consume(String(editor.ownId));
  return services.db.transaction(async (tx) => {
    const subject = await lockLicense(tx, editor, which);
    const { holder, papers, by } = subject;
    const userId = holder.account.usuario_id;
    const values = licenseColumns(form);
    const confirmed = form.licenciaConfirmada ?? undefined;
    // If his removal of this type waits for review, the new license continues that one, so that adding it again hides
    // nothing.
    const removed = papers.find(
      ({ accepted, claim }) => claim?.isRemoval && (accepted ?? claim.card).type_id === values.type_id,
    );
    const paper = subject.paper === NO_PAPER ? (removed ?? NO_PAPER) : subject.paper;
    const isConfirmed = !paper.claim && paper.accepted?.confirmed && sameCard(paper.accepted, values);
    if (confirmed && !isConfirmed && isOwn(by, userId)) throw ownLicense();

    const photoId = await storeLicenseFiles(tx, services.seal, { userId, paper, values }, form);
    const firstDay = dayAsWritten(form.vigenteDesde) ?? undefined;
    const isCorrection = form.esCorreccion ?? false;
    const act = isOwn(by, userId)
      ? ({ name: 'claim', values, photoId } as const)
      : guessAct(paper, { values, photoId, firstDay, confirmed, isCorrection }, services.calendar.today());
    const { id, entries } = await carryOut(tx, services, { ...subject, paper }, act);
    if (confirmed) await acceptImplicitly(tx, holder, by, entries[0]?.at);
    return readHeldLicense(tx, horizonOf(services), id);
  });
}

/** For the acts that take no values. */
export function actOnLicense(
  services: Services,
  editor: Editor,
  which: Exclude<Which, 'new'>,
  name: 'remove' | 'dropPhoto',
): Promise<{ status: 204 }> {
  return services.db.transaction(async (tx) => {
    await carryOut(tx, services, await lockLicense(tx, editor, which), { name });
    return { status: 204 };
  });
}
