// What mail and WhatsApp have in common when a message does not leave.

/**
 * - `final`: the recipient or the content is at fault.
 * - `recipient`: this recipient cannot take it yet.
 * - `template`: no message of this WhatsApp template can leave.
 * - `server`: no message can leave.
 * - `likely server`: a provider's way to refuse an account, and now and then a single message.
 * - `unknown`: only other messages can tell.
 */
type Culprit = 'final' | 'recipient' | 'template' | 'server' | 'likely server' | 'unknown';

export interface Explanation {
  fault: Culprit;
  /** If a message fails for good in this way, its address is to blame. */
  address?: true;
  /** The message may have left all the same. */
  unanswered?: true;
  /** How long the message must wait, in milliseconds, if the provider says so. */
  wait?: number;
  /** What managers are shown. */
  spanish: string;
  /** What the operator should do. */
  remedy: string;
}

/** `message` holds the server's or the network's own words. */
export class ChannelFailure<Cause extends string = string> extends Error {
  /** The server had accepted the message, and reported this afterwards. */
  fromStatus = false;

  constructor(
    readonly reason: Cause,
    readonly explanation: Explanation,
    detail: string,
  ) {
    // A NUL would make Postgres refuse the record at every attempt, and a spam filter may quote a link.
    const clean = detail.replace(/\p{C}+/gu, ' ').replace(/token=\S+/g, 'token=…');
    super(Array.from(clean).slice(0, 400).join(''));
  }
}
