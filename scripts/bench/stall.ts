// How long a password reset waits while the mail server never answers the RCPT of some other recipients.
import { setTimeout as sleep } from 'node:timers/promises';
import { newDriver, send } from '../../test/support/http.js';
import { startSmtp } from '../../test/support/smtp.js';
import { until } from '../../test/support/until.js';
import { expecting, round, timed } from './measure.js';
import type { Rig } from './rig.js';

async function resetWhile(rig: Rig, stalled: number): Promise<void> {
  const person = newDriver(400);
  const { usuarioCorreo } = person;
  const smtp = await startSmtp(rig.cleanup, {
    onRcptTo: ({ address }, _session, answer) => void (address === usuarioCorreo && answer()),
  });
  const service = await rig.start(['serve'], { DATABASE_URL: await rig.newDatabase(), SMTP_URL: smtp.url });
  const post = (status: number, path: string, body: object): Promise<unknown> =>
    expecting(status, () => send(`${service.url}/api/${path}`, body))();

  await post(201, 'register', person);
  await until('his verification', () => smtp.deliveries.length === 1);
  for (let n = 0; n < stalled; n++) await post(201, 'register', newDriver(400));
  await sleep(1000);
  const wait = await timed(async () => {
    await post(202, 'password/forgot', { usuarioCorreo });
    await until('the reset', () => smtp.deliveries.length === 2, 600);
  });
  console.log(`While ${stalled} recipients stall, a reset reaches the server in ${round(wait / 1000)} s`);
  await service.stop();
}

export async function benchStall(rig: Rig): Promise<void> {
  for (const stalled of [0, 3, 6]) await resetWhile(rig, stalled);
}
