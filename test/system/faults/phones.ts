// Drivers whom WhatsApp alone reaches, added all through the run, and Meta's statuses about their reminders.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { newDriver, send } from '../../support/http.js';
import { query } from '../../support/postgres.js';
import { until } from '../../support/until.js';
import type { Accepted, Whatsapp } from '../../support/whatsapp.js';

/** Returns the last check, which also stops adding drivers. */
export function hireByPhone(
  cleanup: Cleanup,
  meta: Whatsapp,
  { url, apiKey, databaseUrl }: { url: string; apiKey: string; databaseUrl: string },
): () => Promise<void> {
  let [hiring, running, unreported] = [true, true, 0];
  cleanup.add(() => (hiring = running = false));

  /** Meta repeats an event until it gets a 200. */
  async function report(message: Accepted): Promise<void> {
    unreported += 1;
    while (running && (await meta.report(message, 'delivered').catch(() => 0)) !== 200) await sleep(1000);
    unreported -= 1;
  }
  meta.dailyLimit = Infinity;
  meta.beforeAnswer = async (message) => {
    // The status races the answer, which is slow so that the faults meet messages in flight.
    void report(message);
    await sleep(100);
  };

  const stream = (async () => {
    for (let number = 50_000_000; hiring; await sleep(500)) {
      const noMailbox = { usuarioLogin: undefined, usuarioCorreo: undefined, usuarioPassword: undefined };
      const phone = { usuarioCelular: String(number++), aceptaWhatsapp: true };
      await send(`${url}/api/users`, { ...newDriver(5), ...noMailbox, ...phone }, apiKey);
    }
  })();

  return async () => {
    hiring = false;
    await stream;
    const queued = `messages WHERE channel = 'whatsapp' AND state = 'queued'`;
    const owed = `SELECT FROM licenses WHERE next_reminder_at <= now()
      UNION ALL SELECT FROM ${queued} AND (NOT unanswered OR claimed_until > now())`;
    await until(
      'the statuses',
      async () => (await query(databaseUrl, owed)).length === 0 && unreported === 0,
      180,
    );
    // What is left was cut off before it reached Meta. It waits ten minutes for a status, which the run skips.
    const cutOff = await query(
      databaseUrl,
      `UPDATE messages SET next_attempt_at = now() WHERE id IN (SELECT id FROM ${queued}) RETURNING id`,
    );
    const undelivered = `SELECT FROM messages WHERE channel = 'whatsapp' AND delivered_at IS NULL`;
    await until('every delivery', async () => (await query(databaseUrl, undelivered)).length === 0, 60);

    const drivers = await query<{ to: string }>(
      databaseUrl,
      `SELECT '+502' || phone AS to FROM users WHERE email = '' ORDER BY 1`,
    );
    assert.ok(drivers.length > 50, `Only ${drivers.length} drivers were added`);
    assert.deepEqual(
      meta.messages.map(({ to }) => to).sort(),
      drivers.map(({ to }) => to),
    );
    assert.deepEqual(meta.violations, []);
    console.log(
      `${drivers.length} drivers got one WhatsApp message each; ${cutOff.length} had to wait for a status first`,
    );
  };
}
