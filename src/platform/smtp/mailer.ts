export interface Message {
  /** The same at every attempt, so that a mailbox can drop a repeat. */
  id: string;
  to: string;
  subject: string;
  text: string;
  html: string;
}

export interface Mailer {
  /** Rejects with a `SendFailure`. Resolves to the file's path when the message went to a file. */
  send(message: Message, signal?: AbortSignal): Promise<string | undefined>;
  /** Never logs in: a mailbox is locked after a few wrong passwords. */
  probe?: () => Promise<unknown>;
  close(): void;
}
