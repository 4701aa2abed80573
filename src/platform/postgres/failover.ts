// After a failover, open connections go silent while new ones work. On a pool's connection that looks like a slow
// query, and an idle one shows nothing until a request hangs on it. So a separate connection pings the server.
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { Log } from '../log.js';
import { SECOND } from '../timing.js';

const BETWEEN_PINGS = 2 * SECOND;
const PATIENCE = BETWEEN_PINGS + SECOND;

export interface FailoverWatch {
  add(client: pg.Client): void;
  stop(): void;
}

export const cut = (client: pg.Client): void =>
  void client.connection.stream.destroy(new Error('The connection to Postgres went silent'));

export function watchForFailover(options: pg.ClientConfig, log: Log): FailoverWatch {
  const lastHeard = new Map<pg.Client, number>();
  const stopping = new AbortController();
  const { signal } = stopping;
  const pause = (milliseconds: number): Promise<void> =>
    sleep(milliseconds, undefined, { signal }).catch(() => undefined);
  const watchers = new Set<pg.Client>();

  function close(client: pg.Client): void {
    watchers.delete(client);
    // `end` waits for the server to close its side, which a silent one never does. So it is cut soon after.
    void client.end();
    setTimeout(() => cut(client), SECOND).unref();
  }

  async function connect(more?: pg.ClientConfig): Promise<pg.Client | undefined> {
    if (signal.aborted) return undefined;
    const client = new pg.Client({ ...options, ...more }).on('error', () => undefined);
    watchers.add(client);
    return client.connect().then(
      () => client,
      () => void close(client),
    );
  }

  const ping = (client: pg.Client): Promise<boolean> =>
    client.query('SELECT').then(
      () => true,
      () => false,
    );

  async function newOneWorks(): Promise<boolean> {
    const client = await connect({ query_timeout: 5 * SECOND });
    if (!client) return false;
    return ping(client).finally(() => close(client));
  }

  function cutSilentOnes(): void {
    const silent = [...lastHeard].filter(([, at]) => performance.now() - at > PATIENCE);
    for (const [client] of silent) cut(client);
    log.warn({ connections: silent.length }, 'Postgres answers only new connections: replacing the old ones');
  }

  /** Pings on the watching connection, and resolves to whether that connection still works. */
  async function ask(sentry: pg.Client): Promise<boolean> {
    const answer = ping(sentry);
    const answerIn = (milliseconds: number): Promise<boolean | void> =>
      Promise.race([answer, pause(milliseconds)]);
    let sound = await answerIn(PATIENCE);
    while (sound === undefined && !signal.aborted) {
      // A server that is only busy, or a pooler with a queue, answers the old ping before the new connection's.
      const overtaken = await newOneWorks();
      sound = await answerIn(SECOND);
      if (overtaken && sound === undefined && !signal.aborted) {
        cutSilentOnes();
        return false;
      }
    }
    return sound === true;
  }

  void (async () => {
    for (; !signal.aborted; await pause(SECOND)) {
      const sentry = await connect();
      if (!sentry) continue;
      do await pause(BETWEEN_PINGS);
      while (!signal.aborted && (await ask(sentry)));
      close(sentry);
    }
  })();

  return {
    add(client) {
      const heard = (): void => void lastHeard.set(client, performance.now());
      client.on('connect', heard).on('drain', heard);
      client.on('end', () => lastHeard.delete(client));
      // A connection that is cut reports it twice, the second time after its pool has stopped listening.
      client.on('error', () => undefined);
    },
    stop() {
      stopping.abort();
      for (const client of watchers) close(client);
    },
  };
}
