// A strict mock of Meta's Cloud API on loopback, written from its documentation. It was never compared with Meta's.
import { createHmac, randomUUID } from 'node:crypto';
import type { ServerResponse } from 'node:http';
import { submitTemplates } from '../../src/features/whatsapp/account.js';
import type { Cleanup } from '../../src/platform/cleanup.js';
import { readConfig } from '../../src/platform/config/config.js';
import { DAY, SECOND } from '../../src/platform/timing.js';
import { type Received, startReceiver } from './receiver.js';
import { must, readMessage, readTemplate, Refused, type Shown, type Template } from './whatsapp-rules.js';

const [TOKEN, PHONE_ID, ACCOUNT_ID, APP_SECRET] = ['mock-token', '1001', '2002', 'mock-app-secret'];
const TEMPLATES_A_PAGE = 3;
const BY_THE_TEST = 'Refused by the test';
/** Codes that mean that the service broke one of Meta's rules. */
const BROKEN_RULES = [100, 131008, 131047, 131048, 132000, 132005, 132018];

export interface Accepted extends Shown {
  id: string;
  at: number;
}

export interface Whatsapp {
  /** The settings that point a service at this mock. */
  env: Record<string, string>;
  /** Those in `es` by name. One in another language has any other key. */
  templates: Map<string, Template>;
  /** By name, the reason for which a template is refused when it is submitted. */
  templateRefusals: Map<string, string>;
  /** Until the account is subscribed to the app, no event is posted. */
  subscribed: boolean;
  registered: boolean;
  messages: Accepted[];
  /** Each broken rule. A test expects none. */
  violations: string[];
  /** The code with which to refuse a number, or `*` for all. */
  refusals: Map<string, number>;
  /** The number of each message that was posted, accepted or not. */
  tried: string[];
  dailyLimit: number;
  /** Awaited after a message is kept and before the sender is told so. With `'hang up'`, it never is. */
  beforeAnswer?: (message: Accepted) => unknown;
  /** The service's address, to which events are posted. */
  serviceUrl?: string;
  approveAll(): void;
  to(number: string): Accepted[];
  /** Each of these three posts a signed event, and resolves to the status of the answer. */
  post(value: object): Promise<number>;
  report(message: Accepted, status: string, code?: number): Promise<number>;
  write(number: string, text: string, more?: object): Promise<number>;
  stop(): Promise<void>;
  start(): Promise<void>;
}

export const sign = (body: string): string =>
  `sha256=${createHmac('sha256', APP_SECRET).update(body).digest('hex')}`;

/** What Meta calls a person who hides their number. */
const userIdOf = (number: string): string => `GT.${[...number.slice(1)].reverse().join('')}`;

/** Meta gives the fields that are asked for, and no other. */
const fieldsOf = (node: object, query: URLSearchParams): object =>
  Object.fromEntries(Object.entries(node).filter(([name]) => query.get('fields')?.split(',').includes(name)));

const timestamp = (): string => String(Math.floor(Date.now() / SECOND));

