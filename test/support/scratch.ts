import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Cleanup } from '../../src/platform/cleanup.js';

export async function temporaryFolder(cleanup: Cleanup): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'registro-'));
  cleanup.add(() => rm(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

const open: Cleanup[] = [];

function interrupt(): void {
  const stopAll = async (): Promise<void> => {
    for (const cleanup of [...open]) await cleanup.run();
  };
  void stopAll().finally(() => process.exit(130));
}

/** Runs a script's `work`, and then stops whatever it started, also after a failure or a Ctrl-C. */
export async function withCleanup(work: (cleanup: Cleanup) => Promise<void>): Promise<void> {
  const cleanup = new Cleanup();
  // The newest is stopped first, since what it started may depend on the rest.
  if (open.unshift(cleanup) === 1) process.once('SIGINT', interrupt);
  try {
    await work(cleanup);
  } finally {
    await cleanup.run();
    open.splice(open.indexOf(cleanup), 1);
    if (open.length === 0) process.off('SIGINT', interrupt);
  }
}
