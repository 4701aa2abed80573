import assert from 'node:assert/strict';
import { simpleParser } from 'mailparser';
import pLimit from 'p-limit';
import { Webhook } from 'standardwebhooks';
import { logIn } from '../../support/http.js';
import { query } from '../../support/postgres.js';
import type { Received } from '../../support/receiver.js';
import type { Delivery } from '../../support/smtp.js';
import { until } from '../../support/until.js';
import type { Office } from './office.js';

/** Among a driver's messages, only a reminder names the license. */
export const isReminder = ({ raw }: Delivery): boolean => raw.includes('licencia');

/** A word of each subject that an address is owed, by how the address starts. */
function owedTo(email: string, digests: number, reports: number): string[] {
  if (email.startsWith('jefa'))
    return [...Array<string>(digests).fill('Resumen'), ...Array<string>(reports).fill('Informe')];
  if (email.startsWith('invited')) return ['Active'];
  if (email.startsWith('careful')) return ['Confirme', 'dos pasos'];
  return email.startsWith('lapsed') ? ['Confirme', 'vence hoy', 'vencida'] : ['Confirme', 'vence en'];
}

export async function checkAccounts(url: string, databaseUrl: string, accepted: string[]): Promise<void> {
  await pLimit(3).map(accepted, async (login) =>
    assert.equal((await logIn(url, login)).status, 200, `${login} cannot log in`),
  );
  // This includes those whose 201 was lost on the way.
  const halves = `SELECT email FROM users u WHERE email LIKE 'p%' AND NOT EXISTS (SELECT FROM licenses WHERE user_id = u.id)`;
  assert.deepEqual(await query(databaseUrl, halves), []);
  console.log(`${accepted.length} accepted sign-ups log in`);
}

export async function checkMail(
  databaseUrl: string,
  deliveries: Delivery[],
  office: Office,
  mostRepeats: number,
): Promise<void> {
  const owed = `SELECT FROM licenses WHERE next_reminder_at <= now() UNION ALL SELECT FROM messages WHERE state = 'queued'`;
  await until('the last mail', async () => (await query(databaseUrl, owed)).length === 0, 180);
  const messages = new Map<unknown, { to?: string; subject?: string }>();
  for (const { to, raw } of deliveries) {
    const { messageId, subject } = await simpleParser(raw);
    messages.set(messageId, { to: to[0], subject });
  }
  for (const { email } of await query<{ email: string }>(
    databaseUrl,
    `SELECT email FROM users WHERE email <> ''`,
  )) {
    const words = owedTo(email, office.digests, office.reports());
    const got = [...messages.values()]
      .filter(({ to }) => to === email)
      .map(({ subject }) => words.find((word) => subject?.includes(word)) ?? subject);
    assert.deepEqual(got.sort(), words.sort(), `${email} got: ${got.join(', ')}`);
  }
  const repeats = deliveries.length - messages.size;
  assert.ok(repeats <= mostRepeats, `${repeats} repeats are more than the faults explain`);
  console.log(`${messages.size} messages arrived, and ${repeats} were repeated under their first Message-ID`);
}

export async function checkEvents(databaseUrl: string, requests: Received[], secret: string): Promise<void> {
  await until(
    'the last event',
    async () => (await query(databaseUrl, 'SELECT FROM webhook_deliveries')).length === 0,
    120,
  );
  const events = new Map<string, { type: string; data: { usuario_id: number } }>();
  for (const { headers, body } of requests) {
    const id = String(headers['webhook-id']);
    // Not `verify`, which refuses what is more than five minutes old.
    const signature = new Webhook(secret).sign(
      id,
      new Date(Number(headers['webhook-timestamp']) * 1000),
      body,
    );
    assert.equal(headers['webhook-signature'], signature);
    events.set(id, JSON.parse(body) as never);
  }
  const HIRED_EXPIRED =
    'EXISTS (SELECT FROM licenses WHERE user_id = users.id AND expires_on < current_date)';
  const EXPECTED = {
    'user.registered': `email NOT LIKE 'jefa%'`,
    'license.expiring': `email ~ '^(p|lapsed)' OR (email = '' AND NOT ${HIRED_EXPIRED})`,
    'license.expired': `email LIKE 'lapsed%' OR (email = '' AND ${HIRED_EXPIRED})`,
  };
  for (const [type, who] of Object.entries(EXPECTED)) {
    const users = await query<{ id: number }>(databaseUrl, `SELECT id FROM users WHERE ${who} ORDER BY id`);
    const announced = [...events.values()]
      .filter((event) => event.type === type)
      .map(({ data }) => data.usuario_id);
    assert.deepEqual(
      announced.sort((a, b) => a - b),
      users.map(({ id }) => id),
      type,
    );
  }
  console.log(
    `${events.size} events arrived, and ${requests.length - events.size} were repeated under their first id`,
  );
}
