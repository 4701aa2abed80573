// The doctor's checks of mail and WhatsApp. They send nothing, write nothing and log in to no mailbox.
import { readPaperTypes } from '../core/catalogs/paper-types.js';
import { type Channel, CHANNEL_NAMES, explain, readWay } from '../core/outbox/channels.js';
import { countMessages, readHealth } from '../core/outbox/health.js';
import type { Runtime } from '../core/services.js';
import { type Check, checkAccount, checkTemplates } from '../features/whatsapp/account.js';
import type { ChannelFailure } from '../platform/channel.js';
import type { Queryable } from '../platform/postgres/database.js';
import { failureOf } from '../platform/smtp/failure.js';
import { openMailer } from '../platform/smtp/open-mailer.js';

const failed = ({ reason, message, explanation }: ChannelFailure): Check => ({
  level: 'failure',
  finding: `The server cannot be used (${reason}): ${message}`,
  remedy: explanation.remedy,
});

async function checkMailServer({ config, log }: Runtime): Promise<Check> {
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
      (): Check => ({
        level: 'ok',
        finding: 'The server answers. "registro mail test ADDRESS" tries the login too',
      }),
      (error: unknown) => failed(failureOf(error)),
    )
    .finally(() => mailer.close());
}

async function checkWhatsapp({ config: { whatsapp } }: Runtime, db?: Queryable): Promise<Check[]> {
  const way = db && (await readWay(db, 'whatsapp'));
  if (whatsapp && way === 'held')
    return [{ level: 'warning', finding: 'It was turned off', remedy: 'Run "registro whatsapp on"' }];
  if (whatsapp) {
    const kinds = db ? [...(await readPaperTypes(db)).values()] : [];
    const tellsOfPapers = kinds.some((kind) => kind.tells_person && !kind.retired_on);
    return (await Promise.all([checkAccount(whatsapp), checkTemplates(whatsapp, tellsOfPapers)])).flat();
  }
  if (way !== 'server') return [{ level: 'ok', finding: 'Off: WHATSAPP_TOKEN is not set' }];
  const remedy = 'Give every process the settings or, to stop using it, run "registro whatsapp off"';
  return [{ level: 'failure', finding: 'It is on, but WHATSAPP_TOKEN is not set here', remedy }];
}

/** Reports the faults that only real sending reveals, such as a refused login or a used-up quota. */
async function checkQueue(db: Queryable, channel: Channel): Promise<Check | undefined> {
  const { condition, english: finding, pause } = await readHealth(db, channel);
  const remedy = `See "registro ${channel} status"`;
  if (pause)
    return {
      level: 'failure',
      finding: `Paused: ${pause.detail}`,
      remedy: explain(channel, pause).remedy,
    };
  if (['sin_respuesta', 'detenido', 'rechazado'].includes(condition))
    return { level: 'failure', finding, remedy };
  if (['plantilla', 'limite', 'atrasado'].includes(condition)) return { level: 'warning', finding, remedy };
  const filed = condition === 'archivos' ? 0 : (await countMessages(db, channel)).total('filed');
  if (filed === 0) return undefined;
  return {
    level: 'warning',
    finding: `Written to files and never sent: ${filed}`,
    remedy: 'Run "registro mail retry"',
  };
}

/** Gives each channel's faults, or one `ok` finding if it has none. Without `db`, the queues are not checked. */
export async function checkChannels(runtime: Runtime, db?: Queryable): Promise<(Check & { name: string })[]> {
  async function check(channel: Channel, probe: Promise<Check[]>): Promise<(Check & { name: string })[]> {
    const probed = await probe;
    const queue = db && probed.every(({ level }) => level !== 'failure') && (await checkQueue(db, channel));
    const faults = [...probed.filter(({ level }) => level !== 'ok'), ...(queue ? [queue] : [])];
    const fine: Check = { level: 'ok', finding: probed.map(({ finding }) => finding).join('. ') };
    return (faults.length > 0 ? faults : [fine]).map((one) => ({ name: CHANNEL_NAMES[channel], ...one }));
  }
  const mailServer = checkMailServer(runtime).then((one) => [one]);
  return (
    await Promise.all([check('mail', mailServer), check('whatsapp', checkWhatsapp(runtime, db))])
  ).flat();
}
