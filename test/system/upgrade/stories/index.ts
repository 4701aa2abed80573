import * as accounts from './accounts.js';
import * as credentials from './credentials.js';
import * as imports from './imports.js';
import { laterFeatures } from './later-features.js';
import * as licenses from './licenses.js';
import * as mail from './mail.js';
import * as staff from './staff.js';
import * as webhooks from './webhooks.js';

/**
 * The stories that each format's release can tell, in their order. Each stores something, and says what must
 * hold after the upgrade:
 * - `keep(person)`: what they read of their account, licenses and reminders is the same;
 * - `read(caller, ...paths)`: these answers are the same;
 * - `owe(address, ...subjects)`: these messages leave, once. No other may;
 * - `review(person, accepted, claimed)`: this renewal becomes a review. No other may exist;
 * - `settled(title, work)`: a check that changes nothing, made once the worker has caught up;
 * - `after(title, work)`: any other check. These run last, so they may change things.
 */
const COMMON = [
  mail.remindedLongAgo,
  accounts.catalogs,
  accounts.hashes,
  accounts.profile,
  accounts.disabledAndDeleted,
  credentials.tokens,
  credentials.links,
  credentials.retryKey,
  mail.sentAndFailed,
  licenses.record,
  laterFeatures,
];

/** Only the first release took these logins and dates, but an installation of the second may still hold them. */
export const ONLY_FORMAT_1 = [accounts.logins, accounts.dates];

export const STORIES = {
  1: [...COMMON, mail.deferred, mail.queued, mail.laterStages],
  2: [
    ...COMMON,
    licenses.several,
    licenses.renewalLinks,
    staff.supervisors,
    staff.invitation,
    staff.apiKeys,
    credentials.secondFactors,
    credentials.sessions,
    credentials.signingKeys,
    imports.finishedAndPreviewed,
    mail.deferred,
    webhooks.owedEvents,
    mail.paused,
    // The worker is off from here on.
    imports.underWay,
    mail.queued,
    mail.laterStages,
  ],
};
