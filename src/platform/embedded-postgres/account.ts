import { lchown, readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';

/** Whom to run Postgres as; empty for the current user. */
export interface Account {
  uid?: number;
  gid?: number;
}

/** Postgres refuses to run as root, so under root it runs as the owner of its folder, or else as `nobody`. */
export async function accountFor(cluster: string): Promise<Account> {
  if (process.getuid?.() !== 0) return {};
  const owner = await stat(cluster).catch(() => undefined);
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  const nobody = /^nobody:[^:]*:(\d+):(\d+):/m.exec(await readFile('/etc/passwd', 'utf8').catch(() => ''));
  return { uid: Number(nobody?.[1] ?? 65534), gid: Number(nobody?.[2] ?? 65534) };
}

export async function handOver(folder: string, { uid, gid }: Account): Promise<void> {
  if (uid === undefined || gid === undefined || (await stat(folder)).uid === uid) return;
  // The folder itself goes last, so that an interrupted handover is done again.
  for (const entry of [...(await readdir(folder, { recursive: true })), '.'])
    await lchown(join(folder, entry), uid, gid);
}

/**
 * The path by which a child that runs as `account`, with `folder` as its working directory, can reach that folder. The
 * child enters it while still root, and the /proc link then skips the private folders above it.
 */
export function pathFor(folder: string, account: Account): string {
  return account.uid !== undefined && process.platform === 'linux' ? '/proc/self/cwd' : folder;
}
