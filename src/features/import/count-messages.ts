// The messages that a row causes, for the preview to count.
import { paperOfType } from '../../core/papers/paper.js';
import type { Services } from '../../core/services.js';
import { wouldBeTold } from '../../core/standing/foresee.js';
import { acceptedLicense } from './decide/compare-paper.js';
import type { Changes } from './decide/judgment.js';
import type { Office } from './office.js';
import type { Account } from './person/queries.js';

/** A license with an open claim adds none, because its reminders follow the claimed date and not the list's. */
export function countReminders(
  { scheduler }: Services,
  { papers = [], disabled }: Changes,
  account?: Account,
): number {
  if (disabled ?? account?.disabled) return 0;
  return papers.filter(
    ({ kind, values: { type_id, expires_on } }) =>
      !kind &&
      paperOfType(account?.licenses ?? [], type_id)?.claim?.byOffice !== false &&
      expires_on !== acceptedLicense(account, type_id)?.expires_on &&
      scheduler.plan({ expires_on, disabled: false, next_reminder_at: null }).due,
  ).length;
}

export function isToldOfPapers(
  { calendar, config }: Services,
  changes: Changes,
  office: Office,
  account?: Account,
): boolean {
  const { create, fields, job, papers = [], disabled = account?.disabled } = changes;
  const form = { ...account?.form, ...create, ...fields };
  const isReached = form.usuarioCorreo ?? (office.hasWhatsapp && form.aceptaWhatsapp && form.usuarioCelular);
  const isTouched =
    (create ?? job ?? fields?.departamentoId) !== undefined || papers.some(({ kind }) => kind);
  if (disabled || !isReached || !isTouched || office.kinds.length === 0) return false;
  const cards = [
    ...(account?.papers ?? []).flatMap(({ accepted }) => accepted ?? []),
    ...papers.flatMap(({ kind, values }) => (kind ? values : [])),
  ];
  const outlook = {
    departmentId: form.departamentoId ?? 0,
    jobId: (job ? office.jobs.find(({ nombre }) => nombre === job)?.id : account?.job_id) ?? null,
    expiries: new Map(cards.map(({ type_id, expires_on }) => [type_id, expires_on])),
    claimed: account?.papers.flatMap(({ claim }) => claim?.card.type_id ?? []) ?? [],
  };
  return wouldBeTold(outlook, office.rules, calendar.today(), config.followUpWeeks);
}
