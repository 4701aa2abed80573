import type { Queryable } from '../../platform/postgres/database.js';
import type { WhatsappMessage } from '../../platform/whatsapp/client.js';
import type { Content } from './layout.js';

/** A row of `messages` that a worker has claimed. */
export interface QueuedMail {
  id: number;
  kind: string;
  message_id: string;
  attempts: number;
  priority: number;
  user_id: number;
  /** As given to `queueMail`. */
  data: unknown;
}

export interface Letter extends Omit<Content, 'link'> {
  to: string;
  /** `url` is called only if the letter is about to leave. */
  link?: { label: string; url: () => Promise<string> };
  /** For a reminder, the days that it says are left. */
  daysLeft?: number;
}

export interface WhatsappLetter {
  /** It makes the message's link, so it is called only if the message is about to leave. */
  compose: () => Promise<WhatsappMessage>;
  daysLeft?: number;
}

/** Writes a queued message as things stand now, or gives null if it is no longer of use. It changes nothing. */
export type Writer<Result = Letter> = (message: QueuedMail, db: Queryable) => Promise<Result | null>;

/** By kind. */
export type Writers<Result = Letter> = Record<string, Writer<Result>>;
