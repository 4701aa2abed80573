import { sql } from 'slonik';
import type { Services } from '../../core/services.js';
import { createConsumers } from '../../platform/consumers.js';
import type { Queue } from '../../platform/postgres/queues.js';
import { SECOND } from '../../platform/timing.js';
import { LeaseLost, takeUpload, UNATTENDED, type Lease } from './upload/lease.js';

async function work(services: Services, lease: Lease, stopping: AbortSignal): Promise<void> {
  // Renewing is also how a worker learns that the upload was deleted or adjusted while it reads the file.
  const lost = new AbortController();
  const renewing = setInterval(() => {
    lease.renew().catch((error: unknown) => error instanceof LeaseLost && lost.abort());
  }, SECOND);
  try {
    // The readers of files are loaded only where someone uploads one.
    const { processUpload } = await import('./upload/process-upload.js');
    await processUpload(services, lease, AbortSignal.any([stopping, lost.signal]));
  } catch (error) {
    if (stopping.aborted) return await lease.release().catch(() => undefined);
    // After any other error the lease runs out, and some worker tries again.
    if (!(error instanceof LeaseLost || lost.signal.aborted)) throw error;
  } finally {
    clearInterval(renewing);
  }
}

/** Runs the uploaded imports, one at a time. A stop waits for the batch in hand. */
export function importQueue(services: Services): Queue {
  const stopping = new AbortController();
  const consumers = createConsumers(services.log, 'Importing', 1, async () => {
    const lease = await takeUpload(services.db);
    if (lease) await work(services, lease, stopping.signal);
    return lease !== undefined;
  });
  return {
    due: () => sql.fragment`EXISTS (SELECT FROM imports WHERE ${UNATTENDED})`,
    wake: consumers.wake,
    stop() {
      stopping.abort();
      return consumers.stop();
    },
  };
}
