// The other journeys begin in an office with licenses alone. This is the one that `npm run demo` starts.
import assert from 'node:assert/strict';
import { type Demo, startDemo } from '../../../scripts/demo/demo.js';
import type { Schemas } from '../../../src/contract/types.js';
import { addDays, addMonths } from '../../../src/platform/calendar.js';
import { withCleanup } from '../../support/scratch.js';
import { check } from '../../support/check.js';
import { type Office, openOffice } from './office.js';
import { inDays } from './stage.js';

type People = Schemas['UserPage']['usuarios'];

const distinct = (values: string[]): string[] => [...new Set(values)].sort();

async function readEach<T>(office: Office, people: People, path: string): Promise<T[]> {
  const answers: T[] = [];
  for (const { usuario_id: id } of people) answers.push(await office.call('GET', `/users/${id}/${path}`));
  return answers;
}

async function checkToday(office: Office, people: People): Promise<void> {
  const withJobs = people.filter((user) => user.puesto_id && !user.deshabilitado);
  const answers = await readEach<Schemas['Eligibility']>(office, withJobs, 'eligibility');

  assert.ok(answers.filter((one) => one.puede_conducir).length > 0.65 * answers.length);
  assert.deepEqual(distinct(answers.flatMap((one) => one.papeles.map(({ estado }) => estado))), [
    'falta',
    'por_vencer',
    'sin_fecha',
    'vencido',
    'vigente',
  ]);
  const causes = answers.flatMap((one) => [...one.impedimentos, ...one.advertencias]);
  for (const wanted of ['suspension', 'dispensa'])
    assert.ok(
      causes.some(({ causa }) => causa === wanted),
      wanted,
    );
  const { revisiones } = await office.call<Schemas['ReviewPage']>('GET', '/reviews?papeles=true');
  const files = revisiones.flatMap(({ papel_id, archivos = [] }) =>
    papel_id ? archivos.map(({ formato }) => formato).join() : [],
  );
  assert.deepEqual(files, ['png,png', 'pdf']);
}

async function checkPastDays(office: Office, people: People): Promise<void> {
  const on = (days: number): Promise<Schemas['Eligibility'][]> =>
    readEach(office, people, `eligibility?fecha=${inDays(days)}`);
  const [early, late] = [await on(-390), await on(-60)];
  const able = (answers: Schemas['Eligibility'][]): number =>
    answers.filter((one) => one.puede_conducir).length;
  assert.ok(able(early) > 0.6 * people.length, `${able(early)} could drive a year ago`);
  assert.ok(able(late) > able(early) + 20);

  const changes = early.flatMap((then, at) => {
    const now = late[at]!;
    if (then.motivo === 'sin_registro') return now.puede_conducir ? 'joined' : [];
    if (now.impedimentos.some(({ causa }) => causa === 'de_baja')) return 'left';
    return then.departamento_id === now.departamento_id ? [] : 'moved';
  });
  assert.deepEqual(distinct(changes), ['joined', 'left', 'moved']);

  const rider = people.find((user) => user.codigo_empleado === '00446')!;
  const lapse = (await office.call<Schemas['Eligibility']>('GET', `/users/${rider.usuario_id}/eligibility`))
    .lapsos[0]!;
  const [truck, motorcycle] = await Promise.all(
    [1, 4].map((type) =>
      office.call<Schemas['Eligibility']>(
        'GET',
        `/users/${rider.usuario_id}/eligibility?fecha=${addDays(lapse.desde, 10)}&licenciaTipo=${type}`,
      ),
    ),
  );
  assert.deepEqual([truck?.motivo, motorcycle?.motivo], ['vencida', 'vigente']);
}

async function checkYear(office: Office, people: People): Promise<void> {
  const calls = (await readEach<Schemas['CallPage']>(office, people, 'calls')).flatMap((one) => one.llamadas);
  const entries = [
    ...(await readEach<Schemas['LicenseHistoryPage']>(office, people, 'license-history')),
    ...(await readEach<Schemas['PaperHistoryPage']>(office, people, 'paper-history')),
  ].flatMap((page): (Schemas['LicenseEntry'] | Schemas['PaperEntry'])[] => page.entradas);
  const renewals = entries.filter(({ cambio }) => cambio === 'renovada');
  for (let back = 1; back <= 12; back++) {
    const month = addMonths(inDays(0), -back).slice(0, 7);
    assert.ok(
      calls.some(({ fecha }) => fecha.startsWith(month)),
      `a call in ${month}`,
    );
    assert.ok(
      renewals.some(({ registrada }) => registrada.fecha.startsWith(month)),
      `a renewal in ${month}`,
    );
  }
  assert.equal(distinct(calls.map(({ resultado }) => resultado)).length, 4);
  assert.deepEqual(distinct(renewals.map(({ estado }) => estado)), ['aceptada', 'por_revisar', 'rechazada']);
  const accepted = renewals.filter(({ estado }) => estado === 'aceptada');
  assert.deepEqual(
    distinct(accepted.flatMap(({ archivos = [] }) => archivos.map(({ formato }) => formato))),
    ['pdf', 'png'],
  );

  const holds = (await readEach<Schemas['HoldList']>(office, people, 'holds')).flatMap(
    (one) => one.suspensiones,
  );
  const ends = holds.map(({ activa, levantada }) => (activa ? 'in force' : levantada ? 'lifted' : 'ended'));
  assert.deepEqual(distinct(ends), ['ended', 'in force', 'lifted']);
  const waivers = await readEach<Schemas['WaiverList']>(
    office,
    people.filter((user) => user.puesto_id),
    'waivers',
  );
  assert.ok(waivers.some(({ dispensas }) => dispensas.some(({ activa }) => !activa)));
}

function checkInbox({ smtp, whatsapp }: Demo): void {
  const texts = [
    ...smtp.deliveries.map(({ raw }) => String(raw)),
    ...whatsapp.messages.map(({ text }) => text),
  ];
  assert.ok(texts.some((text) => text.includes('Active su cuenta')));
  // Only the past has rejections.
  assert.deepEqual(
    texts.filter((text) => /no (se )?acept/i.test(text)),
    [],
  );
}

export function checkDemoPapers(): Promise<void> {
  return withCleanup(async (cleanup) => {
    const demo = await startDemo(cleanup, {}, { hasPapers: true });
    const office = await openOffice(demo.url, demo.visitors);
    const { usuarios } = await office.call<Schemas['UserPage']>(
      'GET',
      '/users?limit=500&includeDisabled=true',
    );
    await check('the demo has papers in every state, and most of its drivers may drive', () =>
      checkToday(office, usuarios),
    );
    await check('its past days have lapses, and people who have since joined, moved or left', () =>
      checkPastDays(office, usuarios),
    );
    await check('each of its last twelve months has renewals and calls, and holds have come and gone', () =>
      checkYear(office, usuarios),
    );
    await check('its inbox has nothing from the past', () => checkInbox(demo));
  });
}
