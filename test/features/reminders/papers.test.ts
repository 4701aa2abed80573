import { afterEach, expect, test } from '@jest/globals';
import { inDays, usePaperMessages } from '../../support/paper-messages.js';
import { until } from '../../support/until.js';

const { office, desk, hire, settle, reach, linkFor, open, send } = usePaperMessages();

const mailsTo = ({ email }) => office.inbox(email, /por entregar/);
const chatsTo = ({ number }) =>
  office.meta.to(number).filter(({ template }) => template === 'papeles_pendientes');
const countsOf = async (person) => [(await mailsTo(person)).length, chatsTo(person).length];
const template = () => office.meta.templates.get('papeles_pendientes');

afterEach(() => office.meta.approveAll());

const doctor = async () => (await office.command(['doctor'], { env: office.meta.env })).stdout;

test('the doctor asks for the templates about papers only once a kind is told to people, and only warns', async () => {
  template().status = 'PENDING';
  await desk.addKind({ avisarPersona: false });
  expect(await doctor()).toContain('Every template in use is approved');
  await desk.addKind();
  expect(await doctor()).toMatch(/warn +whatsapp +The template papeles_pendientes is PENDING/);
});

test('one message a week names what is missing, expired or due, and nothing that is not for him to know or do', async () => {
  const luis = await hire();
  await luis.needs({ nombre: 'Manejo defensivo' }, { bloquea: false });
  await desk.enter(luis, await luis.needs({ nombre: 'Tarjeta de salud' }), inDays(-3), {
    papelNumero: '2456789010501',
  });
  await desk.enter(luis, await desk.addKind({ nombre: 'Examen de la vista' }), inDays(30));
  await desk.waive(luis, await luis.needs({ nombre: 'Tarjeta de pulmones' }), inDays(40));
  await desk.enter(luis, await luis.needs({ nombre: 'Vigente' }), inDays(300));
  await luis.needs({ nombre: 'Antidoping', avisarPersona: false });
  await send(await linkFor(luis), await luis.needs({ nombre: 'Enviado' }), {
    papelFechaVencimiento: inDays(90),
  });
  await desk.hold(luis, { motivo: 'Accidente' });
  await settle();
  await reach(7, { hour: '07' });
  expect(await countsOf(luis)).toEqual([0, 0]);

  await reach(7);
  const [[mail], [chat]] = [await mailsTo(luis), chatsTo(luis)];
  const named = [
    'Tarjeta de salud: venció el 08/03/2031',
    'Manejo defensivo: falta',
    'Examen de la vista: vence el 10/04/2031',
    'Tarjeta de pulmones: falta, con dispensa hasta el 20/04/2031',
  ];
  expect([mail.subject, chat.text]).toEqual([
    'Tiene 4 papeles por entregar o renovar',
    expect.stringContaining(named.join('. ')),
  ]);
  for (const line of named) expect(mail.text).toContain(line);
  expect(mail.text + mail.html + chat.text).not.toMatch(
    /Vigente|Antidoping|Enviado|Accidente|uspensi|oficina|Clínica|245678/,
  );

  const short = await fetch(`${office.url}/p/${chat.button.url.split('/p/')[1]}`, { redirect: 'manual' });
  const token = short.headers.get('Location').replace('../account/papers#token=', '');
  const mailed = /\/account\/papers#token=(\S+)/.exec(mail.text)[1];
  expect([(await open(token)).status, (await open(mailed)).status]).toEqual([200, 200]);
  expect(JSON.stringify(office.logs)).not.toContain(token);

  await luis.needs();
  await settle();
  await reach(13);
  expect(await countsOf(luis)).toEqual([1, 1]);
  await reach(14);
  expect(await countsOf(luis)).toEqual([2, 2]);

  await reach(25);
  // A worker cleans up as it starts, which takes a spent message of another kind.
  await office.sql(`INSERT INTO messages (user_id, kind, state, queued_at, next_attempt_at, finished_at)
    VALUES (${luis.id}, 'digest', 'sent', '2031-03-01', '2031-03-01', '2031-03-01')`);
  const cleaner = await office.start(office.meta.env, { api: false, worker: true });
  await until(
    'the cleanup',
    async () => (await office.count(`messages WHERE kind = 'digest' AND user_id = ${luis.id}`)) === 0,
  );
  await cleaner.stop();
  const kept = (await office.messagesOf(luis)).filter(({ tipo }) => tipo === 'papers');
  expect(kept.map(({ estado }) => estado)).toEqual(Array(6).fill('enviado'));
});

test('a new requirement sends nothing that day, and two workers then tell each person once, over a week', async () => {
  const [job, people] = [await desk.addJob(), []];
  for (let count = 0; count < 8; count += 1) people.push(await hire({ job, aceptaWhatsapp: false }));
  const second = await office.start(office.meta.env, { api: false, worker: true });
  await people[0].needs();
  await office.admin.call('PATCH', `/api/users/${people[7].id}`, { deshabilitado: true });
  await settle();
  const told = async () => (await Promise.all(people.map(mailsTo))).map(({ length }) => length);
  for (let day = 0; day <= 7; day += 1) {
    if (day > 0) await reach(day);
    expect((await told()).filter(Boolean)).toHaveLength(day);
  }
  expect(await told()).toEqual([1, 1, 1, 1, 1, 1, 1, 0]);
  await second.stop();
});

