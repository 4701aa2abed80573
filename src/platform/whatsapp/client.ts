// Calls Meta's Cloud API. Each call rejects with a `WhatsappFailure`.
import { z } from 'zod';
import type { WhatsappSettings } from '../config/whatsapp.js';
import { codeOf, messageOf } from '../errors.js';
import { SECOND } from '../timing.js';
import { failureOfCode, WhatsappFailure } from './causes.js';

export const ANSWER_TIME = 20 * SECOND;
export const LANGUAGE = 'es';

/** Free text is allowed only within 24 hours of the person's last message. */
export type WhatsappMessage = { text: string } | { template: string; values: string[] };

export interface Outgoing {
  /** Meta returns `id` and `post` in each status. `post` tells one attempt to send the message from another. */
  id: string;
  post: number;
  to: string;
  message: WhatsappMessage;
  buttonValue?: string;
}

const optionalText = z.string().optional().catch(undefined);

const errorAnswer = z.object({
  error: z.object({
    code: z.int(),
    error_subcode: z.int().optional().catch(undefined),
    message: optionalText,
    error_user_title: optionalText,
    error_user_msg: optionalText,
    error_data: z.object({ details: z.string() }).optional().catch(undefined),
  }),
});

/** With these, the request never reached Meta. After any other error it may have. */
const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT|ERR_(TLS|SSL)_.*|.*CERT.*|UNABLE_TO_.*)$/;

export async function call<T>(
  { url, token }: WhatsappSettings,
  path: string,
  answer: z.ZodType<T>,
  body?: object,
  signal?: AbortSignal,
): Promise<T> {
  const limit = new AbortController();
  const giveUp = (): void => limit.abort(new Error('No answer in time'));
  const timer = setTimeout(giveUp, ANSWER_TIME);
  signal?.addEventListener('abort', giveUp);
  try {
    const response = await fetch(`${url}/${path}`, {
      method: body ? 'POST' : 'GET',
      headers: { Authorization: `Bearer ${token}`, ...(body && { 'Content-Type': 'application/json' }) },
      body: JSON.stringify(body),
      redirect: 'manual',
      signal: limit.signal,
    });
    const json: unknown = await response.json().catch(() => undefined);
    const error = errorAnswer.safeParse(json).data?.error;
    if (error) {
      const words = [error.message, error.error_user_title, error.error_user_msg, error.error_data?.details];
      throw failureOfCode(error, words.filter(Boolean).join(': '));
    }
    const parsed = answer.safeParse(json);
    if (response.ok && parsed.success) return parsed.data;
    // A proxy that answers 4xx did not pass the request on. After a 5xx or a broken 200, Meta may have the message.
    const refused = !response.ok && response.status < 500;
    throw new WhatsappFailure(
      refused ? 'connection' : 'no_answer',
      `HTTP ${response.status}, with no answer of Meta's`,
    );
  } catch (error) {
    if (error instanceof WhatsappFailure) throw error;
    const cause = (error as Error).cause ?? error;
    const code = codeOf(cause);
    throw new WhatsappFailure(
      NEVER_CONNECTED.test(code ?? '') ? 'connection' : 'no_answer',
      code ?? messageOf(cause),
    );
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', giveUp);
  }
}

/** Meta refuses a value that is empty, or holds a line break, a tab or a run of spaces. */
const parameter = (value: string): object => ({
  type: 'text',
  text: value.replace(/\s+/g, ' ').trim() || '-',
});

function contentOf({ message, buttonValue }: Outgoing): object {
  if ('text' in message) return { type: 'text', text: { body: message.text } };
  const { template: name, values } = message;
  const components: object[] = [{ type: 'body', parameters: values.map(parameter) }];
  if (buttonValue)
    components.push({ type: 'button', sub_type: 'url', index: '0', parameters: [parameter(buttonValue)] });
  return { type: 'template', template: { name, language: { code: LANGUAGE }, components } };
}

const accepted = z.object({
  messages: z.array(z.object({ id: z.string() })).min(1),
  contacts: z.array(z.object({ wa_id: optionalText, user_id: optionalText })).catch([]),
});

/** Resolves when Meta has accepted the message, to the ids by which Meta knows the recipient. */
export async function sendMessage(
  settings: WhatsappSettings,
  outgoing: Outgoing,
  signal?: AbortSignal,
): Promise<string[]> {
  const { id, post, to } = outgoing;
  const body = {
    messaging_product: 'whatsapp',
    to,
    biz_opaque_callback_data: `${id}.${post}`,
    ...contentOf(outgoing),
  };
  const { contacts } = await call(settings, `${settings.phoneId}/messages`, accepted, body, signal);
  return contacts.flatMap(({ wa_id, user_id }) => [wa_id ?? [], user_id ?? []].flat());
}
