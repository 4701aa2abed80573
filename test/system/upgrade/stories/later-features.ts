// Features that the first release lacks, used by people whom a release stored, and kept across a restart.
import assert from 'node:assert/strict';
import { PASSWORD } from '../../../support/http.js';
import { codeFor } from '../../../support/totp.js';
import { inDays, license } from '../installation.js';

export async function laterFeatures({ site, admin, keep, after }) {
  const driver = keep(await site.signUp('veterano', license(inDays(300))));
  const chief = keep(await site.signUp('encargada'));
  const { token } = driver;
  // The first release polls for mail, and the next story may stop its worker before it has looked.
  for (const { email } of [driver, chief]) await site.mail(email, /Confirme/);

  after('a stored license is the first of several, and a stored user may supervise it', async () => {
    const body = { licenciaTipo: 4, licenciaNumero: '77', licenciaFechaVencimiento: inDays(200) };
    await site.call(201, 'POST /api/me/licenses', { token, body });
    await site.call(200, `PATCH /api/users/${chief.id}`, {
      ...admin,
      body: { departamentosSupervisados: [5] },
    });
    const { licencias } = await site.call(200, `GET /api/users/${driver.id}/licenses`, chief);
    assert.deepEqual(
      licencias.map((one) => one.licencia_fecha_vencimiento),
      [inDays(300), inDays(200)],
    );
    assert.equal((await site.call(200, 'GET /api/me', driver)).licencia.licencia_tipo, 3);
    await site.command('digest send');
    await site.mail(chief.email, /Resumen/);
  });

  after("the release's token outlives the switch to ES256, and ends with the other sessions", async () => {
    const key = (await site.command('api-keys create planilla')).trim();
    const { uri } = await site.call(200, 'POST /api/me/totp', {
      ...chief,
      body: { usuarioPassword: PASSWORD },
    });
    await site.call(200, 'POST /api/me/totp/confirm', { ...chief, body: { codigo: codeFor(uri) } });
    await site.restart({ settings: { JWT_ALGORITHM: 'ES256' } });

    await site.call(200, 'GET /api/licenses', { token: key });
    const body = { usuario_login: chief.login, usuario_password: PASSWORD };
    await site.call(401, 'POST /api/login', { body });
    await site.call(200, 'POST /api/login', { body: { ...body, usuario_codigo: codeFor(uri, 1) } });
    await site.call(200, 'GET /api/me/export', driver);
    await site.call(204, 'DELETE /api/me/sessions', await site.logIn(driver.login));
    await site.call(401, 'GET /api/me', driver);
  });
}
