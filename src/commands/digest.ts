import { queueDigestsNow } from '../features/digest/queue-digests.js';
import { withServices } from './run.js';

export function sendDigests(): Promise<void> {
  return withServices(async (services) => {
    const queued = await queueDigestsNow(services);
    console.log(
      queued > 0
        ? `Digests queued: ${queued}. The running service sends them.`
        : 'No manager has anything to be told.',
    );
  });
}
