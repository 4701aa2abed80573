import { randomBytes } from 'node:crypto';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { logIn, send } from '../../test/support/http.js';
import { query } from '../../test/support/postgres.js';
import { expecting, report, round, timed } from './measure.js';
import { type Rig, usageOf } from './rig.js';
import { photo, seedDrivers, seededLogin } from './seed.js';

const AT_ONCE = 200;
const EXPORTED_PHOTOS = 20;
const TWO_MB = 2 * 2 ** 20;

const json = (value: object): Buffer => Buffer.from(JSON.stringify(value));
const license = (foto: string): object => ({ licenciaTipo: 3, licenciaNumero: '3012457890101', foto });
const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

interface Sending {
  method?: string;
  token?: string;
  bytesPerSecond?: number;
  signal?: AbortSignal;
}

/** Resolves to the status, or to 0 if the connection failed. */
function upload(
  url: string,
  body: Buffer,
  { method = 'POST', token, bytesPerSecond, signal }: Sending = {},
): Promise<number> {
  const headers = {
    'Content-Type': 'application/json',
    'Content-Length': body.length,
    ...(token && { Authorization: `Bearer ${token}` }),
  };
  const sending = request(url, { method, headers, signal });
  async function write(step: number): Promise<void> {
    for (let at = 0; at < body.length && !sending.destroyed; at += step) {
      if (at > 0) await sleep(100);
      sending.write(body.subarray(at, at + step));
    }
    sending.end();
  }
  void write(bytesPerSecond ? bytesPerSecond / 10 : body.length);
  return new Promise((resolve) =>
    sending
      .on('response', (answer) => resolve(answer.resume().statusCode ?? 0))
      .on('error', () => resolve(0)),
  );
}

/** `BENCH_CLI` names another build's `dist/cli.js`, to measure that one instead. */
export async function benchUploads(rig: Rig): Promise<void> {
  const cli = process.env.BENCH_CLI;
  const env = { DATABASE_URL: await rig.newDatabase(cli), JWT_SECRET: randomBytes(32).toString('hex') };
  await seedDrivers(env.DATABASE_URL, AT_ONCE + 1, 30, 1000);

  /** Each case has a new process, whose peak is then its own. */
  async function measure(
    name: string,
    expected: number[],
    work: (url: string) => Promise<number[]>,
  ): Promise<void> {
    const service = await rig.start(['serve'], env, cli);
    const before = await usageOf(service.child.pid);
    let statuses: number[] = [];
    const seconds = (await timed(async () => (statuses = await work(service.url)))) / 1000;
    const { peakMb, cpuSeconds } = await usageOf(service.child.pid);
    await service.stop();
    const answers = [...new Set(statuses)].map(
      (one) => `${statuses.filter((s) => s === one).length} of ${one}`,
    );
    const cost = `${round(seconds)} s, ${round(cpuSeconds - before.cpuSeconds)} of CPU, from ${round(before.peakMb)} MB`;
    const met = peakMb < 300 && statuses.every((status) => expected.includes(status));
    report(
      `${name}: ${answers.join(', ')}; ${cost}; peak MB`,
      peakMb,
      `${expected.join(' or ')}, under 300`,
      met,
    );
  }

  const setup = await rig.start(['serve'], env, cli);
  const tokens: string[] = [];
  for (let user = 1; user <= AT_ONCE + 1; user++) {
    const { text } = await expecting(200, () => logIn(setup.url, seededLogin(user)))();
    tokens.push((JSON.parse(text) as { token: string }).token);
  }
  const [owner, large] = [tokens.shift(), json(license(photo(TWO_MB)))];
  const save = (url: string, body: Buffer, options: Sending): Promise<number> =>
    upload(`${url}/api/me/license`, body, { method: 'PUT', ...options });
  await save(setup.url, large, { token: owner });
  await query(
    env.DATABASE_URL,
    `INSERT INTO photos (user_id, format, sealed_key, content, created_at)
     SELECT user_id, format, sealed_key, content, created_at FROM photos, generate_series(2, ${EXPORTED_PHOTOS})`,
  );
  await setup.stop();

  const deadLink = json({
    token: 'x'.repeat(43),
    licenciaFechaVencimiento: '2031-01-01',
    foto: photo(TWO_MB),
  });
  const renew = (url: string, body: Buffer, options?: Sending): Promise<number> =>
    upload(`${url}/api/licenses/renewal`, body, options);
  const renewAll = (count: number, body: Buffer) => (url: string) =>
    Promise.all(times(count, () => renew(url, body)));

  await measure('343 kB at 12 kB a second', [200], async (url) => [
    await save(url, json(license(photo(257_000))), { token: tokens[0], bytesPerSecond: 12_000 }),
  ]);
  await measure(`${AT_ONCE} photos of 2 MB at once`, [200], (url) =>
    Promise.all(tokens.map((token) => save(url, large, { token }))),
  );
  await measure('The same with dead links', [400], renewAll(AT_ONCE, deadLink));
  await measure('1,000 with dead links', [400, 503], renewAll(1000, deadLink));
  await measure('A photo of 2 MB, ten seconds after 500 slow senders began', [200], async (url) => {
    const leaving = times(500, () => new AbortController());
    const slow = leaving.map(({ signal }) => renew(url, deadLink, { bytesPerSecond: 12_000, signal }));
    await sleep(10_000);
    const status = await save(url, large, { token: tokens[1] });
    for (const sender of leaving) sender.abort();
    await Promise.all(slow);
    return [status];
  });
  await measure('4 MB of nested arrays', [400], renewAll(1, Buffer.from('['.repeat(2e6) + ']'.repeat(2e6))));
  await measure(
    '20 times 4 MB of empty objects',
    [400],
    renewAll(20, json({ a: times(1_390_000, () => ({})) })),
  );
  await measure(`An export with ${EXPORTED_PHOTOS} photos of 2 MB`, [200], async (url) => {
    const { status, text } = await send(`${url}/api/me/export`, undefined, owner);
    if (text.length < EXPORTED_PHOTOS * TWO_MB)
      throw new Error(`The export lacks photos: ${text.slice(0, 200)}`);
    return [status];
  });
}
