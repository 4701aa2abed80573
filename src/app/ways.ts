// A worker that starts records in Postgres whether each channel has a server. One that lacks a channel's settings must
// not turn the channel off for the workers that have them.
import { readWay, setWay } from '../core/outbox/channels.js';
import { recordFiledEarlier } from '../core/outbox/outcomes.js';
import type { Services } from '../core/services.js';
import type { Queryable } from '../platform/postgres/database.js';
import { countLiveWorkers } from '../platform/postgres/workers.js';
import { listFiledIds } from '../platform/smtp/file-mailer.js';
import { repeat, SECOND } from '../platform/timing.js';

/** After this long, a worker that was killed just before this one started no longer counts as live. */
const SECOND_LOOK = 40 * SECOND;

/** Sends mail to files, unless a live worker has a mail server. Resolves to whether mail now goes to files. */
async function switchToFilesUnlessAnotherSends(db: Queryable): Promise<boolean> {
  if ((await countLiveWorkers(db, { withMailServer: true })) > 0) return false;
  await setWay(db, 'mail', 'files');
  return true;
}

/** Records whether mail goes to a server or to files. The returned function stops the later checks. */
export async function declareMail({ config, db, log }: Services): Promise<() => Promise<void>> {
  await recordFiledEarlier(db, await listFiledIds(config));
  if (config.smtpUrl) {
    await setWay(db, 'mail', 'server');
    // A worker with no server may overlook this one, if it starts at the same moment or just after an outage, and
    // switch mail to files. This switches it back.
    return repeat(log, 'Keeping mail on its server', 10 * SECOND, async () => {
      if ((await readWay(db, 'mail')) !== 'server') await setWay(db, 'mail', 'server');
    });
  }
  if (await switchToFilesUnlessAnotherSends(db)) return () => Promise.resolve();
  log.warn('This worker has no SMTP_URL and another has one, so this one sends no mail');
  const timer = setTimeout(() => {
    switchToFilesUnlessAnotherSends(db).catch((err: unknown) =>
      log.warn({ err }, 'Cannot look for the other worker'),
    );
  }, SECOND_LOOK);
  return () => Promise.resolve(clearTimeout(timer));
}

export async function declareWhatsapp({ config, db, log }: Services): Promise<void> {
  const whatsapp = await readWay(db, 'whatsapp');
  if (config.whatsapp && whatsapp === 'off') await setWay(db, 'whatsapp', 'server');
  if (config.whatsapp && whatsapp === 'held') log.warn('WhatsApp is off until "registro whatsapp on"');
  if (!config.whatsapp && whatsapp === 'server')
    log.warn(
      'WhatsApp is on, but this worker has no WHATSAPP_TOKEN and sends none of its messages. Give it the settings, or run "registro whatsapp off"',
    );
}
