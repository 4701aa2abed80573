import pg from 'pg';
import type { Cleanup } from '../cleanup.js';
import type { Log } from '../log.js';
import { withClient } from './connect.js';
import { type DiskWatch, watchDisk } from './disk.js';
import { watchForFailover } from './failover.js';

/** What every pool connects with. */
export interface Postgres {
  options: pg.ClientConfig;
  Client: new (options?: pg.ClientConfig) => pg.Client;
  /** Behind a pooler, each transaction may run in another session: nothing may be left in one. */
  pooled: boolean;
  disk: DiskWatch;
}

/** Postgres tells a new client its process id. A pooler makes one up, which then differs from the real one. */
async function isPooled(client: pg.Client): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
  return rows[0]?.pid !== (client as pg.Client & { processID: number }).processID;
}

export async function openPostgres(options: pg.ClientConfig, log: Log, cleanup: Cleanup): Promise<Postgres> {
  const pooled = await withClient(options, isPooled);
  const watch = watchForFailover(options, log);
  cleanup.add(() => watch.stop());
  const disk = watchDisk(options, log);

  class Client extends pg.Client {
    constructor(config?: pg.ClientConfig) {
      super(config);
      watch.add(this);
      disk.add(this);
    }

    /**
     * Prepared statements belong to a session, so behind a pooler their names are dropped. Doing it here covers
     * libraries too.
     */
    override query(query: unknown, ...rest: unknown[]): never {
      const unnamed = pooled && typeof query === 'object' ? { ...query, name: undefined } : query;
      return (super.query as (...args: unknown[]) => never)(unnamed, ...rest);
    }
  }
  return { options, Client, pooled, disk };
}
