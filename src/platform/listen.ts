import { once } from 'node:events';
import { type AddressInfo, createServer, type Server } from 'node:net';
import { codeOf, messageOf, Refusal } from './errors.js';

export function httpUrl(host: string, port: number): string {
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** Where this machine reaches a server that listens on `host`. */
export const localUrl = (host: string, port: number): string =>
  httpUrl(['0.0.0.0', '::'].includes(host) ? 'localhost' : host, port);

/** Resolves to the port. A failure names the settings HOST and PORT, with `prefix` before each. */
export async function listen(server: Server, host: string, port: number, prefix = ''): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new Refusal(
      codeOf(error) === 'EADDRINUSE'
        ? `Port ${port} on ${host} is taken: stop what uses it, or set ${prefix}PORT`
        : `Cannot listen on ${prefix}HOST ${host}, ${prefix}PORT ${port}: ${messageOf(error)}`,
    );
  }
  return (server.address() as AddressInfo).port;
}

/** Gives `preferred` if that loopback port is free, or else any other free one. */
export async function freePort(preferred = 0): Promise<number> {
  const server = createServer();
  const port = await listen(server, '127.0.0.1', preferred).catch(() => listen(server, '127.0.0.1', 0));
  await once(server.close(), 'close');
  return port;
}
