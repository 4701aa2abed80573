import { Agenda, InMemoryNotificationChannel, type JobRepository, toJobId } from 'agenda';
import type { Log } from '../log.js';
import { SECOND, within } from '../timing.js';
import { JOB_NAME, type JobStore } from './job-store.js';

const JOB_CONCURRENCY = 2;

export interface JobRunner {
  /** Starts Agenda, or restarts it if it counts jobs that it no longer holds. Call it regularly. */
  ensureRunning(): Promise<void>;
  /** Makes Agenda look for due jobs now. */
  look(): Promise<void>;
  stop(): Promise<unknown>;
}

/**
 * Agenda's `drain()` does not wait for a poll that is under way, which would then lock a job that nobody runs. After
 * `end`, a poll gives its job back. `end` resolves once they all have.
 */
function watchPolls(source: JobRepository): { repository: JobRepository; end: () => Promise<unknown> } {
  const [repository, polls] = [Object.create(source) as JobRepository, new Set<Promise<unknown>>()];
  let ended = false;
  repository.getNextJobToRun = (...args) => {
    const poll = source
      .getNextJobToRun(...args)
      .then((job) => (job && ended ? source.unlockJob(job).then(() => undefined) : job))
      .finally(() => polls.delete(poll));
    polls.add(poll);
    return poll;
  };
  return {
    repository,
    end() {
      ended = true;
      return Promise.all(polls);
    },
  };
}

export function createJobRunner(
  store: JobStore,
  log: Log,
  run: (licenseId: number) => Promise<void>,
): JobRunner {
  const done = (): Promise<void> => Promise.resolve();
  const notificationChannel = new InMemoryNotificationChannel();
  const polls = watchPolls(store.repository);
  const agenda = new Agenda({
    notificationChannel,
    // The store connects by itself: a failure in Agenda's constructor would be an unhandled rejection.
    backend: {
      name: store.name,
      repository: polls.repository,
      ownsConnection: false,
      connect: done,
      disconnect: done,
    },
    // This poll is only a fallback for `look`. Agenda locks a job this long before it is due, so this must stay well
    // under `lockLifetime`.
    processEvery: 5 * SECOND,
    // Leaves the rest of a backlog to the other workers.
    lockLimit: 20,
    maxConcurrency: JOB_CONCURRENCY,
  });
  agenda.define<{ licenseId: number }>(JOB_NAME, (job) => run(job.attrs.data.licenseId), {
    concurrency: JOB_CONCURRENCY,
    // A killed worker's jobs wait this long for another. It is safe to run a job twice: nothing is sent twice.
    lockLifetime: 15 * SECOND,
    backoff: () => 5 * SECOND,
    removeOnComplete: true,
  });
  // An outage fails every poll. The reconciler reports it once.
  agenda.on('error', (err) => log.debug({ err }, 'Agenda could not reach its jobs'));
  agenda.on('fail', (err: unknown) => log.warn({ err }, 'A reminder job failed, and will be retried'));

  async function hasLostSlots(): Promise<boolean> {
    // Agenda drops a job whose lock expires in its local queue, but counts it against `lockLimit` for ever.
    const { lockedJobs, runningJobs, queuedJobs } = await agenda.getRunningStats();
    return Number(lockedJobs) > Number(runningJobs) + Number(queuedJobs);
  }

  // `stop()` can strand a job with neither a time nor a lock. `drain()` cannot.
  const drain = (): Promise<unknown> => agenda.drain({ timeout: 3 * SECOND });

  /** Agenda locks a job some seconds before it is due. Unless they are released, the next worker must wait for them. */
  async function drainAndUnlock(): Promise<void> {
    if (!agenda.isActiveJobProcessor()) return;
    const [{ lockedJobs }] = await Promise.all([agenda.getRunningStats(true), drain()]);
    const waiting = Array.isArray(lockedJobs) ? lockedJobs.filter(({ nextRunAt }) => nextRunAt) : [];
    await store.repository.unlockJobs(waiting.flatMap(({ _id: id }) => id ?? []));
  }

  return {
    async ensureRunning() {
      if (agenda.isActiveJobProcessor() && (await hasLostSlots())) await drain();
      await agenda.start();
    },
    look: () =>
      notificationChannel.publish({
        jobId: toJobId('any'),
        jobName: JOB_NAME,
        nextRunAt: null,
        priority: 0,
        timestamp: new Date(),
      }),
    stop: () =>
      within(4 * SECOND, 'Stopping Agenda', Promise.all([polls.end(), drainAndUnlock()])).catch(
        (err: unknown) => log.debug({ err }, "Agenda's locks are left to expire"),
      ),
  };
}
