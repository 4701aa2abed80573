import assert from 'node:assert/strict';
import { Webhook } from 'standardwebhooks';
import { startReceiver } from '../../../support/receiver.js';
import { until } from '../../../support/until.js';

/** All but `user.registered`, of which the import that is under way makes hundreds. */
const EVENTS =
  'user.updated,user.disabled,user.deleted,license.expired,license.renewed,license.confirmed,mail.failed';

export async function owedEvents({ site, admin, settled }) {
  const { id, email } = await site.signUp('evento');
  await site.mail(email, /Confirme/);
  const change = (body) => site.call(200, `PATCH /api/users/${id}`, { ...admin, body });
  const [chosen, all] = [await startReceiver(site.cleanup), await startReceiver(site.cleanup)];
  const oldSecret = (await site.command(`webhooks add ${chosen.url} --events ${EVENTS}`)).trim();
  const newSecret = (await site.command(`webhooks rotate ${chosen.url}`)).trim();
  await site.command(`webhooks add ${all.url}`);

  await change({ usuarioNombre: 'Entregado' });
  await until('an event that is taken', () => chosen.requests.length === 1);
  chosen.answer = (response) => response.writeHead(500).end();
  await change({ usuarioNombre: 'Debido' });
  await change({ deshabilitado: true });
  const refused = () =>
    new Map(chosen.requests.slice(1).map(({ headers, body }) => [headers['webhook-id'], body]));
  const owed = await until('two events that are refused', () => refused().size === 2 && refused());

  const delivered = () =>
    until(
      'the events',
      async () => (await site.command('webhooks list')).match(/ 0 waiting, 0 failed/g)?.length === 2,
    );

  settled('owed events arrive once, as they were, signed with both secrets', async () => {
    const taken = [];
    chosen.answer = (response, request) => taken.push(request) && response.end();
    await site.command('webhooks retry');
    await delivered();
    assert.deepEqual(
      taken.map(({ headers, body }) => [headers['webhook-id'], body]).sort(),
      [...owed].sort(),
    );
    for (const { body, headers } of taken)
      for (const secret of [oldSecret, newSecret]) new Webhook(secret).verify(body, headers);
  });
  settled('the upgrade itself makes no event', () => {
    // Only what happened since the endpoint was added: to this story's person, and to those who came later.
    const others = all.requests
      .map(({ body }) => JSON.parse(body))
      .filter(({ data }) => !(data.usuario_id >= id));
    assert.deepEqual(others, []);
  });
  settled("nobody's first standing is announced as a change", async () => {
    // Hoy judges whomever the worker has not reached yet.
    await site.call(200, 'GET /api/work', admin);
    await delivered();
    const types = all.requests.map(({ body }) => JSON.parse(body).type);
    assert.ok(types.includes('user.updated'));
    assert.deepEqual(
      types.filter((type) => /^(eligibility|paper)\./.test(type)),
      [],
    );
  });
}
