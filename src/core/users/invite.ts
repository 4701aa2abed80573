import { instant, type Queryable, statement } from '../../platform/postgres/database.js';
import { PRIORITY, queueMessage } from '../outbox/queue.js';

/** Mails a link to choose a password, ahead of the person's reminders. */
export async function queueInvitation(tx: Queryable, userId: number): Promise<void> {
  await tx.query(statement`UPDATE users SET invited_at = ${instant(new Date())} WHERE id = ${userId}`);
  await queueMessage(tx, userId, 'invitation', { priority: PRIORITY.opening });
}
