import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './icon.js';

/** Each has a color and a shape of its own. */
export type Tone = 'good' | 'warn' | 'bad' | 'plain';

interface Props {
  tone: Tone;
  children: ComponentChildren;
}

export function Notice({ tone, children }: Props): VNode {
  return (
    <div class={`notice ${tone}`} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon name={tone} />
      <div>{children}</div>
    </div>
  );
}

export function Badge({ tone, children }: Props): VNode {
  return (
    <span class={`badge ${tone}`}>
      <Icon name={tone} />
      {children}
    </span>
  );
}
