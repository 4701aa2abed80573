import { randomBytes } from 'node:crypto';
import { link, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, messageOf, Refusal } from './errors.js';

/** Makes DATA_DIR, or a folder in it, readable by its owner alone. */
export async function privateFolder(path: string): Promise<string> {
  await mkdir(path, { recursive: true, mode: 0o700 }).catch(unusable);
  return path;
}

function unusable(error: unknown): never {
  throw new Refusal(`Cannot use DATA_DIR: ${messageOf(error)}`);
}

export function readIfPresent(path: string): Promise<string | undefined> {
  return readFile(path, 'utf8').catch((error: unknown) =>
    codeOf(error) === 'ENOENT' ? undefined : unusable(error),
  );
}

/** A random value that is made once and then kept. */
export async function keptSecret(dataDir: string, name: string): Promise<string> {
  const path = join(await privateFolder(dataDir), name);
  const kept = (await readIfPresent(path))?.trim();
  if (kept === '') throw new Refusal(`${path} is empty: restore it, or delete it to get a new value`);
  if (kept) return kept;

  // A finished draft is linked into place, so that neither a crash nor a second process can leave half a value.
  const draft = `${path}.${randomBytes(6).toString('hex')}`;
  await writeFile(draft, randomBytes(32).toString('hex'), { mode: 0o600, flush: true }).catch(unusable);
  await link(draft, path).catch((error: unknown) => codeOf(error) === 'EEXIST' || unusable(error));
  await rm(draft);
  return keptSecret(dataDir, name);
}
