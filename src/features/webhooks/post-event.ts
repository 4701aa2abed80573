import { createHmac } from 'node:crypto';
import http, { type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import https from 'node:https';
import { messageOf } from '../../platform/errors.js';
import type { Seal } from '../../platform/seal.js';
import { SECOND } from '../../platform/timing.js';
import { WEBHOOK_SECRET, type Endpoint } from './endpoints.js';

export const ANSWER_TIME = 15 * SECOND;

export interface Event {
  id: string;
  type: string;
  occurred_at: Date;
  data: unknown;
}

/** A `status` of 0 is no answer. `error` is absent when the endpoint took the event. */
export interface Answer {
  status: number;
  error?: string;
  retryAfter?: string;
}

async function signatures(seal: Seal, endpoint: Endpoint, signed: string): Promise<string> {
  const overlapping = endpoint.old_secret_until && endpoint.old_secret_until > new Date();
  const sealed = [endpoint.secret, ...(overlapping && endpoint.old_secret ? [endpoint.old_secret] : [])];
  const keys = await Promise.all(sealed.map((secret) => seal.open(secret, WEBHOOK_SECRET)));
  return keys.map((key) => `v1,${createHmac('sha256', key).update(signed).digest('base64')}`).join(' ');
}

/** Not `fetch`, which refuses some ports and an address with a password in it. */
function post(
  url: string,
  headers: OutgoingHttpHeaders,
  body: string,
  signal?: AbortSignal,
): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const request = (url.startsWith('https:') ? https : http).request(url, {
      method: 'POST',
      headers,
      signal,
    });
    const timeout = setTimeout(
      () => request.destroy(new Error(`No answer in ${ANSWER_TIME / SECOND} seconds`)),
      ANSWER_TIME,
    );
    request.on('error', reject).on('close', () => clearTimeout(timeout));
    request.on('response', (response) => resolve(response.on('error', () => undefined).resume()));
    request.end(body);
  });
}

/** One try, signed as Standard Webhooks says. A redirect is a failure. */
export async function postEvent(
  seal: Seal,
  endpoint: Endpoint,
  event: Event,
  signal?: AbortSignal,
): Promise<Answer> {
  const body = JSON.stringify({ type: event.type, timestamp: event.occurred_at, data: event.data });
  const [id, timestamp] = [`msg_${event.id.replaceAll('-', '')}`, Math.floor(Date.now() / SECOND)];
  try {
    const headers = {
      'Content-Type': 'application/json',
      'User-Agent': 'registro-api',
      'webhook-id': id,
      'webhook-timestamp': timestamp,
      'webhook-signature': await signatures(seal, endpoint, `${id}.${timestamp}.${body}`),
    };
    const response = await post(endpoint.url, headers, body, signal);
    const status = response.statusCode ?? 0;
    if (status >= 200 && status < 300) return { status };
    return {
      status,
      retryAfter: response.headers['retry-after'],
      error: `HTTP ${status}${status >= 300 && status < 400 ? '; redirects are not followed' : ''}`,
    };
  } catch (error) {
    return { status: 0, error: messageOf(error) };
  }
}
