import { createApiKey, listApiKeys, revokeApiKey } from '../core/access/api-keys.js';
import { withServices } from './run.js';

export function createKey(name: string, { write }: { write?: boolean }): Promise<void> {
  return withServices(async ({ db }) => {
    console.log(await createApiKey(db, name.trim(), write === true));
    console.error(`The key ${write ? 'reads and writes' : 'only reads'}. Keep it: it is not shown again.`);
  });
}

export function listKeys(): Promise<void> {
  return withServices(async ({ db }) => {
    const keys = await listApiKeys(db);
    if (keys.length === 0) console.log('There is no API key.');
    const width = Math.max(...keys.map(({ name }) => name.length));
    for (const { name, writes, created_at: created, last_used_at: used } of keys)
      console.log(
        `${name.padEnd(width)}  ${writes ? 'write' : 'read '}  created ${created}  ${used ? `last used ${used}` : 'never used'}`,
      );
  });
}

export function revokeKey(name: string): Promise<void> {
  return withServices(async ({ db }) => {
    await revokeApiKey(db, name.trim());
    console.log(`Revoked ${name}`);
  });
}
