import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { openJobStore } from '../../../src/platform/jobs/open-store.js';
import { createJobRunner } from '../../../src/platform/jobs/runner.js';
import { createLog } from '../../../src/platform/log.js';
import { openPostgres } from '../../../src/platform/postgres/server.js';
import { clock } from '../../support/clock.js';
import { describeBackends, jobsIn } from '../../support/jobs.js';
import { useWorld } from '../../support/world.js';

describeBackends((backend) => {
  const world = useWorld();

  test('a poll that reaches the store in the middle of a stop leaves no job locked', async () => {
    const [jobs, log] = [jobsIn(world, backend), await createLog('silent')];
    const postgres = await openPostgres({ connectionString: world.env.DATABASE_URL }, log, world.cleanup);
    const store = await openJobStore(jobs.env.MONGODB_URL, postgres);
    world.cleanup.add(() => store.close());
    await store.prepare();
    await store.add([{ licenseId: 1, at: new Date('2031-05-31T14:00:00Z') }]);

    // As when it has to wait for a new connection.
    const { repository } = store;
    const poll = repository.getNextJobToRun.bind(repository);
    let late;
    repository.getNextJobToRun = (...args) => (late ??= sleep(300).then(() => poll(...args)));

    clock.set('2031-05-31T13:59:56Z');
    const runner = createJobRunner(store, log, async () => undefined);
    await runner.ensureRunning();
    await runner.stop();
    repository.getNextJobToRun = poll;
    expect((await late).data).toEqual({ licenseId: 1 });
    expect((await jobs.list()).map(({ locked_at }) => Boolean(locked_at))).toEqual([false]);
  });
});
