// What Meta must have before the channel works: a registered number, a subscribed app, and approved templates.
import { SHORT_LINK_PATHS } from '../../core/links/page-link.js';
import { isAboutPapers, TEMPLATES } from '../../core/outbox/templates.js';
import type { WhatsappSettings } from '../../platform/config/whatsapp.js';
import { WhatsappFailure } from '../../platform/whatsapp/causes.js';
import { LANGUAGE } from '../../platform/whatsapp/client.js';
import {
  listApps,
  listTemplates,
  readNumberStatus,
  submitTemplate,
  type TemplateReview,
} from '../../platform/whatsapp/management.js';

export interface Check {
  level: 'ok' | 'warning' | 'failure';
  finding: string;
  remedy?: string;
}

export interface TemplateState extends Partial<TemplateReview> {
  name: string;
  /** Meta's, or `MISSING`. */
  status: string;
  submittedNow?: boolean;
  /** Why Meta would not take it for review. */
  refusal?: string;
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
        url: `${publicUrl}${SHORT_LINK_PATHS[isAboutPapers(name) ? 'papers' : 'renewal']}{{1}}`,
        example: ['ejemplo'],
      };
      components.push({ type: 'BUTTONS', buttons: [button] });
    }
    try {
      const review =
        found.get(name) ??
        (await submitTemplate(settings, { name, language: LANGUAGE, category: 'UTILITY', components }));
      states.push({ name, ...review, submittedNow: !found.has(name) });
    } catch (error) {
      if (!(error instanceof WhatsappFailure) || error.explanation.fault === 'server') throw error;
      states.push({ name, status: 'MISSING', refusal: error.message });
    }
  }
  return states;
}

const ADVICE: Record<string, string> = {
  MISSING: 'Run "registro whatsapp setup"',
  PENDING: "Wait: Meta's review takes up to a day",
  IN_APPEAL: 'Wait for the answer to the appeal',
  PAUSED:
    'Its quality is low. Meta resumes it after three hours, or six the second time, and disables it the third',
  ARCHIVED:
    'It went unused for a year. Unarchive it in WhatsApp Manager within 28 days; after those, run "registro whatsapp setup"',
};

/** What the operator should do about a template, if anything. */
export function adviceOn({
  status,
  category,
  refusal,
  rejected_reason: reason,
}: TemplateState): string | undefined {
  if (refusal) return `Meta refused it (${refusal}). Mend that in WhatsApp Manager, and run setup again`;
  if (status !== 'APPROVED')
    return (
      ADVICE[status] ??
      `It cannot be sent${reason && reason !== 'NONE' ? ` (${reason})` : ''}. Appeal in WhatsApp Manager`
    );
  return category === 'UTILITY'
    ? undefined
    : 'It costs about six times as much as UTILITY. Ask for a review of its category in WhatsApp Manager';
}

const asking = (what: string, check: Promise<Check[]>): Promise<Check[]> =>
  check.catch((error: unknown): Check[] => {
    if (!(error instanceof WhatsappFailure)) throw error;
    return [
      {
        level: 'failure',
        finding: `${what} cannot be read (${error.reason}): ${error.message}`,
        remedy: error.explanation.remedy,
      },
    ];
  });

/** With these, Meta still takes the number's messages, though perhaps fewer. */
const LIMITED = ['FLAGGED', 'RESTRICTED', 'RATE_LIMITED'];

async function checkNumber(settings: WhatsappSettings): Promise<Check[]> {
  const status = await readNumberStatus(settings);
  if (status === 'CONNECTED') return [{ level: 'ok', finding: 'The number is registered' }];
  const finding = `The number is ${status}`;
  return LIMITED.includes(status)
    ? [{ level: 'warning', finding, remedy: 'See its quality and its limit in WhatsApp Manager' }]
    : [
        {
          level: 'failure',
          finding,
          remedy: 'Verify it in WhatsApp Manager, and run "registro whatsapp register"',
        },
      ];
}

async function checkSubscription(settings: WhatsappSettings): Promise<Check[]> {
  const apps = await listApps(settings);
  if (apps.length > 0) return [{ level: 'ok', finding: `The account is subscribed to: ${apps.join(', ')}` }];
  const finding = 'The account is subscribed to no app, so no status and no BAJA can arrive';
  return [{ level: 'failure', finding, remedy: 'Run "registro whatsapp setup"' }];
}

export const checkAccount = async (settings: WhatsappSettings): Promise<Check[]> => [
  ...(await asking('The number', checkNumber(settings))),
  ...(await asking('The subscription', checkSubscription(settings))),
];

/** One check for each different trouble. The templates about papers count only where they are used, and stop nothing else. */
export const checkTemplates = (settings: WhatsappSettings, tellsOfPapers: boolean): Promise<Check[]> =>
  asking(
    'The templates',
    readTemplates(settings).then((all) => {
      const templates = all.filter(({ name }) => tellsOfPapers || !isAboutPapers(name));
      const troubles = [...new Set(templates.flatMap((one) => adviceOn(one) ?? []))].map((remedy): Check => {
        const alike = templates.filter((one) => adviceOn(one) === remedy);
        const isApproved = alike.every(({ status }) => status === 'APPROVED');
        const finding = alike.map(
          ({ name, status, category }) => `${name} is ${isApproved ? category : status}`,
        );
        return {
          level: isApproved || alike.every(({ name }) => isAboutPapers(name)) ? 'warning' : 'failure',
          finding: `The template ${finding.join(', ')}`,
          remedy,
        };
      });
      return troubles.length > 0
        ? troubles
        : [
            {
              level: 'ok',
              finding: all.some(adviceOn)
                ? 'Every template in use is approved'
                : 'Every template is approved',
            },
          ];
    }),
  );
