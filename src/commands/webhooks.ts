// A command that prints a secret puts nothing else on standard output, so that a script can take it.
import { randomUUID } from 'node:crypto';
import {
  addEndpoint,
  type Endpoint,
  listEndpoints,
  removeEndpoint,
  requireEndpoint,
  retryEvents,
  rotateSecret,
} from '../features/webhooks/endpoints.js';
import { postEvent } from '../features/webhooks/post-event.js';
import { Refusal } from '../platform/errors.js';
import { withServices } from './run.js';

const withoutPassword = (url: string): string => url.replace(/^(\w+:\/\/[^/:@]*:)[^/@]*@/, '$1…@');

function stateOf({ disabled, paused_until: until }: Endpoint): string {
  if (disabled) return '  (disabled: it answered 410)';
  return until && until > new Date() ? `  (asked to slow down: paused until ${until.toISOString()})` : '';
}

export function addWebhook(url: string, { events }: { events?: string }): Promise<void> {
  return withServices(async (services) => {
    const { id, secret } = await addEndpoint(
      services,
      url,
      events?.split(',').map((type) => type.trim()),
    );
    console.log(secret);
    console.error(`Added endpoint ${id}. Keep its secret: it is not shown again.`);
  });
}

export function listWebhooks(): Promise<void> {
  return withServices(async ({ db }) => {
    const endpoints = await listEndpoints(db);
    if (endpoints.length === 0) console.log('There is no endpoint.');
    for (const endpoint of endpoints) {
      const { id, url, events, waiting, failed, last_error: error } = endpoint;
      console.log(`${id}  ${withoutPassword(url)}${stateOf(endpoint)}`);
      console.log(
        `   ${events?.join(', ') ?? 'all events'}; ${waiting} waiting, ${failed} failed${error ? `; latest error: ${error}` : ''}`,
      );
    }
  });
}

export function removeWebhook(name: string): Promise<void> {
  return withServices(async ({ db }) => {
    const { id } = await requireEndpoint(db, name);
    await removeEndpoint(db, id);
    console.log(`Removed endpoint ${id}, and the events that it was owed`);
  });
}

export function testWebhook(name: string): Promise<void> {
  return withServices(async ({ db, seal }) => {
    const event = { id: randomUUID(), type: 'webhook.test', occurred_at: new Date(), data: {} };
    const { status, error } = await postEvent(seal, await requireEndpoint(db, name), event);
    if (error) throw new Refusal(`The endpoint did not take the event: ${error}`);
    console.log(`The endpoint answered ${status}`);
  });
}

export function retryWebhooks(name: string | undefined): Promise<void> {
  return withServices(async ({ db }) => {
    const id = name === undefined ? null : (await requireEndpoint(db, name)).id;
    console.log(`Queued again: ${await retryEvents(db, id)}`);
  });
}

export function rotateWebhookSecret(name: string): Promise<void> {
  return withServices(async (services) => {
    console.log(await rotateSecret(services, (await requireEndpoint(services.db, name)).id));
    console.error('For 24 hours, events are signed with the old secret too.');
  });
}
