import { z } from 'zod';
import type { Queryable } from '../../platform/postgres/database.js';
import type { WhatsappMessage } from '../../platform/whatsapp/client.js';
import type { Content } from './layout.js';

export const queuedRow = z.object({
  id: z.int(),
  kind: z.string(),
  message_id: z.string(),
  attempts: z.int(),
  priority: z.int(),
  user_id: z.int(),
  /** As given to `queueMessage`. */
  data: z.unknown(),
  license_id: z.int().nullable(),
  expires_on: z.string().nullable(),
  template: z.string().nullable(),
  /** The channel has a later message about the same thing. */
  has_successor: z.boolean(),
});

export type QueuedMessage = z.infer<typeof queuedRow>;

export interface Letter extends Omit<Content, 'link'> {
  to: string;
  /** `url` is called only if the letter is about to leave. */
  link?: { label: string; url: () => Promise<string> };
  /** For a reminder, the days that it says are left. */
  daysLeft?: number;
}

export interface WhatsappLetter {
  message: WhatsappMessage;
  /** Makes the token of a template's button, so it is called only if the message is about to leave. */
  button?: () => Promise<string>;
  daysLeft?: number;
}

/** Writes a queued message as things stand now, or gives null if it is no longer of use. */
export type Writer<Result = Letter> = (message: QueuedMessage, db: Queryable) => Promise<Result | null>;

/** By kind. */
export type Writers<Result = Letter> = Record<string, Writer<Result>>;

export function write<Result>(
  writers: Writers<Result>,
  message: QueuedMessage,
  db: Queryable,
): Promise<Result | null> {
  const writer = writers[message.kind];
  // During an upgrade, a newer copy may know the kind.
  if (!writer) throw new Error(`No writer for ${message.kind}`);
  return writer(message, db);
}
