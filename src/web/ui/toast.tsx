import type { VNode } from 'preact';
import { createStore } from '../lib/store.js';

const message = createStore('');
let timer: number | undefined;

/** Says for a few seconds what has just happened. */
export function announce(text: string): void {
  message.set(text);
  clearTimeout(timer);
  timer = setTimeout(() => message.set(''), 6000);
}

export function Toast(): VNode {
  const text = message.use();
  return (
    <div class="toast" role="status">
      {text && <p>{text}</p>}
    </div>
  );
}
