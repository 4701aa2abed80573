import { openServices } from '../app/services.js';
import type { Runtime, Services } from '../core/services.js';
import { Cleanup } from '../platform/cleanup.js';
import { type Config, readConfig } from '../platform/config/config.js';
import { readEnvironment } from '../platform/config/environment.js';
import { createLog } from '../platform/log.js';

export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Reads the settings, and closes whatever `work` opened. A command's log goes to stderr, apart from its output. */
export async function withRuntime(
  kind: 'service' | 'command',
  work: (runtime: Runtime) => Promise<void>,
  config: Config = readConfig(readEnvironment()),
): Promise<void> {
  const log = await (kind === 'service' ? createLog(config.logLevel) : createLog('warn', process.stderr));
  const cleanup = new Cleanup();
  try {
    await work({ config, log, cleanup });
  } finally {
    await cleanup.run();
  }
}

export function withServices(work: (services: Services) => Promise<void>): Promise<void> {
  return withRuntime('command', async (runtime) => work(await openServices(runtime, { share: true })));
}
