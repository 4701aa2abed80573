import assert from 'node:assert/strict';
import { until } from '../../../support/until.js';
import { inDays, license } from '../installation.js';

const [REMINDER, VERIFICATION, RESET] = [/licencia/, /Confirme/, /contraseña/];
const EXPIRED_DAYS_AGO = [730, 21, 3];

/** Each was told on the day of expiry, and has heard nothing since. */
export async function remindedLongAgo({ site, keep }) {
  for (const daysAgo of EXPIRED_DAYS_AGO) {
    await site.restart({ daysAgo });
    const { email } = await site.signUp(`antes${daysAgo}`, license(inDays(-daysAgo)));
    await site.mail(email, /vence hoy/);
    await site.mail(email, VERIFICATION);
  }
  await site.restart();
  for (const daysAgo of EXPIRED_DAYS_AGO) keep(await site.logIn(`antes${daysAgo}`));
}

export async function sentAndFailed({ site, keep, review, format }) {
  for (const days of [...EXPIRED_DAYS_AGO.map((ago) => -ago), 0, 7, 20]) {
    const { email } = keep(await site.signUp(`aviso${days}`, license(inDays(days))));
    await site.mail(email, REMINDER);
  }

  const renewed = keep(await site.signUp('renovado', license(inDays(2))));
  await site.mail(renewed.email, REMINDER);
  const body = { licenciaTipo: 3, licenciaNumero: '3012457890101', licenciaFechaVencimiento: inDays(1460) };
  await site.call(200, 'PUT /api/me/license', { token: renewed.token, body });
  // The first release had no confirmation to wait for.
  if (format > 1) review(renewed, inDays(2), inDays(1460));

  site.smtp.refusals.set('rebote@example.com', 550);
  keep(await site.signUp('rebote', license(inDays(5))));
  await site.reminders({ due: 0, queued: 0, failed: 1 });
}

export async function deferred({ site, keep, owe }) {
  site.smtp.refusals.set('demora@example.com', 451);
  const { email } = keep(await site.signUp('demora', license(inDays(10))));
  await site.reminders({ due: 0, queued: 1 });
  owe(email, VERIFICATION, /vence en 10 días/);
}

/** No mail leaves after this story, until the upgrade. */
export async function paused({ site, admin, keep, owe }) {
  site.smtp.refuseAll = { at: 'MAIL', reply: '550 5.4.5 Daily quota exceeded' };
  const { email } = keep(await site.signUp('pausado'));
  await until('a pause', async () => (await site.call(200, 'GET /api/mail/status', admin)).pausa);
  owe(email, VERIFICATION);
}

/** It leaves the worker off. */
export async function queued({ site, keep, owe }) {
  await site.restart({ worker: false });
  const untried = keep(await site.signUp('espera', license(inDays(4))));
  await site.call(202, 'POST /api/password/forgot', { body: { usuarioCorreo: untried.email } });
  owe(untried.email, VERIFICATION, RESET, /vence en 4 días/);
}

/** It moves the clock past every token's end, so it is the last story. It follows people of `sentAndFailed`. */
export function laterStages({ site, after }) {
  after('six days later, the stage that has come leaves, and the one that had left does not', async () => {
    await site.restart({ daysAgo: -6 });
    await site.mail('aviso7@example.com', /vence mañana/);
    await site.mail('aviso20@example.com', /vence en 14 días/);
    await site.reminders({ due: 0, queued: 0 });
    const messages = await site.mailSince(0);
    for (const address of ['aviso7@example.com', 'aviso20@example.com'])
      assert.equal(messages.filter(({ to, subject }) => to === address && REMINDER.test(subject)).length, 2);
  });
}
