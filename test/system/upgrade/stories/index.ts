import * as accounts from './accounts.js';
import { calls } from './calls.js';
import { CLAIMS } from './claims.js';
import { consent } from './consent.js';
import * as credentials from './credentials.js';
import * as history from './history.js';
import * as imports from './imports.js';
import { laterFeatures } from './later-features.js';
import * as licenses from './licenses.js';
import { links } from './links.js';
import * as mail from './mail.js';
import { papers } from './papers.js';
import { overPastDays } from './past-days.js';
import { photos } from './photos.js';
import { everyone } from './proof.js';
import * as staff from './staff.js';
import { UNDOINGS } from './undo.js';
import * as webhooks from './webhooks.js';

/**
 * The stories that each format's release can tell, in their order. Each stores something, and says what must
 * hold after the upgrade:
 * - `keep(person)`: what they read of their account, licenses and reminders is the same;
 * - `read(caller, ...paths)`: these answers are the same;
 * - `readAs(route, caller, path)`: so is this one, which is reported with the others of its route;
 * - `amend(path, change)`: `change` edits the release's answer into today's, where that differs on purpose;
 * - `owe(address, ...subjects)`: these messages leave, once. No other may;
 * - `review(person, accepted, claimed)`: before format 3, this renewal becomes a review. No other may exist;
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
  papers,
];

const SINCE_FORMAT_2 = [
  laterFeatures,
  staff.supervisors,
  staff.invitation,
  staff.apiKeys,
  credentials.secondFactors,
  credentials.sessions,
  credentials.signingKeys,
  imports.finishedAndPreviewed,
];

/** Each leaves something unfinished, and after them the worker is off. */
const UNFINISHED = [mail.deferred, webhooks.owedEvents, mail.paused, imports.underWay, mail.queued];

/** What only that format's release can store, and an installation that has passed through it may still hold. */
export const ON_THE_WAY = {
  1: [accounts.logins, accounts.dates],
  2: [licenses.record, licenses.several, licenses.renewalLinks],
};

export const STORIES = {
  1: [
    ...ON_THE_WAY[1],
    ...COMMON,
    licenses.record,
    laterFeatures,
    mail.deferred,
    mail.queued,
    mail.laterStages,
  ],
  2: [...COMMON, ...ON_THE_WAY[2], ...SINCE_FORMAT_2, ...UNFINISHED, mail.laterStages],
  3: [
    overPastDays([...CLAIMS, ...Object.values(history), ...UNDOINGS, photos, calls, links]),
    ...COMMON,
    ...SINCE_FORMAT_2,
    consent,
    everyone,
    ...UNFINISHED,
    mail.laterStages,
  ],
};
