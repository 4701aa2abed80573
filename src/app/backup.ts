import type { ClientConfig } from 'pg';
import type { Manifest } from '../platform/backup/manifest.js';
import { takeSnapshot } from '../platform/backup/snapshot.js';
import { writeBackupFile } from '../platform/backup/write-file.js';
import { withClient } from '../platform/postgres/connect.js';
import { SEALED_COLUMNS } from './sealed-columns.js';

export interface Backup {
  manifest: Manifest;
  bytes: number;
  /** The operator's own tables, which were left out. */
  foreignTables: string[];
}

/** Writes the database to `path` in the format that it has, and changes nothing in it. */
export function backUp(options: ClientConfig, path: string): Promise<Backup> {
  return withClient(options, async (client) => {
    const snapshot = await takeSnapshot(client, SEALED_COLUMNS);
    const { manifest, foreignTables } = snapshot;
    return { manifest, foreignTables, bytes: await writeBackupFile(path, snapshot) };
  });
}
