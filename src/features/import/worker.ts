import { sql } from 'slonik';
import type { Services } from '../../core/services.js';
import { createLanes } from '../../platform/lanes.js';
import type { Queue } from '../../platform/postgres/queues.js';
import { SECOND } from '../../platform/timing.js';
import { deleteClaims } from './queries.js';
import { LeaseLost, takeUpload, UNATTENDED, type Lease } from './upload/lease.js';

async function work(services: Services, lease: Lease, signal: AbortSignal): Promise<void> {
  // A renewal that fails shows at the next write.
  const renewing = setInterval(() => void lease.renew().catch(() => undefined), 5 * SECOND);
  try {
    // The readers of files are loaded only where someone uploads one.
    await (await import('./upload/process-upload.js')).processUpload(services, lease, signal);
  } catch (error) {
    if (signal.aborted) return await lease.release().catch(() => undefined);
    // Whoever has taken over still needs the claims.
    if (error instanceof LeaseLost) return;
    // The lease runs out, and some worker tries again.
    throw error;
  } finally {
    clearInterval(renewing);
  }
  await deleteClaims(services.db, lease.upload.run);
}

/** Runs the uploaded imports, one at a time. A stop waits for the batch in hand. */
export function importQueue(services: Services): Queue {
  const stopping = new AbortController();
  const lanes = createLanes(services.log, 'Importing', 1, async () => {
    const lease = await takeUpload(services.db);
    if (lease) await work(services, lease, stopping.signal);
    return lease !== undefined;
  });
  return {
    due: () => sql.fragment`EXISTS (SELECT FROM imports WHERE ${UNATTENDED})`,
    wake: lanes.wake,
    stop() {
      stopping.abort();
      return lanes.stop();
    },
  };
}
