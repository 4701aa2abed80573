import type { Postgres } from '../postgres/server.js';
import type { JobStore } from './job-store.js';

/** Loads only the backend in use, which saves memory and start-up time. */
export async function openJobStore(mongodbUrl: string | undefined, postgres: Postgres): Promise<JobStore> {
  return mongodbUrl
    ? (await import('./mongo-store.js')).createMongoStore(mongodbUrl)
    : (await import('./postgres-store.js')).createPostgresStore(postgres);
}
