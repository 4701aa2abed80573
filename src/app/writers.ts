import { createLinkMaker } from '../core/links/page-link.js';
import type { Writers } from '../core/outbox/letter.js';
import type { Services } from '../core/services.js';
import { digestWriter } from '../features/digest/emails.js';
import { accountWriters } from '../features/my-account/emails.js';
import { reminderWriter } from '../features/reminders/emails.js';
import { RENEW_PAGE, RESET_PAGE, VERIFY_PAGE } from '../http/site-files.js';
import { organizationOf } from '../platform/config/config.js';

/** Every kind of mail. `publicUrl` is where its links lead. */
export function createWriters(services: Services, publicUrl: string): Writers {
  const { config, db } = services;
  const newLink = createLinkMaker(db, {
    verification: config.verifyEmailUrl ?? publicUrl + VERIFY_PAGE,
    'password-reset': config.resetPasswordUrl ?? publicUrl + RESET_PAGE,
    renewal: config.renewLicenseUrl ?? publicUrl + RENEW_PAGE,
  });
  return {
    reminder: reminderWriter(services, newLink),
    digest: digestWriter(services, config.webApp ? `${publicUrl}/app` : undefined),
    ...accountWriters(newLink, organizationOf(config)),
  };
}
