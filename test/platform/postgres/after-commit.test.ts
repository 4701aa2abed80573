import { expect, test } from '@jest/globals';
import { readDatabaseUrl } from '../../../src/platform/config/database.js';
import { createLog } from '../../../src/platform/log.js';
import { openDatabase } from '../../../src/platform/postgres/database.js';
import { openPostgres } from '../../../src/platform/postgres/server.js';
import { useWorld } from '../../support/world.js';

const world = useWorld();

test('a callback runs after the commit of the outermost transaction, and never after a rollback', async () => {
  const db = await openDatabase(
    await openPostgres(readDatabaseUrl(world.env.DATABASE_URL), await createLog('silent'), world.cleanup),
    { size: 1, queue: 0, timeout: 10_000 },
  );
  world.cleanup.add(() => db.end());
  const steps = [];
  await db.transaction(async (tx) => {
    await tx.transaction(async (inner) => inner.afterCommit(() => steps.push('callback')));
    steps.push('work');
  });
  const failing = db.transaction(async (tx) => {
    tx.afterCommit(() => steps.push('undone'));
    throw new Error('no');
  });
  await expect(failing).rejects.toThrow('no');
  expect(steps).toEqual(['work', 'callback']);
});
