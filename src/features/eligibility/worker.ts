import type { Services } from '../../core/services.js';
import { hasStaleStandings, refreshStale } from '../../core/standing/refresh.js';
import { createConsumers } from '../../platform/consumers.js';
import type { Queue } from '../../platform/postgres/queues.js';

/** An answer can turn with no write to its person: by a new day, or by a new rule. */
export const standingQueue = ({ db, log, calendar }: Services): Queue => ({
  ...createConsumers(log, 'Refreshing the standings', 1, () => refreshStale(db, calendar)),
  due: () => hasStaleStandings(calendar.today()),
});
