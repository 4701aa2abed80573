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

export async function sentAndFailed({ site, keep }) {
  for (const days of [...EXPIRED_DAYS_AGO.map((ago) => -ago), 0, 7, 20]) {
    const { email } = keep(await site.signUp(`aviso${days}`, license(inDays(days))));
    await site.mail(email, REMINDER);
  }

  const renewed = keep(await site.signUp('renovado', license(inDays(2))));
  await site.mail(renewed.email, REMINDER);
  const body = { licenciaTipo: 3, licenciaNumero: '3012457890101', licenciaFechaVencimiento: inDays(1460) };
  await site.call(200, 'PUT /api/me/license', { token: renewed.token, body });

  site.smtp.refusals.set('rebote@example.com', 550);
  keep(await site.signUp('rebote', license(inDays(5))));
  await site.reminders({ due: 0, queued: 0, failed: 1 });
}

/** It leaves the worker off, so it is the last story. */
export async function queued({ site, keep, owe }) {
  site.smtp.refusals.set('demora@example.com', 451);
  const deferred = keep(await site.signUp('demora', license(inDays(10))));
  await site.reminders({ due: 0, queued: 1 });
  owe(deferred.email, VERIFICATION, /vence en 10 días/);

  await site.restart({ worker: false });
  const untried = keep(await site.signUp('espera', license(inDays(4))));
  await site.call(202, 'POST /api/password/forgot', { body: { usuarioCorreo: untried.email } });
  owe(untried.email, VERIFICATION, RESET, /vence en 4 días/);
}
