// One random story of an office, told through the API. Every view of any of its days must then give the same answer.
import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { addDays } from '../../../src/platform/calendar.js';
import { tally } from '../../support/client.js';
import { clock } from '../../support/clock.js';
import { goTo, TODAY } from '../../support/office.js';
import { usePaperOffice } from '../../support/papers.js';
import { card } from '../../support/staff.js';
import { matrixOf, packOf, rowsOfWorkbook } from '../../support/standings.js';

const { office, desk } = usePaperOffice({ PASSWORD_HASH: 'argon2id' });
const [SEED, DAYS, DEPARTMENTS] = [Number(process.env.SEED ?? 2031), 66, [5, 6, 9]];
const END = addDays(TODAY, DAYS);
const [people, kinds, jobs] = [[], [], []];

const among = (list, n) => list[n % list.length];
const admin = (...request) => office.admin.call(...request);
const change = ({ id }, fields) => admin('PATCH', `/api/users/${id}`, fields);
const paper = ({ n, expiry }) => ({ papelTipo: among(kinds, n).id, papelFechaVencimiento: expiry });
const latest = async (path, list) => (await admin('GET', path)).body[list][0];
const settle = (verb) => async () => {
  const review = await latest('/api/reviews?papeles=true', 'revisiones');
  return review && admin('POST', `/api/reviews/${review.revision_id}/${verb}`, {});
};

const ACTS = {
  async hire({ n, expiry }) {
    people.push(await office.driver(expiry, { departamentoId: among(DEPARTMENTS, n) }));
    return { status: 201 };
  },
  renew: ({ person, expiry, before }) =>
    admin('PUT', person.managed, card(3, expiry, { vigenteDesde: before })),
  addLicense: ({ person, expiry }) => admin('POST', `/api/users/${person.id}/licenses`, card(4, expiry)),
  claimLicense: ({ person, expiry }) => person.call('PUT', person.own, card(3, expiry)),
  enter: (step) =>
    admin('POST', `/api/users/${step.person.id}/papers`, { ...paper(step), vigenteDesde: step.before }),
  claim: (step) => step.person.call('POST', '/api/me/papers', paper(step)),
  accept: settle('accept'),
  reject: settle('reject'),
  async undo({ person }) {
    const path = `/api/users/${person.id}/license-history`;
    return admin('POST', `${path}/${(await latest(path, 'entradas')).id}/undo`, { motivo: 'Error' });
  },
  hold: ({ person, before, day, n }) =>
    admin('POST', `/api/users/${person.id}/holds`, {
      motivo: 'Choque',
      desde: before,
      hasta: addDays(day, n),
    }),
  async lift({ person }) {
    const hold = await latest(`/api/users/${person.id}/holds`, 'suspensiones');
    return hold && admin('DELETE', `/api/users/${person.id}/holds/${hold.id}`);
  },
  waive: ({ person, day, n }) =>
    admin('POST', `/api/users/${person.id}/waivers`, {
      papelTipo: kinds[0].id,
      motivo: 'Cita',
      hasta: addDays(day, n),
    }),
  move: ({ person, n }) => change(person, { departamentoId: among(DEPARTMENTS, n) }),
  moveHimself: ({ person, n }) => person.call('PATCH', '/api/me', { departamentoId: among(DEPARTMENTS, n) }),
  giveJob: ({ person, n }) => change(person, { puestoId: among(jobs, n).id }),
  leaveOrReturn: ({ person, n }) => change(person, { deshabilitado: n % 3 === 0 }),
  require: ({ day, n }) =>
    admin('POST', '/api/requirements', {
      ...(n % 4
        ? { papelTipo: among(kinds, n).id, puestoId: jobs[0].id }
        : { licenciaTipos: [4], departamentoId: 9 }),
      ...{ bloquea: n % 3 > 0, desde: addDays(day, n % 5) },
    }),
  async endRequirement() {
    const requirement = await latest('/api/requirements', 'requisitos');
    return requirement && admin('DELETE', `/api/requirements/${requirement.id}`);
  },
};

const step = fc.record({
  act: fc.constantFrom(...Object.keys(ACTS), 'renew', 'enter'),
  who: fc.nat(99),
  n: fc.nat(15),
  lasts: fc.integer({ min: -3, max: 60 }),
  // Either side of Guatemala's midnight, and of UTC's.
  time: fc.constantFrom('00:01', '12:00', '18:01', '23:58'),
});

