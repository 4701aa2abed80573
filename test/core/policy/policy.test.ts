import { describe, expect, test } from '@jest/globals';
import { may, permit } from '../../../src/core/policy/policy.js';
import { person } from '../../support/client.js';
import { useOffice } from '../../support/office.js';
import { card, statusAndError } from '../../support/staff.js';

// Written out here, apart from the policy's own groups. The letters are the subjects whose field may be changed:
// oneself (O), a stranger (X), an ordinary person (P), a supervisor (S), another administrator (A).
const TABLE = `
  field             person link supervisor administrator key import command visitor
  first_name        O      -    OXPS       OXPSA         XPS PSA    -       -
  last_name         O      -    OXPS       OXPSA         XPS PSA    -       -
  phone             O      -    OXPS       OXPSA         XPS PSA    -       -
  whatsapp_consent  O      -    OXPS       OXPSA         XPS PSA    -       XPSA
  department_id     O      -    -          OXPSA         XPS PSA    -       -
  birth_date        O      -    -          OXPSA         XPS PSA    -       -
  dpi               O      -    -          OXPSA         XPS PSA    -       -
  document_type_id  O      -    -          OXPSA         XPS PSA    -       -
  nit               O      -    -          OXPSA         XPS PSA    -       -
  employee_code     -      -    -          OXPSA         XPS PSA    -       -
  job_id            -      -    -          OXPSA         XPS PSA    -       -
  profile           O      -    -          -             -   -      -       -
  weekly_digest     O      -    -          -             -   -      -       -
  monthly_report    O      -    -          -             -   -      -       -
  login             -      -    -          OXPSA         -   -      -       -
  email             -      O    -          OXPSA         -   -      -       -
  first_email       -      O    -          OXPSA         -   P      -       -
  email_verified    -      O    -          OXPSA         -   -      -       -
  pending_email     O      O    -          OXPSA         -   -      -       -
  password_hash     O      O    -          OXPSA         -   -      -       -
  session_key       O      O    -          OXPSA         -   -      XPSA    -
  role_id           -      -    -          OXPSA         -   -      -       -
  supervised        -      -    -          OXPSA         -   -      -       -
  accepted          -      -    XPS        OXPSA         XPS -      -       -
  phone_confirmation -     -    XPS        OXPSA         XPS -      -       -
  disable           -      -    -          OXPSA         XPS XPS    -       -
  enable            -      -    -          OXPSA         XP  P      -       -
  erase             O      -    -          OXPSA         XP  -      -       -
  invitation        -      -    -          OXPSA         XP  P      -       -
  license           O      O    OXPS       OXPSA         XPS PSA    -       -
  license_removal   O      -    -          OXPSA         XP  -      -       -
  confirmation      -      -    XPS        XPSA          XPS -      -       -
  review            -      -    XPS        XPSA          XPS -      -       -
  reserved_review   -      -    -          XPSA          -   -      -       -
  note              -      -    XPS        OXPSA         XPS PSA    -       -
  own_fields        -      -    -          OXPSA         XPS PSA    -       -
  merge             -      -    -          XP            -   -      -       -
  hold              -      -    XPS        XPSA          -   PSA    -       -
  waiver            -      -    -          XPSA          -   -      -       -
  a_new_field       -      -    -          -             -   -      -       -`;

const [[, ...ACTORS], ...ROWS] = TABLE.trim()
  .split('\n')
  .map((line) => line.trim().split(/ +/));

const subject = (account, accepted = true) => ({
  account: {
    usuario_id: 2,
    usuario_rol_id: 0,
    departamentos_supervisados: [],
    correo_verificado: false,
    ...account,
  },
  accepted,
});
const OTHERS = {
  X: subject({}, false),
  P: subject({}),
  S: subject({ departamentos_supervisados: [5] }),
  A: subject({ usuario_rol_id: 100 }),
};

function subjectsOf(actorKind) {
  if (actorKind === 'person' || actorKind === 'link') return { O: subject({}) };
  return {
    ...(['supervisor', 'administrator'].includes(actorKind) && { O: subject({ usuario_id: 1 }) }),
    ...OTHERS,
  };
}

