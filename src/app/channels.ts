// The doctor's look at each channel. It sends nothing, writes nothing and logs in to no mailbox.
import { type Channel, CHANNEL_NAMES, explain } from '../core/outbox/channels.js';
import { readHealth } from '../core/outbox/health.js';
import type { Runtime } from '../core/services.js';
import { adviceOn, readTemplates } from '../features/whatsapp/templates.js';
import type { ChannelFailure } from '../platform/channel.js';
import type { WhatsappSettings } from '../platform/config/whatsapp.js';
import type { Queryable } from '../platform/postgres/database.js';
import { failureOf } from '../platform/smtp/failure.js';
import { openMailer } from '../platform/smtp/open-mailer.js';
import { WhatsappFailure } from '../platform/whatsapp/causes.js';

export interface ChannelFinding {
  name: string;
  level: 'ok' | 'warning' | 'failure';
  finding: string;
  remedy?: string;
}

type Finding = Omit<ChannelFinding, 'name'>;

const failed = ({ reason, message, explanation }: ChannelFailure): Finding => ({
  level: 'failure',
  finding: `The server cannot be used (${reason}): ${message}`,
  remedy: explanation.remedy,
});

async function checkMailServer({ config, log }: Runtime): Promise<Finding> {
  const mailer = openMailer(config, log);
  if (!mailer.probe)
    return {
      level: 'warning',
      finding: 'Mail is written to files, and nobody gets it',
      remedy: 'Set SMTP_URL and MAIL_FROM',
    };
  return mailer
    .probe()
    .then(
      (): Finding => ({
        level: 'ok',
        finding: 'The server answers. "registro mail test ADDRESS" tries the login too',
      }),
      (error: unknown) => failed(failureOf(error)),
    )
    .finally(() => mailer.close());
}

async function checkTemplates(settings: WhatsappSettings): Promise<Finding> {
  try {
    const templates = await readTemplates(settings);
    const worst = templates.find(({ status }) => status !== 'APPROVED') ?? templates.find(adviceOn);
    if (!worst) return { level: 'ok', finding: 'The token works, and every template is approved' };
    const approved = worst.status === 'APPROVED';
    const finding = `The template ${worst.name} is ${approved ? worst.category : worst.status}`;
    return { level: approved ? 'warning' : 'failure', finding, remedy: adviceOn(worst) };
  } catch (error) {
    if (error instanceof WhatsappFailure) return failed(error);
    throw error;
  }
}

/** What the queue knows and no probe can, such as a refused login or a quota. */
async function checkQueue(db: Queryable, channel: Channel): Promise<Finding | undefined> {
  const { condition, english: finding, pause } = await readHealth(db, channel);
  const remedy = `See "registro ${channel} status"`;
  if (pause)
    return {
      level: 'failure',
      finding: `Paused: ${pause.detail}`,
      remedy: explain(channel, pause.cause).remedy,
    };
  if (['sin_respuesta', 'detenido', 'rechazado'].includes(condition))
    return { level: 'failure', finding, remedy };
  return ['limite', 'atrasado'].includes(condition) ? { level: 'warning', finding, remedy } : undefined;
}

/** Without `db`, the queues are left out. */
export async function checkChannels(runtime: Runtime, db?: Queryable): Promise<ChannelFinding[]> {
  const { whatsapp } = runtime.config;
  async function check(channel: Channel, probe: Promise<Finding>): Promise<ChannelFinding> {
    const probed = await probe;
    const queue = db && probed.level !== 'failure' ? await checkQueue(db, channel) : undefined;
    return { name: CHANNEL_NAMES[channel], ...(queue ?? probed) };
  }
  return Promise.all([
    check('mail', checkMailServer(runtime)),
    whatsapp
      ? check('whatsapp', checkTemplates(whatsapp))
      : { name: CHANNEL_NAMES.whatsapp, level: 'ok' as const, finding: 'Off: WHATSAPP_TOKEN is not set' },
  ]);
}
