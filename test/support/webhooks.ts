import { Webhook } from 'standardwebhooks';
import { document, offSchema } from './contract.js';
import { startReceiver } from './receiver.js';
import { until } from './until.js';

/** Adds a receiver as an endpoint. Each event that it shows has passed the standard's library and the YAML. */
export async function addReceiver(world, ...flags) {
  const receiver = await startReceiver(world.cleanup);
  const secret = (await world.command(['webhooks', 'add', `${receiver.url}/in`, ...flags])).stdout.trim();
  function read({ headers, body }) {
    const event = JSON.parse(body);
    // `verify` would refuse the time of an event that came before the test moved its clock.
    const signature = new Webhook(secret).sign(
      headers['webhook-id'],
      new Date(headers['webhook-timestamp'] * 1000),
      body,
    );
    expect(headers['webhook-signature'].split(' ')).toContain(signature);
    expect(
      offSchema(document.webhooks[event.type].post.requestBody.content['application/json'].schema, event),
    ).toBeUndefined();
    return { id: headers['webhook-id'], ...event };
  }
  // Each request is checked once, however often a test looks.
  const checked = new WeakMap();
  const eventOf = (request) => checked.get(request) ?? checked.set(request, read(request)).get(request);
  const events = (type) => receiver.requests.map(eventOf).filter((event) => !type || event.type === type);
  return Object.assign(receiver, {
    secret,
    events,
    event: (type, nth = 1) => until(`${type} ${nth}`, () => events(type)[nth - 1]),
  });
}

export const delivered = (world) =>
  until('the events', async () => (await world.count('webhook_deliveries')) === 0);
