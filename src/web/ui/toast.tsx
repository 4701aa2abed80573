import type { VNode } from 'preact';
import { createStore } from '../lib/store.js';
import { Icon } from './icon.js';

/** A button that appears where another was just pressed ignores taps for this long, in case of a double tap. */
export const DOUBLE_TAP_MS = 600;
const OFFER_MS = 60_000;

interface Message {
  text: string;
  offer?: { label: string; run: () => void };
  leaving?: boolean;
}

const message = createStore<Message | null>(null);
let timer: number | undefined;

function show(next: Message, then: () => void, ms: number): void {
  message.set(next);
  clearTimeout(timer);
  timer = setTimeout(then, ms);
}

/** The message stays a moment longer, invisible, so that a late tap on it does not press what lies below. */
function dismiss(): void {
  const shown = message.get();
  if (shown) show({ ...shown, leaving: true }, () => message.set(null), DOUBLE_TAP_MS);
}

/** Says what has just happened, for a few seconds, or for a minute if it offers a button. */
export function announce(text: string, offer?: Message['offer']): void {
  show({ text, offer }, dismiss, offer ? OFFER_MS : Math.max(6000, 80 * text.length));
}

/** A screen calls this as it closes, because the message's button would no longer work. */
export function withdrawOffer(): void {
  if (message.get()?.offer) dismiss();
}

/** What to say once a change is made: fixed words, or words taken from the server's answer. */
export type Done<T> = string | ((answer: T) => string | Promise<string>);

export async function announceDone<T>(done: Done<T> | undefined, answer: T): Promise<void> {
  if (done) announce(typeof done === 'string' ? done : await done(answer));
}

export function Toast(): VNode {
  const shown = message.use();
  return (
    <div class="toast" role="status">
      {shown && (
        <div class={shown.leaving ? 'leaving' : undefined} onClick={dismiss}>
          <p>{shown.text}</p>
          {shown.offer && (
            <button onClick={() => shown.leaving || shown.offer?.run()}>{shown.offer.label}</button>
          )}
          <button aria-label="Cerrar el mensaje">
            <Icon name="close" />
          </button>
        </div>
      )}
    </div>
  );
}
