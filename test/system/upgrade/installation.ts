// One installation, seen from outside: its API, its commands and the mail that it sends.
import assert from 'node:assert/strict';
import { copyFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import { addDays, createCalendar } from '../../../src/platform/calendar.js';
import { PASSWORD, requiredFields } from '../../support/http.js';
import { daysBack, runRegistro, startRegistro } from '../../support/registro.js';
import { temporaryFolder } from '../../support/scratch.js';
import { startSmtp } from '../../support/smtp.js';
import { until } from '../../support/until.js';

// A zone where it is about noon, so that neither midnight nor the hour of the reminders falls within the run.
const hoursWest = new Date().getUTCHours() - 12;
const TIME_ZONE = `Etc/GMT${hoursWest < 0 ? '' : '+'}${hoursWest}`;

export const inDays = (days) => addDays(createCalendar(TIME_ZONE).today(), days);

export const license = (expiry) => ({
  poseeLicencia: true,
  licenciaTipo: 3,
  licenciaNumero: '3012457890101',
  licenciaFechaVencimiento: expiry,
});

export async function createInstallation(cleanup, settings) {
  const [cwd, smtp] = [await temporaryFolder(cleanup), await startSmtp(cleanup)];
  const env = { SMTP_URL: smtp.url, TIME_ZONE, ...settings };
  let release, running, clock;

  async function stop() {
    if (running) assert.equal((await running.stop()).code, 0, running.outcome.stdout.slice(-2000));
    running = undefined;
  }

  /** Resolves to the body, and fails on any other status. */
  async function call(status, route, { body, token, headers } = {}) {
    const [method, path] = route.split(' ');
    const response = await fetch(running.url + path, {
      method,
      body: JSON.stringify(body),
      headers: {
        ...(body && { 'Content-Type': 'application/json' }),
        ...(token && { Authorization: `Bearer ${token}` }),
        ...headers,
      },
    });
    const type = response.headers.get('Content-Type') ?? '';
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    assert.equal(response.status, status, `${route} answered ${response.status}: ${text}`);
    if (type.startsWith('image/')) return { type, base64: bytes.toString('base64') };
    return text && type.includes('json') ? JSON.parse(text) : text;
  }

  async function mailSince(first) {
    const parsed = smtp.deliveries.slice(first).map(async ({ to, raw }) => ({
      to: to[0],
      subject: (await simpleParser(raw)).subject,
    }));
    return Promise.all(parsed);
  }

  const personOf = ({ token, user }) => ({
    token,
    id: user.usuario_id,
    login: user.usuario_login,
    email: user.usuario_correo,
  });

  const site = {
    cleanup,
    smtp,
    call,
    mailSince,
    /** It changes with each start. */
    url: () => running.url,
    /** These settings hold from the next start on. */
    configure: (more) => void Object.assign(env, more),

    /** Stops the service, if it runs, and starts it on the same data. */
    async restart({ worker = true, daysAgo, settings: more } = {}) {
      await stop();
      clock = daysAgo && daysBack(daysAgo);
      const args = worker ? ['serve'] : ['serve', '--no-worker'];
      running = await startRegistro(cleanup, args, {
        cwd,
        cli: release.server,
        env: { ...env, ...clock, ...more },
      });
    },

    /** From now on this release runs. */
    install(next, options) {
      release = next;
      return site.restart(options);
    },

    /** As `install`, but on a new embedded database. Only the running release's backup and its secret are kept. */
    async restoreWith(next, options) {
      await site.command('backup release.backup');
      await stop();
      const [oldData, newData] = [join(cwd, '.data'), await temporaryFolder(cleanup)];
      await copyFile(join(oldData, 'jwt-secret'), join(newData, 'jwt-secret'));
      await rm(oldData, { recursive: true });
      site.configure({ DATA_DIR: newData });
      release = next;
      await site.command('restore release.backup');
      await site.restart(options);
    },

    /** Resolves to the output of a command that succeeds, on the service's day. `files` are written first. */
    async command(line, { input, files = {} } = {}) {
      for (const [name, text] of Object.entries(files)) await writeFile(join(cwd, name), text);
      const { code, stdout, stderr } = await runRegistro(line.split(' '), {
        cwd,
        cli: release.commands,
        env: { ...env, ...clock },
        input,
      });
      assert.equal(code, 0, `registro ${line}: ${stdout}${stderr}`);
      return stdout;
    },

    /** The address is `name@example.com`, and the login is `name` unless `fields` has one. */
    signUp: async (name, fields) =>
      personOf(await call(201, 'POST /api/register', { body: { ...requiredFields(name), ...fields } })),

    logIn: async (login, password = PASSWORD) =>
      personOf(
        await call(200, 'POST /api/login', { body: { usuario_login: login, usuario_password: password } }),
      ),

    mail: (address, subject) =>
      until(`a message to ${address} about ${subject}`, async () =>
        (await mailSince(0)).some((mail) => mail.to === address && subject.test(mail.subject)),
      ),

    linkToken: async (address, page, subject = /./) =>
      until(`a link to ${page} for ${address}`, async () => {
        const own = smtp.deliveries.filter(({ to }) => to.includes(address));
        const mails = await Promise.all(own.map(({ raw }) => simpleParser(raw)));
        const link = new RegExp(`${page}#token=(\\S+)`);
        return mails.find((mail) => subject.test(mail.subject) && link.test(mail.text))?.text.match(link)[1];
      }),

    /** Waits until `reminders status` shows each of these counts. */
    reminders: (counts) =>
      until(`reminders at ${JSON.stringify(counts)}`, async () => {
        const status = await site.command('reminders status');
        return Object.entries(counts).every(([name, count]) =>
          new RegExp(`^${name} +${count}$`, 'm').test(status),
        );
      }),
  };
  return site;
}
