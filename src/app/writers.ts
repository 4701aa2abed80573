// Every kind of message, on each channel. `publicUrl` is where links lead.
import { createLinkMaker, createTokenMaker } from '../core/links/page-link.js';
import type { WhatsappLetter, Writers } from '../core/outbox/letter.js';
import { CLAIM_REJECTED, PAPERS } from '../core/outbox/queue.js';
import type { Services } from '../core/services.js';
import { NOTICE } from '../core/users/notices.js';
import { digestWriter } from '../features/digest/emails.js';
import { rejectionByMail, rejectionByWhatsapp } from '../features/messages/claim-rejected.js';
import { MONTHLY_REPORT, monthlyWriter } from '../features/monthly/email.js';
import { accountWriters } from '../features/my-account/emails.js';
import { noticeWriter } from '../features/my-account/notices.js';
import { papersByMail, papersByWhatsapp } from '../features/reminders/paper-writers.js';
import { reminderByMail, reminderByWhatsapp } from '../features/reminders/writers.js';
import { answerWriters } from '../features/whatsapp/answers.js';
import { organizationOf } from '../platform/config/config.js';
import { linkPages } from './link-pages.js';

export function mailWriters(services: Services, publicUrl: string): Writers {
  const { config, db } = services;
  const newLink = createLinkMaker(db, linkPages(config, publicUrl));
  const appUrl = config.webApp ? `${publicUrl}/app` : undefined;
  return {
    reminder: reminderByMail(services, newLink),
    [PAPERS]: papersByMail(services, newLink),
    [CLAIM_REJECTED]: rejectionByMail(services, newLink),
    digest: digestWriter(services, appUrl),
    [MONTHLY_REPORT]: monthlyWriter(services, appUrl),
    [NOTICE]: noticeWriter(config.timeZone),
    ...accountWriters(newLink, organizationOf(config)),
  };
}

/** No WhatsApp message may link into an account, because supervisors and API keys can change a person's phone. */
export function whatsappWriters(services: Services, publicUrl: string): Writers<WhatsappLetter> {
  const { config, db } = services;
  const newToken = createTokenMaker(db);
  return {
    reminder: reminderByWhatsapp(services, newToken),
    [PAPERS]: papersByWhatsapp(services, newToken),
    [CLAIM_REJECTED]: rejectionByWhatsapp(services, newToken),
    ...answerWriters(services, createLinkMaker(db, linkPages(config, publicUrl))),
  };
}
