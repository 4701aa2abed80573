import type { Services } from '../../core/services.js';
import { hasStaleStandings, refreshStale } from '../../core/standing/refresh.js';
import { createConsumers } from '../../platform/consumers.js';
import type { Queue } from '../../platform/postgres/queues.js';

/** Refreshes the standings that a new day or a new rule has made stale. */
export const standingQueue = ({ db, log, calendar }: Services): Queue => ({
  ...createConsumers(log, 'Refreshing the standings', 1, () => refreshStale(db, calendar)),
  due: () => hasStaleStandings(calendar.today()),
});
