import { expect, test } from '@jest/globals';
import { openDatabase } from '../../../src/platform/postgres/database.js';
import { useWorld } from '../../support/world.js';

const world = useWorld();

test('a callback runs after the commit of the outermost transaction, and never after a rollback', async () => {
  const db = await openDatabase(world.env.DATABASE_URL, { size: 1, queue: 0, timeout: 10_000 });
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
