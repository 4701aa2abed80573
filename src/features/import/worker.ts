import type { Services } from '../../core/services.js';
import { repeat, SECOND } from '../../platform/timing.js';
import { deleteClaims } from './queries.js';
import { type Lease, LeaseLost, takeUpload } from './upload/lease.js';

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

/** Runs the uploaded imports, one at a time. The returned function stops it after the batch in hand. */
export function startImports(services: Services): () => Promise<void> {
  return repeat(services.log, 'Importing', SECOND, async (signal) => {
    for (let lease; !signal.aborted && (lease = await takeUpload(services.db));)
      await work(services, lease, signal);
  });
}