export async function startWhatsapp(cleanup: Cleanup): Promise<Whatsapp> {
  const server = await startReceiver(cleanup);
  const wroteAt = new Map<string, number>();

  function accept(body: string): Accepted {
    const message = readMessage(JSON.parse(body), mock.templates);
    const { to, template, text } = message;
    const now = Date.now();
    mock.tried.push(to);
    must(mock.registered, 133010, 'The account is not registered');
    const refusal = mock.refusals.get(to) ?? mock.refusals.get('*');
    must(refusal === undefined, refusal ?? 0, BY_THE_TEST);
    must(!/\d{13}/.test(text), 100, 'An identity number may not be sent');
    must(
      template ?? now - (wroteAt.get(to) ?? -Infinity) < DAY,
      131047,
      'Over 24 hours since the person wrote',
    );
    must(now - (mock.to(to).at(-1)?.at ?? -Infinity) >= 6 * SECOND, 131056, 'One message each six seconds');
    must(now - (mock.messages.at(-80)?.at ?? -Infinity) >= SECOND, 130429, 'Eighty messages a second');
    const reached = new Set(
      mock.messages.filter((one) => one.template && now - one.at < DAY).map((one) => one.to),
    );
    must(
      !template || reached.has(to) || reached.size < mock.dailyLimit,
      131048,
      'Too many people in 24 hours',
    );
    const accepted = { ...message, id: `wamid.${randomUUID()}`, at: now };
    mock.messages.push(accepted);
    return accepted;
  }

  function listTemplates(query: URLSearchParams): object {
    const first = Number(query.get('after'));
    const after = String(first + TEMPLATES_A_PAGE);
    const data = [...mock.templates.values()].slice(first, Number(after));
    const next = Number(after) < mock.templates.size ? `${server.url}/next?after=${after}` : undefined;
    return { data: data.map((template) => fieldsOf(template, query)), paging: { cursors: { after }, next } };
  }

  function addTemplate(body: string): object {
    const template = readTemplate(JSON.parse(body));
    must(!mock.templates.has(template.name), 100, 'A template of this name and language exists');
    const reason = mock.templateRefusals.get(template.name);
    const refusal = { error_subcode: 2388023, error_user_title: 'Template refused', error_user_msg: reason };
    if (reason) throw new Refused(100, BY_THE_TEST, { message: 'Invalid parameter', ...refusal });
    mock.templates.set(template.name, template);
    return { id: String(mock.templates.size), status: template.status, category: template.category };
  }

  function register(body: string): object {
    must(/^{"messaging_product":"whatsapp","pin":"\d{6}"}$/.test(body), 100, 'A PIN has six digits');
    return { success: (mock.registered = true) };
  }

  async function answer(
    response: ServerResponse,
    { path, headers, body }: Received,
  ): Promise<object | undefined> {
    const { pathname, searchParams } = new URL(path, server.url);
    must(headers.authorization === `Bearer ${TOKEN}`, 190, 'Invalid access token');
    must(!body || headers['content-type'] === 'application/json', 100, 'The body must be JSON');
    const [, id, edge = ''] = /^\/v26\.0\/([^/]+)(\/.*)?$/.exec(pathname) ?? [];
    const node = { [ACCOUNT_ID]: 'account', [PHONE_ID]: 'number' }[id ?? ''];
    if (!node) throw new Refused(100, BY_THE_TEST, { message: 'No such object', error_subcode: 33 });
    const request = `${response.req.method} ${node}${edge}`;
    switch (request) {
      case 'GET account/message_templates':
        return listTemplates(searchParams);
      case 'POST account/message_templates':
        return addTemplate(body);
      case 'GET account/subscribed_apps':
        return {
          data: mock.subscribed ? [{ whatsapp_business_api_data: { id: '3003', name: 'Flota' } }] : [],
        };
      case 'POST account/subscribed_apps':
        return { success: (mock.subscribed = true) };
      case 'GET number':
        return { id, ...fieldsOf({ status: mock.registered ? 'CONNECTED' : 'PENDING' }, searchParams) };
      case 'POST number/register':
        return register(body);
    }
    must(request === 'POST number/messages', 100, 'No such request');
    const message = accept(body);
    if ((await mock.beforeAnswer?.(message)) === 'hang up') return undefined;
    return {
      contacts: [{ input: message.to, wa_id: message.to.slice(1), user_id: userIdOf(message.to) }],
      messages: [{ id: message.id }],
    };
  }

  server.answer = async (response, request) => {
    const reply = (status: number, json: object): unknown =>
      response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(json));
    try {
      const json = await answer(response, request);
      if (json) reply(200, json);
      else response.destroy();
    } catch (error) {
      const {
        code,
        message: details,
        more,
      } = error instanceof Refused ? error : new Refused(100, String(error));
      if (BROKEN_RULES.includes(code) && details !== BY_THE_TEST) mock.violations.push(`${code} ${details}`);
      reply(code === 190 ? 401 : 400, {
        error: { message: `(#${code})`, type: 'OAuthException', code, error_data: { details }, ...more },
      });
    }
  };

  const mock: Whatsapp = {
    env: {
      WHATSAPP_URL: `${server.url}/v26.0`,
      WHATSAPP_TOKEN: TOKEN,
      WHATSAPP_PHONE_ID: PHONE_ID,
      WHATSAPP_ACCOUNT_ID: ACCOUNT_ID,
      WHATSAPP_APP_SECRET: APP_SECRET,
      WHATSAPP_VERIFY_TOKEN: 'mock-verify-token',
    },
    templates: new Map(),
    templateRefusals: new Map(),
    subscribed: false,
    registered: true,
    messages: [],
    violations: [],
    refusals: new Map(),
    tried: [],
    dailyLimit: 250,
    approveAll: () => mock.templates.forEach((template) => (template.status = 'APPROVED')),
    to: (number) => mock.messages.filter(({ to }) => to === number),
    async post(value) {
      if (!mock.subscribed) throw new Error('No app is subscribed to the account');
      const metadata = { display_phone_number: '50222220000', phone_number_id: PHONE_ID };
      const changes = [{ field: 'messages', value: { messaging_product: 'whatsapp', metadata, ...value } }];
      // Meta escapes what is not ASCII, so a signature checked against parsed JSON would not match.
      const body = JSON.stringify({
        object: 'whatsapp_business_account',
        entry: [{ id: ACCOUNT_ID, changes }],
      }).replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
      const headers = { 'Content-Type': 'application/json', 'X-Hub-Signature-256': sign(body) };
      const response = await fetch(`${mock.serviceUrl}/api/whatsapp/events`, {
        method: 'POST',
        headers,
        body,
      });
      await response.arrayBuffer();
      return response.status;
    },
    report({ id, to, callbackData }, status, code) {
      const errors = code === undefined ? undefined : [{ code, title: 'Message undeliverable' }];
      const recipient = { recipient_id: to.slice(1), recipient_user_id: userIdOf(to) };
      return mock.post({
        statuses: [
          {
            id,
            status,
            timestamp: timestamp(),
            ...recipient,
            biz_opaque_callback_data: callbackData,
            errors,
          },
        ],
      });
    },
    write(number, text, more) {
      wroteAt.set(number, Date.now());
      const sender = { from: number.slice(1), from_user_id: userIdOf(number) };
      return mock.post({
        messages: [
          {
            id: `wamid.${randomUUID()}`,
            ...sender,
            timestamp: timestamp(),
            type: 'text',
            text: { body: text },
            ...more,
          },
        ],
      });
    },
    stop: () => server.stop(),
    start: () => server.start(),
  };
  return mock;
}

/** Does what `registro whatsapp setup` and Meta's review would, for the service at `url`. */
export async function connectWhatsapp(mock: Whatsapp, url: string): Promise<void> {
  const settings = readConfig(mock.env).whatsapp;
  if (settings) await submitTemplates(settings, url);
  mock.approveAll();
  Object.assign(mock, { subscribed: true, serviceUrl: url });
}
