import { ApiError } from '../../contract/errors.js';
import { carryOut } from '../../core/papers/carry-out.js';
import { checkFirstDay } from '../../core/papers/first-day.js';
import { actOfList } from '../../core/papers/hear-list.js';
import { saveRemark } from '../../core/papers/listed-words.js';
import { NO_PAPER, type Paper, paperOfType } from '../../core/papers/paper.js';
import { readLicenses, readOtherPapers } from '../../core/papers/read-papers.js';
import type { Actor } from '../../core/policy/actor.js';
import { permit } from '../../core/policy/policy.js';
import type { Services } from '../../core/services.js';
import { ensureJob } from '../../core/standing/jobs.js';
import { insertRuling, markLifted } from '../../core/standing/rulings.js';
import { personalChanges } from '../../core/users/changes.js';
import { createUser, type NewUserForm } from '../../core/users/create-user.js';
import { saveNotes, writeNotes } from '../../core/users/notes.js';
import { lockUser, type StoredUser } from '../../core/users/queries.js';
import { planLeaving, setDisabled } from '../../core/users/remove-user.js';
import { saveUser } from '../../core/users/save-user.js';
import type { Calendar } from '../../platform/calendar.js';
import type { Queryable } from '../../platform/postgres/database.js';
import type { Changes, PaperChange } from './decide/judgment.js';
import type { Row } from './row/read-row.js';

/** A day of issue that cannot be right is left out, and the card then counts from today. */
function actOf(
  paper: Paper,
  { values, firstDay }: PaperChange,
  calendar: Calendar,
): ReturnType<typeof actOfList> {
  const act = actOfList(paper, values);
  try {
    checkFirstDay(paper, { values, firstDay }, act.name === 'enter', calendar);
    return { ...act, firstDay };
  } catch (error) {
    if (error instanceof ApiError) return act;
    throw error;
  }
}

async function storePapers(
  tx: Queryable,
  services: Services,
  holder: StoredUser,
  changes: PaperChange[],
  by: Actor,
): Promise<void> {
  const userId = holder.account.usuario_id;
  const others = changes.some(({ kind }) => kind) ? await readOtherPapers(tx, userId) : [];
  for (const change of changes) {
    const { kind, values } = change;
    const papers = kind ? [] : await readLicenses(tx, userId);
    const paper = (kind
      ? others.find((one) => one.kind.id === kind.id)
      : paperOfType(papers, values.type_id)) ?? { ...NO_PAPER, kind };
    await carryOut(tx, services, { holder, papers, paper, by }, actOf(paper, change, services.calendar));
  }
}

export async function changeAccount(
  tx: Queryable,
  services: Services,
  userId: number,
  changes: Changes,
  by: Actor,
): Promise<void> {
  const { fields = {}, job, papers = [], remarks = [], note, ownFields, hold, disabled, leavesOn } = changes;
  const stored = await lockUser(tx, userId);
  // It may have been erased since an earlier batch made it.
  if (!stored) return;
  if (disabled !== undefined) await setDisabled(tx, services, stored, disabled, by);
  if (changes.fields ?? job) {
    const office = {
      email: fields.usuarioCorreo,
      employee_code: fields.codigoEmpleado,
      job_id: job ? await ensureJob(tx, job, by) : undefined,
    };
    await saveUser(tx, stored, { ...personalChanges(fields), ...office }, by);
  }
  await saveNotes(tx, stored, { note, fields: ownFields }, by);
  await storePapers(tx, services, stored, papers, by);
  for (const remark of remarks) await saveRemark(tx, userId, remark);
  if (hold) permit(by, stored, { hold: true });
  if (typeof hold === 'number') await markLifted(tx, hold, by);
  else if (hold)
    await insertRuling(
      tx,
      userId,
      { paperTypeId: null, reason: hold, firstDay: services.calendar.today(), lastDay: null },
      by,
    );
  if (leavesOn !== undefined) await planLeaving(tx, services.calendar, stored, leavesOn, by);
}

/** Gives the new id. Throws the contract's 409 if the login, the address or the code is taken. */
export async function createAccount(
  tx: Queryable,
  services: Services,
  { create, job, note, ownFields = [], papers = [], ...rest }: Changes,
  { passwordHash, restrictedRole }: Pick<Row, 'passwordHash' | 'restrictedRole'>,
  by: Actor,
): Promise<number> {
  // The form's own license is stored with the account, as a registration's is.
  const license = papers.find(
    ({ kind, values }) => !kind && create?.poseeLicencia && values.type_id === create.licenciaTipo,
  );
  const form = {
    ...create,
    licenciaNumero: license?.values.number,
    puestoId: job ? await ensureJob(tx, job, by) : undefined,
  };
  const { user } = await createUser({ ...services, db: tx }, form as NewUserForm, {
    by,
    passwordHash,
    grantsRole: restrictedRole,
  });
  if (note ?? ownFields[0])
    await writeNotes(tx, user.usuario_id, { nota: note ?? null, otros_datos: ownFields });
  const others = papers.filter((paper) => paper !== license);
  if (others.length + Object.keys(rest).length > 0)
    await changeAccount(tx, services, user.usuario_id, { ...rest, papers: others }, by);
  return user.usuario_id;
}
