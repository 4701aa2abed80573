// A backup may overwrite an earlier one. But a mistyped path must not destroy another kind of file, and a database that
// was lost or misnamed must not overwrite the last good backup.
import { open, stat } from 'node:fs/promises';
import { Cleanup } from '../cleanup.js';
import { SIGNATURE } from './layout.js';
import { type Manifest, rowsIn } from './manifest.js';
import { openBackupFile } from './read-file.js';

async function isBackup(path: string): Promise<boolean> {
  const file = await open(path);
  const { buffer } = await file.read(Buffer.alloc(SIGNATURE.length)).finally(() => file.close());
  return buffer.toString() === SIGNATURE;
}

/** A backup that cannot be read, because it is damaged or from a newer release, is assumed to hold people. */
async function mayHoldPeople(path: string): Promise<boolean> {
  const cleanup = new Cleanup();
  return openBackupFile(path, cleanup)
    .then(
      ({ manifest }) => rowsIn(manifest, 'users') > 0,
      () => true,
    )
    .finally(() => cleanup.run());
}

/** Why the backup that `manifest` describes must not be written to `path`, if there is a reason. */
export async function objectionToReplacing(path: string, manifest: Manifest): Promise<string | undefined> {
  const found = await stat(path).catch(() => undefined);
  if (!found || (found.isFile() && found.size === 0)) return undefined;
  if (!found.isFile() || !(await isBackup(path)))
    return `${path} exists, and is not a backup: name another file`;
  if (rowsIn(manifest, 'users') === 0 && (await mayHoldPeople(path)))
    return (
      `This database has no people, and ${path} is not an empty backup, so it was kept. ` +
      'Check that this is the database that the service uses. If it is, move that file away or name another'
    );
  return undefined;
}
