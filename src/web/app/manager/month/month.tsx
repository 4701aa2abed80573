import type { VNode } from 'preact';

export function Month(): VNode {
  return <></>;
}
