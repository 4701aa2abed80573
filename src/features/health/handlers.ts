import { sql } from 'slonik';
import { z } from 'zod';
import type { Schemas } from '../../contract/types.js';
import type { Handlers } from '../../core/access/request.js';
import { findPause } from '../../core/outbox/pause.js';
import type { ApiServices } from '../../core/services.js';
import { Overloaded } from '../../platform/gate.js';
import { SECOND, within } from '../../platform/timing.js';

type State = Schemas['HealthState'];

function stateOf(probe: Promise<unknown>, patience: number): Promise<State> {
  // A full queue is not an outage: taking a busy copy out would only overload the others.
  return within(patience, 'A probe', probe).then(
    () => 'up',
    (error: unknown) => (error instanceof Overloaded ? 'up' : 'down'),
  );
}

/**
 * The route is public, so a probe is reused for a while, and callers cannot flood the other server. A slow
 * probe does not delay the answer: the one before it stands.
 */
function reported(probe: (() => Promise<unknown>) | undefined): () => Promise<State> {
  let known: State = 'down';
  let last: { at: number; done: Promise<unknown> } | undefined;
  return async () => {
    if (!probe) return 'unused';
    if (!last || performance.now() - last.at > 5 * SECOND)
      last = { at: performance.now(), done: stateOf(probe(), 5 * SECOND).then((state) => (known = state)) };
    await within(0.8 * SECOND, 'A probe', last.done).catch(() => undefined);
    return known;
  };
}

/** A read-only server cannot register anyone, so it counts as down. It may be a standby, or frozen by its provider. */
async function probePostgres({ db, postgres }: ApiServices): Promise<void> {
  if (await postgres.disk.isFull()) throw new Error('The disk is full');
  await db.one(sql.type(z.object({ read_only: z.literal('off') }))`
    SELECT current_setting('transaction_read_only') AS read_only`);
}

export function healthHandlers(services: ApiServices): Handlers<'getLiveness' | 'getReadiness'> {
  const { db, jobs, mailer } = services;
  const [probeMongo, probeSmtp] = [reported(jobs.probe), reported(mailer.probe)];
  return {
    getLiveness: () => Promise.resolve({ status: 200, body: { status: 'up' } }),

    async getReadiness() {
      const [postgres, mongodb, greeting, pause] = await Promise.all([
        stateOf(probePostgres(services), 2 * SECOND),
        probeMongo(),
        probeSmtp(),
        within(2 * SECOND, 'A probe', findPause(db, 'mail')).catch(() => null),
      ]);
      // A probe does not log in, so only the queue knows of a refused login or a quota.
      const smtp = pause && greeting === 'up' && pause.cause !== 'connection' ? 'down' : greeting;
      const body = { status: postgres, postgres, mongodb, smtp };
      return postgres === 'up' ? { status: 200, body } : { status: 503, body };
    },
  };
}
