// The calls that set an account up at Meta, and that check it. Each rejects with a `WhatsappFailure`.
import { z } from 'zod';
import type { WhatsappSettings } from '../config/whatsapp.js';
import { call, LANGUAGE } from './client.js';

const review = z.object({ status: z.string(), category: z.string(), rejected_reason: z.string().optional() });
const templatePage = z.object({
  data: z.array(review.extend({ name: z.string(), language: z.string() })),
  paging: z
    .object({ next: z.string().optional(), cursors: z.object({ after: z.string() }).optional() })
    .optional(),
});

export type TemplateReview = z.infer<typeof review>;

/**
 * The templates in our language, by name. A later page is asked for by its cursor and never by the address in Meta's
 * answer, so that the token goes to no other host.
 */
export async function listTemplates(settings: WhatsappSettings): Promise<Map<string, TemplateReview>> {
  const found = new Map<string, TemplateReview>();
  const query = new URLSearchParams({ fields: 'name,language,status,category,rejected_reason' });
  for (;;) {
    const { data, paging } = await call(
      settings,
      `${settings.accountId}/message_templates?${query.toString()}`,
      templatePage,
    );
    for (const { name, language, ...state } of data) if (language === LANGUAGE) found.set(name, state);
    const after = paging?.next && (paging.cursors?.after ?? new URL(paging.next).searchParams.get('after'));
    if (!after || after === query.get('after')) return found;
    query.set('after', after);
  }
}

export const submitTemplate = (settings: WhatsappSettings, template: object): Promise<TemplateReview> =>
  call(settings, `${settings.accountId}/message_templates`, review, template);

const done = z.object({ success: z.literal([true, 'true']) });

/** Has Meta post the account's events to the app that the token belongs to. */
export const subscribeApp = (settings: WhatsappSettings): Promise<unknown> =>
  call(settings, `${settings.accountId}/subscribed_apps`, done, {});

const app = z.object({ whatsapp_business_api_data: z.object({ name: z.string() }) });

/** The names of the apps that get the account's events. */
export async function listApps(settings: WhatsappSettings): Promise<string[]> {
  const { data } = await call(
    settings,
    `${settings.accountId}/subscribed_apps`,
    z.object({ data: z.array(z.unknown()) }),
  );
  return data.map((one) => app.safeParse(one).data?.whatsapp_business_api_data.name ?? 'an app with no name');
}

/** `CONNECTED` once it is registered. */
export const readNumberStatus = async (settings: WhatsappSettings): Promise<string> =>
  (await call(settings, `${settings.phoneId}?fields=status`, z.object({ status: z.string() }))).status;

export const registerNumber = (settings: WhatsappSettings, pin: string): Promise<unknown> =>
  call(settings, `${settings.phoneId}/register`, done, { messaging_product: 'whatsapp', pin });
