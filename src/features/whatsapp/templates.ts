// Meta's review of the templates.
import { SHORT_LINK_PATH } from '../../core/links/page-link.js';
import { TEMPLATES } from '../../core/outbox/templates.js';
import type { WhatsappSettings } from '../../platform/config/whatsapp.js';
import { LANGUAGE, listTemplates, submitTemplate } from '../../platform/whatsapp/client.js';

export interface TemplateState {
  name: string;
  /** Meta's, or `MISSING`. */
  status: string;
  category?: string;
  submittedNow?: boolean;
}

export async function readTemplates(settings: WhatsappSettings): Promise<TemplateState[]> {
  const found = await listTemplates(settings);
  return Object.keys(TEMPLATES).map((name) => ({ name, status: 'MISSING', ...found.get(name) }));
}

/** Submits those that the account lacks. A button's address is fixed when Meta approves it. */
export async function submitTemplates(
  settings: WhatsappSettings,
  publicUrl: string,
): Promise<TemplateState[]> {
  const found = await listTemplates(settings);
  const states: TemplateState[] = [];
  for (const [name, template] of Object.entries(TEMPLATES)) {
    const components: object[] = [
      { type: 'BODY', text: template.text, example: { body_text: [template.examples] } },
    ];
    if ('button' in template) {
      const button = {
        type: 'URL',
        text: template.button,
        url: `${publicUrl}${SHORT_LINK_PATH}{{1}}`,
        example: ['ejemplo'],
      };
      components.push({ type: 'BUTTONS', buttons: [button] });
    }
    const review =
      found.get(name) ??
      (await submitTemplate(settings, { name, language: LANGUAGE, category: 'UTILITY', components }));
    states.push({ name, ...review, submittedNow: !found.has(name) });
  }
  return states;
}

/** What the operator should do about a template, if anything. */
export function adviceOn({ status, category }: TemplateState): string | undefined {
  if (status === 'MISSING') return 'Run "registro whatsapp setup"';
  if (status === 'PENDING') return "Wait: Meta's review takes up to a day";
  if (status !== 'APPROVED') return 'It cannot be sent. See why, and appeal, in WhatsApp Manager';
  return category === 'UTILITY'
    ? undefined
    : 'It costs about six times as much as UTILITY. Ask for a review of its category in WhatsApp Manager';
}
