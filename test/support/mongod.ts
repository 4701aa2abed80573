import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import type { Cleanup } from '../../src/platform/cleanup.js';
import { freePort } from '../../src/platform/listen.js';
import { temporaryFolder } from './scratch.js';
import { until } from './until.js';

export interface Mongod {
  /** Without a database: add `/name`. */
  url: string;
  stop(signal?: NodeJS.Signals): Promise<void>;
  /** On the same port and data. */
  start(): Promise<void>;
}

/** MONGOD_BIN, else the PATH's. A MONGOD_BIN that does not run is an error, not a reason to skip. */
export function findMongod(): string | undefined {
  const binary = process.env.MONGOD_BIN || 'mongod';
  if (spawnSync(binary, ['--version']).status === 0) return binary;
  if (process.env.MONGOD_BIN) throw new Error(`MONGOD_BIN does not run: ${binary}`);
  return undefined;
}

export async function startMongod(cleanup: Cleanup): Promise<Mongod> {
  const binary = findMongod();
  if (!binary) throw new Error('This needs a real mongod: set MONGOD_BIN, or put one on the PATH');
  const [folder, port] = [await temporaryFolder(cleanup), await freePort()];
  const flags = ['--dbpath', folder, '--port', String(port), '--bind_ip', '127.0.0.1', '--nounixsocket'];
  let child: ChildProcess | undefined;

  const mongod: Mongod = {
    url: `mongodb://127.0.0.1:${port}`,
    async start() {
      let output = '';
      const started = (child = spawn(binary, [...flags, '--wiredTigerCacheSizeGB', '0.25']));
      started.stdout.on('data', (chunk: Buffer) => (output = output.slice(-100_000) + chunk.toString()));
      await until('mongod', () => {
        if (started.exitCode !== null) throw new Error(`mongod ended: ${output.slice(-2000)}`);
        return output.includes('Waiting for connections');
      });
    },
    async stop(signal) {
      if (child?.kill(signal)) await once(child, 'exit');
    },
  };
  cleanup.add(() => mongod.stop('SIGKILL'));
  await mongod.start();
  return mongod;
}