test('a worker that dies while it queues leaves the message owed, and it then leaves once', async () => {
  const luis = await hire();
  await luis.needs();
  await settle();
  // The worker stops between adding the messages and noting the day.
  await office.sql(`
    CREATE SEQUENCE deaths;
    CREATE FUNCTION die_once() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      IF nextval('deaths') = 1 THEN PERFORM pg_terminate_backend(pg_backend_pid()); PERFORM pg_sleep(1); END IF;
      RETURN NEW;
    END $$;
    CREATE TRIGGER die BEFORE UPDATE OF noticed_on ON standings FOR EACH ROW EXECUTE FUNCTION die_once()`);
  await reach(7);
  expect([await countsOf(luis), await office.sql('SELECT last_value::int FROM deaths')]).toEqual([
    [1, 1],
    [{ last_value: 2 }],
  ]);
  await office.sql('DROP FUNCTION die_once CASCADE');
});

test('the last day of papers that would bar him brings one more message, for all of them', async () => {
  const luis = await hire();
  for (const nombre of ['Seguro', 'Carné']) await desk.enter(luis, await luis.needs({ nombre }), inDays(9));
  await settle();
  await reach(7);
  await reach(9);
  await reach(10);
  const mails = await mailsTo(luis);
  expect(mails.map(({ subject }) => subject)).toEqual([
    'Tiene 2 papeles por entregar o renovar',
    'Último día: tiene 2 papeles por entregar o renovar',
  ]);
  expect([mails[1].text.match(/desde mañana/g).length, chatsTo(luis).length]).toEqual([2, 2]);
});

test('many long names are all in the mail, and as many as fit in the chat', async () => {
  const luis = await hire({ usuarioNombre: 'M'.repeat(50) });
  for (let count = 10; count < 24; count += 1)
    await luis.needs({ nombre: `Constancia ${count} ${'x'.repeat(36)}` });
  await settle();
  await reach(7);
  const [[mail], [{ text }]] = [await mailsTo(luis), chatsTo(luis)];
  expect(mail.text.match(/Constancia/g)).toHaveLength(14);
  expect(text).toMatch(/tiene 14 papeles.*x: falta\. Y 4 más\. Toque/);
  expect(
    template().text.replace(/{{\d}}/g, '').length + 100 + 100 + '999 papeles'.length + 600,
  ).toBeLessThanOrEqual(1024);
});

test('while its template awaits approval it holds up nothing, does not pile up, and is written when it leaves', async () => {
  template().status = 'PENDING';
  const [luis, mario] = [await hire({ licenseExpiry: inDays(44) }), await hire()];
  const [first, only] = [await luis.needs({ nombre: 'Primero' }), await mario.needs()];
  await luis.needs({ nombre: 'Segundo' });
  await settle();
  await reach(7, { held: 2 });
  await reach(14, { held: 2 });
  expect((await office.chat(luis)).template).toBe('licencia_por_vencer');
  await until('the second mail', async () => (await mailsTo(luis)).length === 2);
  const waiting = (await office.messagesOf(luis)).filter(({ estado }) => estado === 'en_cola');
  expect(waiting).toMatchObject([{ tipo: 'papers', canal: 'whatsapp' }]);

  await desk.enter(luis, first, inDays(300));
  await desk.enter(mario, only, inDays(300));
  template().status = 'APPROVED';
  await reach(19);
  expect(chatsTo(luis)).toMatchObject([
    { text: expect.stringContaining('1 papel por entregar o renovar. Segundo: falta. T') },
  ]);
  expect(chatsTo(mario)).toEqual([]);
  // It left two days ago, so this week's goes by mail alone.
  await reach(21);
  expect(await countsOf(luis)).toEqual([3, 1]);
});

test('whoever answers in the chat is pointed to the page of his papers', async () => {
  const luis = await hire();
  await luis.needs();
  await office.meta.write(luis.number, 'Aquí va mi tarjeta');
  const [, token] = /papers#token=(\S+)/.exec((await office.chat(luis)).text);
  expect((await open(token)).status).toBe(200);
});

test("under the daily limit, a license's reminder goes before the weekly message", async () => {
  const [luis, mario] = [await hire(), await hire({ licenseExpiry: inDays(90), usuarioCorreo: undefined })];
  await luis.needs();
  await settle();
  await office.stop();
  Object.assign(office, await office.start({ ...office.meta.env, WHATSAPP_DAILY_LIMIT: '1' }));
  await reach(60, { held: 1 });
  await office.chat(mario);
  expect(chatsTo(luis)).toEqual([]);
});
