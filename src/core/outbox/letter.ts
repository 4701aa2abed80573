import type { Queryable } from '../../platform/postgres/database.js';
import type { Content } from './layout.js';

export interface QueuedMail {
  id: number;
  kind: string;
  message_id: string;
  attempts: number;
  user_id: number;
  /** As given to `queueMail`. */
  data: unknown;
}

export interface Letter extends Omit<Content, 'link'> {
  to: string;
  /** `url` is called only if the letter is about to leave. */
  link?: { label: string; url: () => Promise<string> };
  /** Commits together with the record that it left. */
  onSent?: (tx: Queryable) => Promise<void>;
}

/** Writes a queued message as things stand now, or gives null if it is no longer of use. It changes nothing. */
export type Writer = (mail: QueuedMail, db: Queryable) => Promise<Letter | null>;

/** By kind. */
export type Writers = Record<string, Writer>;