test.each(ROWS)('who may change %s', (field, ...expected) => {
  const found = ACTORS.map((actorKind) => {
    const allowed = Object.entries(subjectsOf(actorKind)).filter(([, one]) => {
      try {
        permit({ actorKind, actorId: 1 }, one, { [field]: true });
        return true;
      } catch ({ status }) {
        expect(status).toBe(403);
        return false;
      }
    });
    return allowed.map(([letter]) => letter).join('') || '-';
  });
  expect(found).toEqual(expected);
});

test('a verified address, like a manager, makes a stranger an ordinary person', () => {
  expect(may({ actorKind: 'import' }, subject({ correo_verificado: true }, false), 'dpi')).toBe(true);
});

describe('through the routes', () => {
  const office = useOffice();
  const KEY_REFUSED = [403, 'La clave de API no permite esta operación'];

  test('a key corrects and disables a supervisor, and neither enables nor erases one', async () => {
    const boss = await office.makeSupervisor(await office.driver('2033-01-01'), 5);
    const path = `/api/users/${boss.id}`;
    const patch = (body) => office.key.call('PATCH', path, body);
    expect((await patch({ usuarioApellido: 'Caal', codigoEmpleado: 'S1', deshabilitado: true })).status).toBe(
      200,
    );
    const whole = {
      usuarioNombre: 'Ana',
      usuarioApellido: 'Caal',
      departamentoId: 5,
      usuarioCorreo: boss.email,
    };
    for (const attempt of [
      patch({ deshabilitado: false }),
      office.key.call('PUT', '/api/employees/S1', { ...whole, deshabilitado: false }),
      office.key.call('DELETE', path),
      office.key.call('DELETE', boss.managed),
      office.key.call('POST', `${path}/invitation`),
    ])
      expect(statusAndError(await attempt)).toEqual(KEY_REFUSED);
    expect((await patch({ ...whole, deshabilitado: true, departamentosSupervisados: [5] })).status).toBe(200);
    expect(await office.detailOf(boss)).toMatchObject({ deshabilitado: true, licencias: [{}] });
  });

  test('a refused request stores none of its fields', async () => {
    const user = await office.newcomer();
    const body = { usuarioApellido: 'Caal', departamentosSupervisados: [5] };
    expect(statusAndError(await office.key.call('PATCH', `/api/users/${user.id}`, body))).toEqual(
      KEY_REFUSED,
    );
    expect(await office.detailOf(user)).toMatchObject({ usuario_apellido: 'Xol', version: 1 });
  });

  test('an administrator with no password does not count as the one who stays', async () => {
    const { admin } = office;
    const other = (await admin.call('POST', '/api/users', person({ usuarioRolId: 100 }))).body;
    expect(other).toMatchObject({ usuario_rol_id: 100, tiene_password: false });
    const path = `/api/users/${admin.id}`;
    for (const attempt of [
      ['PATCH', path, { usuarioRolId: 0 }],
      ['PATCH', path, { deshabilitado: true }],
      ['DELETE', path],
      ['POST', `${path}/access-reset`],
    ])
      expect(statusAndError(await admin.call(...attempt))).toEqual([
        409,
        'No se puede quitar al último administrador',
      ]);
  });

  test('an account is accepted by a word, a code, a confirmation or a review, and not by its owner', async () => {
    const ways = [
      ({ id }) => office.boss.call('PATCH', `/api/users/${id}`, { aceptado: true }),
      ({ id }) => office.key.call('PATCH', `/api/users/${id}`, { codigoEmpleado: `C${id}` }),
      ({ id }) =>
        office.boss.call('POST', `/api/users/${id}/licenses`, card(4, null, { licenciaConfirmada: true })),
      (user) => office.settle(user, 'accept'),
    ];
    for (const vouch of ways) {
      const user = await office.newcomer({ aceptado: true, codigoEmpleado: 'mine' });
      await user.call('PATCH', '/api/me', { aceptado: true, codigoEmpleado: 'mine' });
      await user.call('POST', '/api/me/licenses', card(3, '2033-01-01', { licenciaConfirmada: true }));
      expect(await office.detailOf(user)).toMatchObject({ aceptado: false, codigo_empleado: null });
      await vouch(user);
      expect((await office.detailOf(user)).aceptado).toBe(true);
    }
  });
});
