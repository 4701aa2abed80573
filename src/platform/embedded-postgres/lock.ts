import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { realpath, rm } from 'node:fs/promises';
import { connect, createServer } from 'node:net';
import { codeOf } from '../errors.js';

async function answers(address: string): Promise<boolean> {
  const socket = connect(address);
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/**
 * Returns the function that unlocks `folder`, or null if another process holds it. The lock is a listening
 * socket, which the system frees however its owner dies; a pid file would mislead once pids are reused.
 */
export async function lockFolder(folder: string): Promise<(() => void) | null> {
  const name = `registro-${createHash('sha256')
    .update(await realpath(folder))
    .digest('hex')
    .slice(0, 32)}`;
  const fileless: Partial<Record<NodeJS.Platform, string>> = {
    linux: `\0${name}`,
    win32: `\\\\.\\pipe\\${name}`,
  };
  const address = fileless[process.platform] ?? `/tmp/${name}.sock`;
  if (!fileless[process.platform] && !(await answers(address))) await rm(address, { force: true });

  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(address), 'listening');
  } catch (error) {
    if (codeOf(error) === 'EADDRINUSE') return null;
    throw error;
  }
  return () => server.close();
}