beforeAll(async () => {
  kinds.push(await desk.addKind(), await desk.addKind({ diasAviso: 5 }));
  jobs.push(await desk.addJob(), await desk.addJob());
  for (let n = 0; n < 6; n++) await ACTS.hire({ n, expiry: addDays(TODAY, 15 * n) });

  const steps = fc
    .sample(step, { seed: SEED, numRuns: 3 * DAYS, unbiased: true })
    .map((one, at) => ({ ...one, day: addDays(TODAY, 1 + Math.floor(at / 3)) }))
    .sort((a, b) => (a.day + a.time).localeCompare(b.day + b.time));
  const done = new Set();
  for (const { act, who, n, lasts, day, time } of steps) {
    if (Date.parse(`${day}T${time}-06:00`) > Date.now()) clock.set(`${day}T${time}-06:00`);
    const [person, expiry, before] = [among(people, who), addDays(day, lasts), addDays(day, -(n % 4))];
    const answer = await ACTS[act]({ person, n, day, expiry, before });
    if (answer?.status < 300) done.add(act);
  }
  expect([...done].sort()).toEqual(Object.keys(ACTS).sort());
}, 240_000);
beforeEach(() => goTo(addDays(END, 1)));

const days = fc.sample(fc.integer({ min: 0, max: DAYS + 30 }), { seed: SEED, numRuns: 6, unbiased: true });

test.each([-1, ...days, DAYS + 1].map((n) => addDays(TODAY, n)))(
  'on %s the matrix, the pack and each statement say what each person’s eligibility says',
  async (day) => {
    const rows = await matrixOf(office.key, `fecha=${day}&includeDisabled=true&limit=7`);
    for (const person of people) {
      const { registro_desde, fecha, licencias, ...answer } = await office.eligibilityOf(person, day);
      delete answer.lapsos;
      const row = rows.find(({ usuario_id }) => usuario_id === person.id);
      if (fecha < registro_desde) expect(row).toBeUndefined();
      else expect(row).toMatchObject(answer);
      const isValid = ({ estado }) => ['vigente', 'por_vencer'].includes(estado);
      if (row)
        expect(row.licencias.filter(isValid).length).toBe(licencias.filter(({ vigente }) => vigente).length);
      const { body } = await admin('GET', `/api/users/${person.id}/statement?fecha=${day}`);
      expect(['good', 'warn'].includes(body.tono)).toBe(answer.puede_conducir);
    }

    for (const [manager, department] of [
      [office.boss, 5],
      [office.otherBoss, 6],
    ]) {
      const hers = rows.filter(({ departamento_id }) => departamento_id === department);
      const { files, read } = await packOf(office, manager, `fecha=${day}&includeDisabled=true`);
      const printed = [
        ...read('constancias.html').matchAll(/<article id="p(\d+)"[^]*?class="finding (\w+)"/g),
      ];
      expect(printed.map(([, id, tone]) => [Number(id), ['good', 'warn'].includes(tone)])).toEqual(
        hers.map((row) => [row.usuario_id, row.puede_conducir]),
      );
      expect(
        rowsOfWorkbook(files['matriz.xlsx']).map((row) => row['Puede conducir'].text.startsWith('Sí')),
      ).toEqual(hers.map((row) => row.puede_conducir));
    }
  },
);

test('each month’s figures are the sums of its days’ matrices', async () => {
  const counted = [];
  for (let day = '2031-03-01'; day <= addDays(END, 1); day = addDays(day, 1)) {
    const rows = await matrixOf(office.key, `fecha=${day}&estado=no_puede,incompleto,por_vencer,al_dia`);
    counted.push(...rows.map((row) => ({ ...row, day })));
  }
  expect(Object.keys(tally(counted.map(({ estado }) => estado)))).toHaveLength(4);

  const hasLapsed = (causes) => causes.some(({ causa }) => causa === 'vencido');
  for (const month of ['2031-03', '2031-04', '2031-05']) {
    const { total, departamentos, hasta } = (await admin('GET', `/api/reports/monthly?mes=${month}`)).body;
    expect(departamentos.map(({ departamento_id }) => departamento_id).sort()).toEqual(DEPARTMENTS);
    for (const { departamento_id: id, cifras } of [{ cifras: total }, ...departamentos]) {
      const rows = counted.filter(
        (row) => row.day.startsWith(month) && (id ?? row.departamento_id) === row.departamento_id,
      );
      const able = rows.filter((row) => row.puede_conducir);
      const atEnd = (some) => some.filter(({ day }) => day === hasta).length;
      expect(cifras.meses.at(-1)).toMatchObject({
        ...{ mes: month, desde: rows[0].day, dias_persona: rows.length, dias_podian: able.length },
        ...{ personas: atEnd(rows), podian: atEnd(able) },
      });
      expect(cifras.vencidos.dias_sin_conducir).toBe(
        rows.filter((row) => hasLapsed(row.impedimentos)).length,
      );
    }
  }
});
