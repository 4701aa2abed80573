// What a worker's settings say of each channel. A worker that lacks a setting changes nothing for those that have it.
import { readWay, setWay } from '../core/outbox/channels.js';
import { recordFiledEarlier } from '../core/outbox/outcomes.js';
import type { Services } from '../core/services.js';
import { countLiveWorkers } from '../platform/postgres/workers.js';
import { listFiledIds } from '../platform/smtp/file-mailer.js';

export async function declareWays({ config, db, log }: Services): Promise<void> {
  await recordFiledEarlier(db, await listFiledIds(config));
  if (config.smtpUrl) await setWay(db, 'mail', 'server');
  else if ((await countLiveWorkers(db, { withMailServer: true })) === 0) await setWay(db, 'mail', 'files');
  else log.warn('This worker has no SMTP_URL and another has one, so this one sends no mail');

  const whatsapp = await readWay(db, 'whatsapp');
  if (config.whatsapp && whatsapp === 'off') await setWay(db, 'whatsapp', 'server');
  if (config.whatsapp && whatsapp === 'held') log.warn('WhatsApp is off until "registro whatsapp on"');
  if (!config.whatsapp && whatsapp === 'server')
    log.warn(
      'WhatsApp is on, but this worker has no WHATSAPP_TOKEN and sends none of its messages. Give it the settings, or run "registro whatsapp off"',
    );
}
