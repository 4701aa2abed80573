// How long a password reset waits while the mail server sits on the messages of some recipients.
import { setTimeout as sleep } from 'node:timers/promises';
import { newDriver, send } from '../../test/support/http.js';
import { until } from '../../test/support/until.js';
import { TURNS } from './compare.js';
import { expecting, spread, timed } from './measure.js';
import type { Rig } from './rig.js';

const STALLED = 6;

export async function benchStall(rig: Rig): Promise<void> {
  const { smtp } = rig;
  const { url, stop } = await rig.start(['serve'], { DATABASE_URL: await rig.newDatabase() });
  const mailsTo = (address: string): number =>
    smtp.deliveries.filter(({ to }) => to.includes(address)).length;
  const register = (form: object): Promise<unknown> =>
    expecting(201, () => send(`${url}/api/register`, form))();

  async function resetWhile(stalled: number): Promise<number> {
    const [waiting, ...others] = Array.from({ length: 1 + stalled }, () => newDriver(400));
    const usuarioCorreo = waiting?.usuarioCorreo ?? '';
    await register({ ...waiting });
    await until('his verification', () => mailsTo(usuarioCorreo) === 1);

    const release = new AbortController();
    smtp.beforeAnswer = ({ to }) =>
      to.includes(usuarioCorreo) ? undefined : sleep(600_000, 0, release).catch(() => undefined);
    for (const other of others) await register(other);
    await sleep(1000);
    const wait = await timed(async () => {
      await expecting(202, () => send(`${url}/api/password/forgot`, { usuarioCorreo }))();
      await until('the reset', () => mailsTo(usuarioCorreo) === 2, 300);
    });
    release.abort();
    await until('the others', () => others.every((other) => mailsTo(other.usuarioCorreo) > 0), 300);
    return wait;
  }

  for (const stalled of [0, STALLED]) {
    const waits: number[] = [];
    while (waits.length < TURNS) waits.push(await resetWhile(stalled));
    console.log(`A reset reaches the server in ${spread(waits)} ms while ${stalled} recipients stall`);
  }
  smtp.beforeAnswer = undefined;
  await stop();
}
