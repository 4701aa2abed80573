import { logIn, newDriver, send } from '../../test/support/http.js';
import { expecting, load, percentile, report, round } from './measure.js';
import { type Rig, withPeak } from './rig.js';

const MINUTES = 10;

/** Both hashes run at once, each in a process that serves and sends. */
export async function benchMemory(rig: Rig): Promise<void> {
  async function watch(PASSWORD_HASH: string): Promise<void> {
    const { url, child } = await rig.start(['serve'], {
      DATABASE_URL: await rig.newDatabase(),
      PASSWORD_HASH,
    });
    async function visit(): Promise<void> {
      const driver = newDriver(5);
      await expecting(201, () => send(`${url}/api/register`, driver))();
      await expecting(409, () => send(`${url}/api/register`, driver))();
      await expecting(400, () => send(`${url}/api/register`, {}))();
      const { token } = JSON.parse((await expecting(200, () => logIn(url, driver.usuarioLogin))()).text) as {
        token: string;
      };
      for (let read = 0; read < 5; read++)
        await expecting(200, () => send(`${url}/api/me`, undefined, token))();
    }

    const peaks: number[] = [];
    for (let minute = 0; minute < MINUTES; minute++) {
      peaks.push((await withPeak(child.pid, load(8, 60, visit)))[1]);
      rig.smtp.deliveries.length = 0;
    }
    const growth = percentile(peaks.slice(-3), 50) / percentile(peaks.slice(1, 4), 50);
    console.log(`${PASSWORD_HASH}, peak MB in each minute: ${peaks.map(round).join(' ')}`);
    report(`${PASSWORD_HASH}, peak MB`, Math.max(...peaks), 'under 200', Math.max(...peaks) < 200);
    report(`${PASSWORD_HASH}, minutes 8-10 over minutes 2-4`, growth, 'flat, within 1.05', growth <= 1.05);
  }
  await Promise.all(['bcrypt', 'argon2id'].map(watch));
}
