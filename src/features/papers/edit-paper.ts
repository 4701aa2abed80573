// The papers other than licenses.
import { invalidField } from '../../contract/errors.js';
import { BLANK, fault } from '../../contract/faults.js';
import type { Schemas } from '../../contract/types.js';
import { requireVersion } from '../../contract/version.js';
import { expiryFrom, noSuchPaperType, requirePaperType } from '../../core/catalogs/paper-types.js';
import type { Act } from '../../core/papers/acts.js';
import { carryOut } from '../../core/papers/carry-out.js';
import type { LicenseColumns } from '../../core/papers/compare.js';
import { noSuchPaper, ownReview, paperHeld } from '../../core/papers/errors.js';
import { checkFirstDay, isNewCopy } from '../../core/papers/first-day.js';
import { guessAct, type WholeLicense } from '../../core/papers/guess-act.js';
import { NO_PAPER } from '../../core/papers/paper.js';
import { heldOtherPaper, type OtherPaper, readOtherPapers } from '../../core/papers/read-papers.js';
import { storeFiles } from '../../core/photos/photos.js';
import { isOwn, seesReserved } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { acceptImplicitly } from '../../core/users/accept-user.js';
import { type Calendar, dayAsWritten } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Editor } from './editor.js';
import { showPapers } from './show-papers.js';

type Form = Schemas['ManagedPaperRequest'];

interface Manner {
  isAdding: boolean;
  /** The kind is reserved, and the editor sees neither its number nor its files. */
  isBlind: boolean;
}

const OTHER_KIND = fault(
  'not_allowed',
  'must be the kind that the paper has',
  'Un papel no puede cambiar de tipo',
);

/** The person himself does not see a kind of which the office alone is told. */
export async function readVisiblePapers(
  db: Queryable,
  userId: number,
  isHolder: boolean,
): Promise<OtherPaper[]> {
  return (await readOtherPapers(db, userId)).filter(({ kind }) => kind.tells_person || !isHolder);
}

async function paperToPut(
  tx: Queryable,
  editor: Editor,
  userId: number,
  id: number | 'new',
  form: Form,
): Promise<OtherPaper> {
  // The kind is locked first, so that it cannot change between reading the papers and storing one.
  const kind = await requirePaperType(tx, form.papelTipo);
  const papers = await readVisiblePapers(tx, userId, editor.ownId !== undefined);
  if (id === 'new') {
    if (editor.ownId && !kind.tells_person) throw noSuchPaperType();
    return papers.find((paper) => paper.kind.id === kind.id) ?? { ...NO_PAPER, kind, version: 0 };
  }
  const paper = heldOtherPaper(papers, id);
  requireVersion(editor.precondition, paper.version);
  if (paper.kind.id !== kind.id) throw invalidField('papelTipo', OTHER_KIND);
  return paper;
}

/**
 * An editor who may not read the number can give one only for a new expiry. So she cannot erase it, or learn it by
 * guessing.
 */
function valuesOf({ kind, accepted, claim }: OtherPaper, form: Form, { isBlind }: Manner): LicenseColumns {
  const expires_on =
    dayAsWritten(form.papelFechaVencimiento) ?? expiryFrom(kind, dayAsWritten(form.vigenteDesde));
  const stored = claim?.card.expires_on === expires_on ? claim.card : accepted;
  const keeps =
    form.papelNumero === undefined || (isBlind && (!form.papelNumero || stored?.expires_on === expires_on));
  return {
    type_id: kind.id,
    number: (keeps ? stored?.number : form.papelNumero) ?? '',
    first_year: null,
    expires_on,
  };
}

function officeAct(
  paper: OtherPaper,
  form: WholeLicense,
  { isAdding, isBlind }: Manner,
  calendar: Calendar,
): Act {
  const { accepted, claim } = paper;
  const expiry = form.values.expires_on;
  // The open claim is left alone if the editor may not see it, or only adds the accepted paper again without confirming
  // it.
  const ignoresClaim = isBlind || (isAdding && !form.confirmed && accepted?.expires_on === expiry);
  const besideClaim = ignoresClaim && claim !== null && (claim.isRemoval || claim.card.expires_on !== expiry);
  const act = guessAct(
    besideClaim ? { ...paper, claim: null } : paper,
    { ...form, besideClaim },
    calendar.today(),
  );
  return act.name === 'correct' && !form.isCorrection && isNewCopy(paper, form, calendar)
    ? { ...act, name: 'enter' }
    : act;
}

/** Refuses to add a card that expires before the accepted one, as last year's would. */
function refuseOlderCard({ accepted }: OtherPaper, { expires_on: expiry }: LicenseColumns): void {
  if (!accepted?.expires_on) return;
  if (expiry === null) throw invalidField('papelFechaVencimiento', BLANK);
  if (expiry < accepted.expires_on) throw paperHeld();
}

export async function putPaper(
  services: Services,
  editor: Editor,
  id: number | 'new',
  form: Form,
): Promise<Schemas['Paper']> {
  const { db, calendar, limits, seal } = services;
  const [{ by, ownId }, files, today] = [editor, form.archivos ?? [], calendar.today()];
  if (files.length > 0 && ownId) await limits.photos.consume(String(ownId));
  return db.transaction(async (tx) => {
    const holder = await editor.lockHolder(tx);
    const userId = holder.account.usuario_id;
    const paper = await paperToPut(tx, editor, userId, id, form);
    const manner = { isAdding: id === 'new', isBlind: paper.kind.reserved && !seesReserved(by, userId) };
    const values = valuesOf(paper, form, manner);
    const firstDay = dayAsWritten(form.vigenteDesde) ?? undefined;
    const confirmed = manner.isBlind
      ? form.papelConfirmado || undefined
      : (form.papelConfirmado ?? undefined);
    const isCorrection = form.esCorreccion ?? false;
    if (manner.isAdding && !isCorrection) refuseOlderCard(paper, values);
    if (confirmed && isOwn(by, userId)) throw ownReview();
    // A day of issue that he gives himself covers no day, so it is checked only against the expiry.
    if (isOwn(by, userId))
      checkFirstDay({ ...NO_PAPER, kind: paper.kind }, { values, firstDay }, true, calendar);

    const photoId = await storeFiles(tx, seal, { userId, paperTypeId: paper.kind.id }, files);
    const act: Act = isOwn(by, userId)
      ? { name: 'claim', values, photoId, firstDay }
      : officeAct(paper, { values, photoId, firstDay, confirmed, isCorrection }, manner, calendar);
    const stored = await carryOut(tx, services, { holder, papers: [], paper, by }, act);
    if (confirmed) await acceptImplicitly(tx, holder, by, stored.entries[0]?.at);
    const papers = (await readOtherPapers(tx, userId)).filter((one) => one.id === stored.id);
    const [shown] = await showPapers(tx, papers, { userId, by, today });
    if (!shown) throw noSuchPaper();
    return shown;
  });
}

/** For the acts that take no values. */
export function actOnPaper(
  services: Services,
  editor: Editor,
  id: number,
  name: 'remove' | 'dropPhoto',
): Promise<{ status: 204 }> {
  return services.db.transaction(async (tx) => {
    const holder = await editor.lockHolder(tx);
    const paper = heldOtherPaper(
      await readVisiblePapers(tx, holder.account.usuario_id, editor.ownId !== undefined),
      id,
    );
    requireVersion(editor.precondition, paper.version);
    await carryOut(tx, services, { holder, papers: [], paper, by: editor.by }, { name });
    return { status: 204 };
  });
}
