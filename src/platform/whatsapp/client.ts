// The three calls that the service makes to Meta's Cloud API. Each rejects with a `WhatsappFailure`.
import { z } from 'zod';
import type { WhatsappSettings } from '../config/whatsapp.js';
import { codeOf, messageOf } from '../errors.js';
import { SECOND } from '../timing.js';
import { failureOfCode, WhatsappFailure } from './causes.js';

export const ANSWER_TIME = 20 * SECOND;
export const LANGUAGE = 'es';

/** Free text is allowed only within 24 hours of the person's last message. */
export type WhatsappMessage = { text: string } | { template: string; values: string[]; buttonValue?: string };

const errorAnswer = z.object({
  error: z.object({
    code: z.int(),
    message: z.string().catch(''),
    error_data: z.object({ details: z.string() }).optional().catch(undefined),
  }),
});

/** With these, the request never reached Meta. After any other error it may have. */
const NEVER_CONNECTED =
  /^(ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|UND_ERR_CONNECT_TIMEOUT|ERR_(TLS|SSL)_.*|.*CERT.*|UNABLE_TO_.*)$/;

async function call<T>(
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
    if (error)
      throw failureOfCode(error.code, [error.message, error.error_data?.details].filter(Boolean).join(': '));
    const parsed = answer.safeParse(json);
    if (response.ok && parsed.success) return parsed.data;
    // A proxy's 4xx passed nothing on. Behind its 5xx, or a broken 200, Meta may have taken the message.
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

function contentOf(message: WhatsappMessage): object {
  if ('text' in message) return { type: 'text', text: { body: message.text } };
  const { template: name, values, buttonValue } = message;
  const components: object[] = [{ type: 'body', parameters: values.map(parameter) }];
  if (buttonValue)
    components.push({ type: 'button', sub_type: 'url', index: '0', parameters: [parameter(buttonValue)] });
  return { type: 'template', template: { name, language: { code: LANGUAGE }, components } };
}

const accepted = z.object({
  messages: z.array(z.object({ id: z.string() })).min(1),
  contacts: z.array(z.object({ wa_id: z.string().optional() })).catch([]),
});

/** Resolves when Meta has accepted it, with what Meta calls the recipient. `id` comes back in each status. */
export async function sendMessage(
  settings: WhatsappSettings,
  { id, to, message }: { id: string; to: string; message: WhatsappMessage },
  signal?: AbortSignal,
): Promise<string[]> {
  const body = { messaging_product: 'whatsapp', to, biz_opaque_callback_data: id, ...contentOf(message) };
  const { contacts } = await call(settings, `${settings.phoneId}/messages`, accepted, body, signal);
  return contacts.flatMap(({ wa_id }) => wa_id ?? []);
}

const review = z.object({ status: z.string(), category: z.string() });
const templatePage = z.object({
  data: z.array(review.extend({ name: z.string() })),
  paging: z
    .object({ next: z.string().optional(), cursors: z.object({ after: z.string() }).optional() })
    .optional(),
});

export type TemplateReview = z.infer<typeof review>;

/** By name. Later pages are asked of the same base, so that the token never follows an address in an answer. */
export async function listTemplates(settings: WhatsappSettings): Promise<Map<string, TemplateReview>> {
  const found = new Map<string, TemplateReview>();
  const query = new URLSearchParams({ fields: 'name,status,category' });
  for (;;) {
    const { data, paging } = await call(
      settings,
      `${settings.accountId}/message_templates?${query.toString()}`,
      templatePage,
    );
    for (const { name, ...state } of data) found.set(name, state);
    const after = paging?.next && (paging.cursors?.after ?? new URL(paging.next).searchParams.get('after'));
    if (!after || after === query.get('after')) return found;
    query.set('after', after);
  }
}

export const submitTemplate = (settings: WhatsappSettings, template: object): Promise<TemplateReview> =>
  call(settings, `${settings.accountId}/message_templates`, review, template);
