import { MongoJobRepository } from '@agendajs/mongo-backend';
import type { JobParameters } from 'agenda';
import { MongoBulkWriteError, MongoClient, ObjectId } from 'mongodb';
import { messageOf, Refusal } from '../errors.js';
import { SECOND } from '../timing.js';
import { JOB_NAME, jobIdOf, type JobStore } from './job-store.js';

const DUPLICATE_KEY = 11000;

class Repository extends MongoJobRepository {
  /** Agenda does not await this call. If it fails, the lock expires by itself. */
  override unlockJob(job: JobParameters): Promise<void> {
    return super.unlockJob(job).catch(() => undefined);
  }
}

function createClient(url: string): MongoClient {
  try {
    return new MongoClient(url, {
      serverSelectionTimeoutMS: 2 * SECOND,
      socketTimeoutMS: 15 * SECOND,
      maxPoolSize: 10,
    });
  } catch (error) {
    throw new Refusal(`MONGODB_URL is not valid: ${messageOf(error).replace(/\/\/\S*@/, '//')}`);
  }
}

export async function createMongoStore(url: string): Promise<JobStore> {
  const client = createClient(url);
  const namesDatabase = /^[^/]+\/\/[^/]+\/[^?]/.test(url);
  const db = client.db(namesDatabase ? undefined : 'registro');
  // The index gives due jobs in order. With Agenda's sort, MongoDB would sort the whole backlog for each job.
  const repository = new Repository({ mongo: db, ensureIndex: false, sort: {} });
  // Given a `Db` and no index to make, this does no I/O, so the service starts while MongoDB is down.
  await repository.connect();

  // A client whose first connection failed stays closed until it is told to connect again.
  const jobs = async (): Promise<ReturnType<typeof db.collection>> =>
    client.connect().then(() => db.collection('agendaJobs'));

  return {
    name: 'MongoDB',
    repository,
    async prepare() {
      // Agenda's poll asks for "due and unlocked, or locked too long ago". Its own index serves the first
      // half, and has to read every job for the second.
      await (await jobs()).createIndex({ name: 1, lockedAt: 1, nextRunAt: 1 });
    },
    async add(alarms) {
      if (alarms.length === 0) return;
      const documents = alarms.map((alarm) => ({
        _id: new ObjectId(jobIdOf(alarm)),
        name: JOB_NAME,
        type: 'normal',
        priority: 0,
        data: { licenseId: alarm.licenseId },
        nextRunAt: alarm.at,
        lockedAt: null,
      }));
      try {
        await (await jobs()).insertMany(documents, { ordered: false });
      } catch (error) {
        const failures = error instanceof MongoBulkWriteError ? [error.writeErrors].flat() : [];
        if (failures.length === 0 || failures.some(({ code }) => code !== DUPLICATE_KEY)) throw error;
      }
    },
    async list([first, last]) {
      const found = await (
        await jobs()
      )
        .find(
          { _id: { $gte: new ObjectId(first), $lte: new ObjectId(last) }, name: JOB_NAME },
          { projection: { nextRunAt: 1, lockedAt: 1 } },
        )
        .toArray();
      return found.map((job) => ({ id: job._id.toHexString(), dead: !job.nextRunAt && !job.lockedAt }));
    },
    async remove(ids) {
      if (ids.length > 0)
        await (await jobs()).deleteMany({ _id: { $in: ids.map((id) => new ObjectId(id)) } });
    },
    probe: () => client.connect().then(() => db.command({ ping: 1 })),
    close: () => client.close(),
  };
}
