// A leaving date that is still to come is kept with its person, and a worker acts on its day.
import { sql } from 'slonik';
import { z } from 'zod';
import { may } from '../../core/policy/policy.js';
import type { Services } from '../../core/services.js';
import { updateColumns } from '../../core/users/changes.js';
import { lockUser } from '../../core/users/queries.js';
import { setDisabled } from '../../core/users/remove-user.js';
import { createConsumers } from '../../platform/consumers.js';
import { instant, statement } from '../../platform/postgres/database.js';
import type { Queue } from '../../platform/postgres/queues.js';
import { idRow } from '../../platform/sql.js';

const BY_IMPORT = { actorKind: 'import' } as const;

export function leavingQueue({ db, log, calendar, scheduler }: Services): Queue {
  const consumers = createConsumers(log, 'Disabling those who leave', 1, () =>
    db.transaction(async (tx) => {
      const due = await tx.maybeOne(sql.type(idRow.extend({ day: z.string() }))`
        SELECT id, leaves_on AS day FROM users WHERE leaves_on <= ${calendar.today()} ORDER BY leaves_on LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED`);
      const stored = due && (await lockUser(tx, due.id));
      if (!stored) return false;
      await updateColumns(tx, due.id, { leaves_on: null });
      // The person may have become an administrator since.
      if (may(BY_IMPORT, stored, 'disable'))
        await setDisabled(tx, { scheduler, calendar }, stored, true, BY_IMPORT);
      // The period starts on his leaving day, even if the worker only gets to it days later.
      await tx.query(statement`
        UPDATE disabled_periods SET since = least(since, ${instant(calendar.instantOf(due.day, 0))})
        WHERE user_id = ${due.id} AND until IS NULL`);
      tx.noteChange({ userId: due.id });
      return true;
    }),
  );
  return { ...consumers, due: () => sql.fragment`(SELECT min(leaves_on) FROM users) <= ${calendar.today()}` };
}
