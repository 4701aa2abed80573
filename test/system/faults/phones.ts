// Drivers whom WhatsApp alone reaches, added all through the run, and Meta's statuses about their reminders.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { newDriver, send } from '../../support/http.js';
import { query } from '../../support/postgres.js';
import { until } from '../../support/until.js';
import type { Accepted, Whatsapp } from '../../support/whatsapp.js';

/** Each message is read in the end. A passing fault is reported for some, before or after that. */
const STORIES = [['sent', 'delivered', 'read'], ['sent', 'delivered', 'read', 'delivered', 'sent'], ['read']];
const WITH_A_FAULT = ['sent', 'failed', 'delivered', 'read', 'failed'];
/** Each fault pauses the channel for some seconds, so more would leave it no time to send. */
const FAULT_EVERY = 25;

function statusesOf(nth: number): string[] {
  const story = nth % FAULT_EVERY === 0 ? WITH_A_FAULT : (STORIES[nth % STORIES.length] ?? []);
  const shuffles = fc.shuffledSubarray(story, { minLength: story.length });
  return fc.sample(shuffles, { seed: nth, numRuns: 1 })[0] ?? story;
}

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
    for (const status of statusesOf(meta.messages.length)) {
      const code = status === 'failed' ? 131000 : undefined;
      while (running && (await meta.report(message, status, code).catch(() => 0)) !== 200) await sleep(1000);
    }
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
      // Those who have expired need another template.
      await send(
        `${url}/api/users`,
        { ...newDriver(number % 4 === 0 ? -2 : 5), ...noMailbox, ...phone },
        apiKey,
      );
    }
  })();

  return async () => {
    hiring = false;
    await stream;
    const queued = `messages WHERE channel = 'whatsapp' AND state = 'queued'`;
    const owed = `SELECT FROM licenses WHERE next_reminder_at <= now()
      UNION ALL SELECT FROM ${queued} AND (NOT unanswered OR leased_until > now())`;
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
    const undelivered = `SELECT FROM messages WHERE channel = 'whatsapp' AND read_at IS NULL`;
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

/** While Meta has paused the template for the expired, the other one goes on, and afterwards both do. */
export async function pauseTemplate(meta: Whatsapp, databaseUrl: string): Promise<void> {
  const template = meta.templates.get('licencia_vencida');
  assert.ok(template);
  const sentAs = (name: string): number => meta.messages.filter((one) => one.template === name).length;
  template.status = 'PAUSED';
  try {
    const held = `SELECT FROM messages WHERE state = 'queued' AND last_error LIKE '%132015%'`;
    await until('held messages', async () => (await query(databaseUrl, held)).length >= 3, 120);
    const others = sentAs('licencia_por_vencer');
    await until('the other template', () => sentAs('licencia_por_vencer') >= others + 5, 120);
  } finally {
    template.status = 'APPROVED';
  }
  const before = sentAs(template.name);
  await until('the held messages', () => sentAs(template.name) >= before + 3, 120);
}
