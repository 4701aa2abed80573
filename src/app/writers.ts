import { createLinkMaker } from '../core/links/page-link.js';
import type { Writers } from '../core/outbox/letter.js';
import type { Services } from '../core/services.js';
import { NOTICE } from '../core/users/notices.js';
import { digestWriter } from '../features/digest/emails.js';
import { accountWriters } from '../features/my-account/emails.js';
import { noticeWriter } from '../features/my-account/notices.js';
import { reminderWriter } from '../features/reminders/emails.js';
import { organizationOf } from '../platform/config/config.js';
import { linkPages } from './link-pages.js';

/** Every kind of mail. `publicUrl` is where its links lead. */
export function createWriters(services: Services, publicUrl: string): Writers {
  const { config, db } = services;
  const newLink = createLinkMaker(db, linkPages(config, publicUrl));
  return {
    reminder: reminderWriter(services, newLink),
    digest: digestWriter(services, config.webApp ? `${publicUrl}/app` : undefined),
    [NOTICE]: noticeWriter(config.timeZone),
    ...accountWriters(newLink, organizationOf(config)),
  };
}
