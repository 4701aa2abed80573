import assert from 'node:assert/strict';
import pLimit from 'p-limit';
import { logIn } from '../../support/http.js';
import { query } from '../../support/postgres.js';
import type { Delivery } from '../../support/smtp.js';
import { until } from '../../support/until.js';

interface Aftermath {
  url: string;
  databaseUrl: string;
  /** The logins that got a 201. */
  accepted: string[];
  deliveries: Delivery[];
  mostRepeats: number;
}

export const isReminder = ({ raw }: Delivery): boolean => raw.includes('licencia');
const messageIdOf = ({ raw }: Delivery): string | undefined =>
  /^Message-ID: *(.+)$/im.exec(raw.toString())?.[1];

export async function checkAftermath({
  url,
  databaseUrl,
  accepted,
  deliveries,
  mostRepeats,
}: Aftermath): Promise<void> {
  const owed = `SELECT FROM licenses WHERE next_reminder_at <= now() UNION ALL SELECT FROM mail WHERE state = 'queued'`;
  await until('the last mail', async () => (await query(databaseUrl, owed)).length === 0, 180);

  await pLimit(3).map(accepted, async (login) =>
    assert.equal((await logIn(url, login)).status, 200, `${login} cannot log in`),
  );

  // This includes those whose 201 was lost on the way.
  const users = await query<{ email: string; license: number | null }>(
    databaseUrl,
    'SELECT email, l.id AS license FROM users u LEFT JOIN licenses l ON l.user_id = u.id',
  );
  for (const { email, license } of users) {
    assert.ok(license, `${email} is stored without a license`);
    const own = deliveries.filter(({ to }) => to[0] === email);
    const kinds = [
      ...new Map(
        own.map((mail) => [messageIdOf(mail), isReminder(mail) ? 'reminder' : 'verification']),
      ).values(),
    ];
    assert.deepEqual(kinds.sort(), ['reminder', 'verification'], `${email} got: ${kinds.join(', ')}`);
  }
  const repeats = deliveries.length - 2 * users.length;
  assert.ok(repeats <= mostRepeats, `${repeats} repeats are more than the faults explain`);

  console.log(
    `${accepted.length} accepted sign-ups log in. ${users.length} users are whole, and each got their two messages.`,
  );
  console.log(`${repeats} messages were repeated, each with its first Message-ID.`);
}
