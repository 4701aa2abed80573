import type { VNode } from 'preact';

export function Matrix(): VNode {
  return <></>;
}
