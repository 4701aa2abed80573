// One installation, seen from outside: its API, its commands and the mail that it sends.
import assert from 'node:assert/strict';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { simpleParser } from 'mailparser';
import { addDays, createCalendar } from '../../../src/platform/calendar.js';
import { PASSWORD, requiredFields } from '../../support/http.js';
import { mailedLink } from '../../support/mailed-link.js';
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
  let release, running;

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
    const text = await response.text();
    assert.equal(response.status, status, `${route} answered ${response.status}: ${text}`);
    return text && response.headers.get('Content-Type').includes('json') ? JSON.parse(text) : text;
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

    /** Stops the service, if it runs, and starts it on the same data. */
    async restart({ worker = true, daysAgo, settings: more } = {}) {
      if (running) assert.equal((await running.stop()).code, 0, running.outcome.stdout.slice(-2000));
      const clock = daysAgo && daysBack(daysAgo);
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

    /** Resolves to the output of a command that succeeds. `files` are written first. */
    async command(line, { input, files = {} } = {}) {
      for (const [name, text] of Object.entries(files)) await writeFile(join(cwd, name), text);
      const { code, stdout, stderr } = await runRegistro(line.split(' '), {
        cwd,
        cli: release.commands,
        env,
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

    linkToken: async (address, page) => (await mailedLink(smtp, address, page)).split('#token=')[1],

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
