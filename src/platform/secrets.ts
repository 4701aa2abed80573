import { join } from 'node:path';
import { keptSecret, readIfPresent } from './data-dir.js';

export interface Secrets {
  /** Signs and seals. */
  current: string;
  /** It opens what it sealed, but no token that it signed is taken, since it may have leaked. */
  previous?: string;
  /** The generated secret, once JWT_SECRET has taken its place. It too only opens what it sealed. */
  replaced?: string;
}

interface Sources {
  jwtSecret?: string;
  jwtSecretPrevious?: string;
  dataDir: string;
}

const FILE = 'jwt-secret';

/** Where a secret is generated when JWT_SECRET is not set. */
export const secretFileOf = ({ dataDir }: Sources): string => join(dataDir, FILE);

async function readSecrets({ jwtSecret, jwtSecretPrevious: previous, dataDir }: Sources): Promise<Secrets> {
  if (!jwtSecret) return { current: await keptSecret(dataDir, FILE), previous };
  // With JWT_SECRET the folder is not needed, so it may well be out of reach.
  const kept = await readIfPresent(join(dataDir, FILE)).catch(() => undefined);
  return { current: jwtSecret, previous, replaced: kept?.trim() };
}

/** The secrets are read at their first use, so that a command that needs none does not generate one. */
export function secretsOf(config: Sources): () => Promise<Secrets> {
  let secrets: Promise<Secrets> | undefined;
  return () => (secrets ??= readSecrets(config));
}

/** Generates no secret, for a command that must leave DATA_DIR as it is. If there is none yet, `current` is empty. */
export async function findSecrets(config: Sources): Promise<Secrets> {
  if (config.jwtSecret) return readSecrets(config);
  return {
    current: (await readIfPresent(secretFileOf(config)))?.trim() ?? '',
    previous: config.jwtSecretPrevious,
  };
}
