import { describe } from '@jest/globals';
import { MongoClient } from 'mongodb';
import { databaseName } from './postgres.js';
import { until } from './until.js';

const MONGODB = process.env.TEST_MONGODB_URL;
export const describeWithMongo = MONGODB ? describe : describe.skip;

/** Declares the same tests for each of Agenda's backends. */
export function describeBackends(declare) {
  describe('with jobs in Postgres', () => declare('Postgres'));
  describeWithMongo('with jobs in MongoDB', () => declare('MongoDB'));
}

/** The setting that selects a backend, and a look at Agenda's own storage there. */
export function jobsIn(world, backend, server = MONGODB) {
  if (backend === 'Postgres') {
    return {
      env: { MONGODB_URL: '' },
      list: () => world.sql('SELECT next_run_at AS at, data, locked_at FROM agenda_jobs ORDER BY id'),
      drop: () => world.sql('DROP TABLE agenda_jobs'),
    };
  }
  const url = `${server}/${databaseName(world.env.DATABASE_URL)}`;
  const client = new MongoClient(url);
  world.cleanup.add(() => client.close());
  const collection = client.db().collection('agendaJobs');
  return {
    env: { MONGODB_URL: url },
    list: () =>
      collection
        .find()
        .sort({ _id: 1 })
        .map(({ nextRunAt: at, data, lockedAt }) => ({ at, data, locked_at: lockedAt }))
        .toArray(),
    drop: () => collection.drop(),
  };
}

// A message that an earlier test queued, with its clock on a later day, is not due until that day comes again.
const OWED = `
  SELECT 'license' AS kind, user_id, next_reminder_at AS since FROM licenses WHERE next_reminder_at <= $1
  UNION ALL SELECT kind, user_id, next_attempt_at FROM messages
    WHERE state = 'queued' AND (attempts > 0 OR next_attempt_at < $1 + interval '12 hours')`;

/** Wakes the queues and waits until nothing is due, so that what is not in the inbox by then is not coming. */
export async function caughtUp(world, ...apps) {
  for (const { logs } of apps)
    await until('a reconcile', () => logs.some(({ msg }) => msg === 'Reconciled the reminder jobs'));
  await world.pass(0);
  let owed;
  await until('the due mail', async () => (owed = await world.sql(OWED, [new Date()])).length === 0).catch(
    (error) => {
      throw new Error(`${error.message}: ${JSON.stringify(owed)}`);
    },
  );
}

/** What the reminders that reached `email` said, in order. */
export async function newsFor(world, { email }) {
  return (await world.inbox(email, /licencia/)).map(({ subject }) =>
    subject.replace('Su licencia de conducir ', ''),
  );
}
