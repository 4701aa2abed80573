import { describe, expect, test } from '@jest/globals';
import { fieldsOf, license, person, tally } from '../../support/client.js';
import { caughtUp } from '../../support/jobs.js';
import { useOffice } from '../../support/office.js';
import { statusAndError } from '../../support/staff.js';

const office = useOffice();
const NAMES = { usuarioNombre: 'Mario', usuarioApellido: 'Ical', departamentoId: 5 };
const add = (fields) => office.admin.call('POST', '/api/users', { ...NAMES, ...fields });
const patch = (id, body, manager = office.admin) => manager.call('PATCH', `/api/users/${id}`, body);
const pathOf = (code) => `/api/employees/${encodeURIComponent(code)}`;
const put = (code, fields) => office.key.call('PUT', pathOf(code), { ...NAMES, ...fields });
const messagesTo = async (id) => (await office.admin.call('GET', `/api/users/${id}/mail`)).body.correos;

describe('a person with no address', () => {
  test('is ordinary, however the address is left out, and is mailed nothing', async () => {
    for (const usuarioCorreo of [undefined, null, '', '  ']) {
      const { status, body } = await add({ usuarioCorreo, ...license('2031-03-16') });
      expect([status, body]).toMatchObject([
        201,
        {
          usuario_correo: '',
          invitado_en: null,
          correo_rechazado: null,
          licencias: [{ estado: 'por_vencer' }],
        },
      ]);
      await office.admin.call('POST', `/api/users/${body.usuario_id}/invitation`);
      await office.admin.call('POST', `/api/users/${body.usuario_id}/access-reset`);
      await caughtUp(office);
      expect(await messagesTo(body.usuario_id)).toEqual([]);
    }
  });

  test('gets the present reminder once an administrator adds one, and the old mailbox is told of its removal', async () => {
    const { usuario_id: id } = (await add(license('2031-03-16'))).body;
    await caughtUp(office);
    expect((await patch(id, { usuarioCorreo: 'mario@example.com' }, office.key)).status).toBe(403);
    expect((await patch(id, { usuarioCorreo: ' mario@example.com\u200B' })).status).toBe(200);
    await office.mail('mario@example.com', /vence en 5 días/);
    expect((await patch(id, { usuarioCorreo: null })).body.usuario_correo).toBe('mario@example.com');
    expect((await patch(id, { usuarioCorreo: '' })).body.usuario_correo).toBe('');
    await office.mail('mario@example.com', /cambió de correo/);
  });

  test('cannot register, and a bad address is still refused', async () => {
    expect(fieldsOf(await office.register(person({ usuarioCorreo: '' })))).toEqual(['usuarioCorreo']);
    expect((await add({ usuarioCorreo: 'no tiene' })).body.details).toEqual([
      { field: 'usuarioCorreo', message: 'Invalid email format' },
    ]);
  });
});

test('invitar: false waits for the invitation of all who wait', async () => {
  const { usuario_id: id } = (await add({ usuarioCorreo: 'later@example.com', invitar: false })).body;
  expect(await messagesTo(id)).toEqual([]);
  const inviteAll = async () => (await office.admin.call('POST', '/api/invitations')).body;
  expect([await inviteAll(), await inviteAll()]).toEqual([
    { invitadas: 1, pendientes: 0 },
    { invitadas: 0, pendientes: 0 },
  ]);
  await office.mail('later@example.com', /Active/);
});

