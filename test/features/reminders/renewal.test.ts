import { beforeEach, expect, test } from '@jest/globals';
import { fieldsOf, license } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { caughtUp } from '../../support/jobs.js';
import { useService } from '../../support/world.js';

const service = useService({ PASSWORD_HASH: 'argon2id' });
const put = ({ token }, body) => service.call('PUT', '/api/me/license', { token, body });
const remindersOf = async ({ token }) =>
  (await service.call('GET', '/api/me/reminders', { token })).body.recordatorios;
beforeEach(() => clock.set('2031-03-10T18:00:00Z'));

test('a license can be added, replaced whole and removed', async () => {
  const user = await service.signUp();
  const stored = async () => (await service.me(user.token)).body.licencia;
  await put(user, { ...license('2035-01-01'), licenciaPrimerAnio: 2001 });
  await put(user, { licenciaTipo: 1, licenciaNumero: ' A-77 ' });
  expect(await stored()).toEqual({
    licencia_tipo: 1,
    version: 2,
    licencia_numero: 'A-77',
    licencia_primer_anio: null,
    licencia_fecha_vencimiento: null,
  });
  for (let turn = 0; turn < 2; turn++)
    expect((await service.call('DELETE', '/api/me/license', { token: user.token })).status).toBe(204);
  expect([await stored(), await remindersOf(user)]).toEqual([null, []]);
});

test("it has the registration's rules and errors", async () => {
  const user = await service.signUp();
  expect((await put(user, { licenciaTipo: 9 })).body).toEqual({ error: 'Tipo de licencia invalido' });
  expect((await put(user, { licenciaTipo: 1, licenciaNumero: ' ' })).body).toEqual({
    error: 'El numero de licencia es obligatorio',
  });
  expect(fieldsOf(await put(user, license('2031-02-30')))).toEqual(['licenciaFechaVencimiento']);
});

test('the list shows what was sent and what is planned', async () => {
  const user = await service.signUp(license('2031-03-15'));
  await caughtUp(service);
  expect(await remindersOf(user)).toMatchObject([
    { etapa: 7, estado: 'enviado', enviado_en: expect.stringContaining('2031-03-10T18:0') },
    { etapa: 1, estado: 'planificado', programado_para: '2031-03-14T14:00:00.000Z', enviado_en: null },
    { etapa: 0, estado: 'planificado', programado_para: '2031-03-15T14:00:00.000Z', enviado_en: null },
  ]);
});
