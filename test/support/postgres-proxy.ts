// Stands between the service and a real Postgres, as a provider's network does.
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import type { Cleanup } from '../../src/platform/cleanup.js';

const TLS_REQUEST = 80877103;

export interface PostgresProxy {
  url: string;
  /** For each connection so far, whether it asked for TLS. */
  encrypted: boolean[];
  /** The open connections go silent, and neither end is told. New ones work, after `gap` ms of silence. */
  failOver(gap?: number): void;
  /** Closes those that went silent, which until then count against the server's `max_connections`. */
  dropSilent(): void;
}

export async function startPostgresProxy(
  cleanup: Cleanup,
  databaseUrl: string,
  tls?: { key: string; cert: string },
): Promise<PostgresProxy> {
  const target = new URL(databaseUrl);
  const [sockets, encrypted] = [new Set<Socket>(), [] as boolean[]];
  let [era, backAt, silent] = [0, 0, [] as Socket[]];
  const track = (socket: Socket): Socket => (sockets.add(socket), socket.on('error', () => undefined));

  function forward(client: Socket, first?: Buffer): void {
    const born = era;
    const server = track(connect({ host: target.hostname, port: Number(target.port), noDelay: true }));
    if (first) server.write(first);
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      from.on('data', (chunk) => born === era && to.write(chunk));
      for (const event of ['end', 'close']) from.on(event, () => born === era && to.end());
    }
  }

  const proxy = createServer({ noDelay: true, allowHalfOpen: true }, (socket) => {
    track(socket).once('data', (first) => {
      if (performance.now() < backAt) return;
      const wantsTls = first.readInt32BE(4) === TLS_REQUEST;
      encrypted.push(wantsTls);
      if (!wantsTls || !tls) return forward(socket, first);
      socket.write('S');
      forward(track(new TLSSocket(socket, { isServer: true, ...tls })));
    });
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  cleanup.add(() => {
    proxy.close();
    for (const socket of sockets) socket.destroy();
  });

  return {
    url: Object.assign(new URL(databaseUrl), { port: (proxy.address() as AddressInfo).port }).href,
    encrypted,
    failOver(gap = 0) {
      era++;
      silent = [...sockets];
      backAt = performance.now() + gap;
    },
    dropSilent: () => silent.forEach((socket) => socket.destroy()),
  };
}
