import type { VNode } from 'preact';
import { createStore } from '../lib/store.js';

const message = createStore('');
let timer: number | undefined;

/** Says for a few seconds what has just happened. */
export function announce(text: string): void {
  message.set(text);
  clearTimeout(timer);
  timer = setTimeout(() => message.set(''), Math.max(6000, 80 * text.length));
}

/** What to say once a change is made: fixed words, or words taken from the server's answer. */
export type Done<T> = string | ((answer: T) => string | Promise<string>);

export async function announceDone<T>(done: Done<T> | undefined, answer: T): Promise<void> {
  if (done) announce(typeof done === 'string' ? done : await done(answer));
}

export function Toast(): VNode {
  const text = message.use();
  return (
    <div class="toast" role="status">
      {text && <p>{text}</p>}
    </div>
  );
}