describe('an employee code', () => {
  test('keeps its zeros, and is one in any letter case', async () => {
    for (const code of ['007', '7', 'Ñ/4 %']) expect((await add({ codigoEmpleado: code })).status).toBe(201);
    const find = async (code, manager = office.key) => (await manager.call('GET', pathOf(code))).body;
    expect([await find('007'), await find('7'), await find('ñ/4 %')]).toMatchObject(
      ['007', '7', 'Ñ/4 %'].map((code) => ({ codigo_empleado: code })),
    );
    for (const missing of [await find('07'), await find('007', office.otherBoss)])
      expect(missing.error).toBe('Usuario no encontrado');
    const TAKEN = [409, 'Otra persona tiene ese código de empleado'];
    expect(statusAndError(await add({ codigoEmpleado: 'ñ/4 %' }))).toEqual(TAKEN);
    const { usuario_id: id } = await find('7');
    expect(statusAndError(await patch(id, { codigoEmpleado: '007' }))).toEqual(TAKEN);
    expect((await patch(id, { codigoEmpleado: '8' }, office.boss)).status).toBe(403);
    expect((await patch(id, { codigoEmpleado: '' })).body.codigo_empleado).toBeNull();
  });

  test('a PUT that races or repeats makes one person, one entry and one invitation', async () => {
    const fields = { usuarioCorreo: 'raced@example.com', ...license('2034-01-01') };
    const answers = await Promise.all(['r1', 'R1', 'r1', 'R1'].map((code) => put(code, fields)));
    expect(tally(answers.map(({ status }) => status))).toEqual({ 200: 3, 201: 1 });
    const { usuario_id: id, version, licencias } = (await put('r1', fields)).body;
    expect([version, licencias.length, (await office.historyOf({ id })).length]).toEqual([1, 1, 1]);
    expect(await messagesTo(id)).toHaveLength(1);
  });

  test('an update keeps what is left out, and renews, disables and enables', async () => {
    await put('u1', { usuarioCelular: '5555 0101', ...license('2032-01-01'), licenciaPrimerAnio: 2015 });
    expect((await put('u1', { ...license('2036-01-01'), deshabilitado: true })).body).toMatchObject({
      usuario_celular: '5555 0101',
      deshabilitado: true,
      licencias: [
        { licencia_fecha_vencimiento: '2036-01-01', licencia_primer_anio: 2015, por_revisar: false },
      ],
    });
    expect((await put('u1', { ...license(), deshabilitado: false })).body).toMatchObject({
      deshabilitado: false,
      licencias: [{ licencia_fecha_vencimiento: '2036-01-01' }],
    });
  });

  test('someone who is put as disabled is not invited, and a key hands out no rights', async () => {
    const { body } = await put('d1', { usuarioCorreo: 'left@example.com', deshabilitado: true });
    expect([body.deshabilitado, await messagesTo(body.usuario_id)]).toEqual([true, []]);
    for (const code of ['d1', 'new'])
      for (const fields of [{ usuarioRolId: 100 }, { departamentosSupervisados: [5] }])
        expect((await put(code, fields)).status).toBe(403);
    expect((await office.key.call('GET', pathOf('new'))).status).toBe(404);
  });
});

describe('consent to WhatsApp', () => {
  const consentOf = async (user) => {
    const { acepta_whatsapp: given, consentimiento_whatsapp: word } = await office.detailOf(user);
    return [given, word?.dicho.actor_tipo, word?.vale];
  };

  test("one's own word counts once the office accepts the account, and lapses with another phone", async () => {
    const user = await office.newcomer({ usuarioCelular: '5555 0101' });
    await user.call('PATCH', '/api/me', { aceptaWhatsapp: true });
    expect(await consentOf(user)).toEqual([true, 'persona', false]);
    await patch(user.id, { aceptado: true, usuarioCelular: '+502 5555-0101' }, office.boss);
    expect(await consentOf(user)).toEqual([true, 'persona', true]);
    await patch(user.id, { usuarioCelular: '5555 0102' }, office.boss);
    expect(await consentOf(user)).toEqual([false, undefined, undefined]);
  });

  test("a program's yes does not overrule the person's no, and a manager's does", async () => {
    const user = await office.newcomer({ usuarioCelular: '5555 0101' });
    await patch(user.id, { aceptaWhatsapp: true }, office.key);
    expect(await consentOf(user)).toEqual([true, 'clave', true]);
    await user.call('PATCH', '/api/me', { aceptaWhatsapp: false });
    await patch(user.id, { aceptaWhatsapp: true }, office.key);
    expect(await consentOf(user)).toEqual([false, 'persona', false]);
    await patch(user.id, { aceptaWhatsapp: true }, office.boss);
    expect(await consentOf(user)).toEqual([true, 'supervisor', true]);
  });
});
