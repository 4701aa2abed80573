import { inDays } from '../installation.js';

export async function* links({ site, office, after }) {
  const drivers = [];
  for (const name of ['porcorreo', 'amano', 'gastado', 'otrocelular', 'rechazado'])
    drivers.push(await office.driver(name, inDays(-10), { usuarioCelular: '5555-0170' }));
  const [mailed, handed, spent, rephoned, rejected] = drivers;
  const renew = (status, token, days = 1400) =>
    site.call(status, 'POST /api/licenses/renewal', {
      body: { token, licenciaFechaVencimiento: inDays(days) },
    });
  async function handOut({ id, licenseId }) {
    const { url } = await site.call(201, `POST /api/users/${id}/licenses/${licenseId}/link`, office.boss);
    return url.split('#token=')[1];
  }
  const fromMail = ({ email }, subject) => site.linkToken(email, '/account/renew', subject);

  yield -12;
  const live = new Map([
    [mailed, await fromMail(mailed)],
    [handed, await handOut(handed)],
  ]);
  const ended = [await fromMail(spent), await handOut(rephoned), await fromMail(rejected)];
  yield -6;
  await renew(200, ended[0]);
  await office.change(rephoned, { usuarioCelular: '5555-0171' });
  await renew(200, ended[2]);
  await office.settle(rejected, 'reject');
  live.set(rejected, await fromMail(rejected, /acept/));

  after('a link that was spent, or went to an old phone, stays dead', async () => {
    for (const token of ended) await renew(400, token, 1500);
  });
  after('the links of a reminder, of a manager and of a rejection each renew once', async () => {
    for (const [driver, token] of live) {
      await renew(200, token);
      await renew(400, token, 1500);
      await office.settle(driver, 'accept');
      await office.assertVerdicts(driver, { [-1]: 'vencida', 0: 'vigente' });
    }
  });
}
