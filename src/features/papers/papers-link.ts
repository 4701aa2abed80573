// The page that a papers link opens. A link may be forwarded, or made by a supervisor, so it shows no number, no file
// and no reason about a reserved kind.
import { invalidField } from '../../contract/errors.js';
import { BLANK, fault } from '../../contract/faults.js';
import type { Schemas } from '../../contract/types.js';
import type { Request } from '../../core/access/request.js';
import { expiryFrom, noSuchPaperType, type PaperType } from '../../core/catalogs/paper-types.js';
import { unlikelyExpiry } from '../../core/papers/errors.js';
import { NO_PAPER } from '../../core/papers/paper.js';
import { readOtherPapers } from '../../core/papers/read-papers.js';
import { lastRejection } from '../../core/papers/rejection.js';
import { asLink } from '../../core/policy/actor.js';
import { isFarAway } from '../../core/reviews/remarks.js';
import type { Services } from '../../core/services.js';
import { papersToName } from '../../core/standing/notice.js';
import { readAudiences } from '../../core/standing/read-audience.js';
import { asToldToPerson } from '../../core/standing/standing.js';
import { findLinkOwner, lockLinkOwner } from '../../core/users/link-owner.js';
import { dayAsWritten, spanishDay } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import { putPaper } from './edit-paper.js';
import type { Editor } from './editor.js';

type Form = Schemas['LinkedPaperRequest'];

interface Offered {
  kind: PaperType;
  shown: Schemas['LinkedPaper'];
}

/** Each kind that he needs, holds or has claimed, or whose claim was just rejected. */
async function readOffered(db: Queryable, services: Services, userId: number): Promise<Offered[]> {
  const [audience] = await readAudiences(db, services, [userId]);
  if (!audience) return [];
  const { papeles, impedimentos, advertencias } = asToldToPerson(audience.standing, audience.rules);
  const causes = [...impedimentos, ...advertencias, ...papersToName(audience).map(({ cause }) => cause)];
  const papers = await readOtherPapers(db, userId);
  return [...audience.rules.kinds.values()].flatMap((kind) => {
    const isOfKind = ({ papel_tipo }: { papel_tipo: number | null }): boolean => papel_tipo === kind.id;
    const [standing, paper] = [papeles.find(isOfKind), papers.find((one) => one.kind.id === kind.id)];
    const last = paper && lastRejection(paper);
    const rejection = last && !last.claim.isRemoval ? last.entry : undefined;
    if (!kind.tells_person || kind.retired_on || !(standing ?? rejection)) return [];
    const claim = standing?.por_revisar ? paper?.claim : null;
    const shown = {
      papel_tipo: kind.id,
      papel_tipo_nombre: kind.name,
      vence: kind.expires,
      vigencia_meses: kind.months,
      estado: standing?.estado ?? 'falta',
      texto: causes.find(isOfKind)?.texto ?? null,
      impide: impedimentos.some(isOfKind),
      vencimiento_aceptado: standing?.papel_fecha_vencimiento ?? null,
      por_revisar: Boolean(claim),
      vencimiento_declarado: claim?.card.expires_on ?? null,
      rechazo: rejection
        ? { fecha: rejection.at.toISOString(), motivo: kind.reserved ? null : rejection.reason }
        : null,
    };
    return { kind, shown };
  });
}

export async function showLinkedPapers(services: Services, token: string): Promise<Schemas['LinkedPapers']> {
  const { account } = (await findLinkOwner(services.db, { token, kind: 'papers' })).owner;
  const offered = await readOffered(services.db, services, account.usuario_id);
  const { usuario_nombre, usuario_apellido } = account;
  return { usuario_nombre, usuario_apellido, papeles: offered.map(({ shown }) => shown) };
}

const NEEDS_FILES = fault(
  'required',
  'is required with the date that is on record',
  'Ese papel ya está anotado así. Agregue una foto o un PDF, o escriba la fecha del nuevo',
);

/** A claim stops the messages about its paper, so one that would not put the paper right is refused. */
function checkForm({ kind, shown }: Offered, form: Form, today: string): void {
  const given = dayAsWritten(form.papelFechaVencimiento);
  const field = kind.months && !given ? 'vigenteDesde' : 'papelFechaVencimiento';
  const expiry = given ?? expiryFrom(kind, dayAsWritten(form.vigenteDesde));
  if (kind.expires && !expiry) throw invalidField(field, BLANK);
  const accepted = shown.vencimiento_aceptado;
  if (shown.estado !== 'falta' && expiry === accepted && !form.archivos?.length)
    throw invalidField('archivos', NEEDS_FILES);
  if (!expiry) return;
  const tooEarly = (english: string, spanish: string): Error =>
    invalidField(field, fault('date_too_early', english, spanish));
  if (expiry < today)
    throw tooEarly(
      'must be of a paper that is still valid',
      `Con esa fecha, el papel venció el ${spanishDay(expiry)}`,
    );
  if (accepted && expiry < accepted)
    throw tooEarly(
      'must not make it expire before the accepted one',
      `Con esa fecha, vence antes que el papel anotado, que vale hasta el ${spanishDay(accepted)}`,
    );
  if (isFarAway(expiry, today)) throw unlikelyExpiry({ ...NO_PAPER, kind });
}

/** Stores a claim. The link is not spent, so that he can come back for his other papers. */
export async function sendLinkedPaper(
  services: Services,
  { body, ip }: Request<'sendLinkedPaper'>,
): Promise<Schemas['LinkedPapers']> {
  const { token, papelTipo, papelNumero, vigenteDesde, papelFechaVencimiento, archivos } = body;
  const link = { token, kind: 'papers' } as const;
  const ownId = (await findLinkOwner(services.db, link)).owner.account.usuario_id;
  const lockHolder: Editor['lockHolder'] = async (tx) => {
    const { owner } = await lockLinkOwner(tx, link);
    const offered = (await readOffered(tx, services, ownId)).find(({ kind }) => kind.id === papelTipo);
    if (!offered) throw noSuchPaperType();
    checkForm(offered, body, services.calendar.today());
    return owner;
  };
  const form = { papelTipo, papelNumero, vigenteDesde, papelFechaVencimiento, archivos };
  await putPaper(services, { lockHolder, by: asLink(ip), ownId, precondition: {} }, 'new', form);
  return showLinkedPapers(services, token);
}
