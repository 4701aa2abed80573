import type { Services } from '../../core/services.js';
import { BATCH, hasStaleStandings, refreshStale } from '../../core/standing/refresh.js';
import { createConsumers } from '../../platform/consumers.js';
import type { Queue } from '../../platform/postgres/queues.js';

/** Refreshes the standings that a new day or a new rule has made stale. */
export const standingQueue = ({ db, log, calendar }: Services): Queue => ({
  // After a short batch it waits for the next poll, so that a stream of sign-ups shares its queries.
  ...createConsumers(
    log,
    'Refreshing the standings',
    1,
    async () => (await refreshStale(db, calendar)) === BATCH,
  ),
  due: () => hasStaleStandings(calendar.today()),
});
