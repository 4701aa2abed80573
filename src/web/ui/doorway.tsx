import type { ComponentChildren, VNode } from 'preact';
import { Icon } from './icon.js';

export function Brand({ name }: { name?: string }): VNode {
  return (
    <p class="brand">
      <Icon name="card" />
      <span>{name}</span>
    </p>
  );
}

/** The frame of every screen that needs no sign-in. */
export function Doorway({
  organization,
  children,
}: {
  organization?: string;
  children: ComponentChildren;
}): VNode {
  return (
    <div class="doorway">
      <header>
        <Brand name={organization} />
      </header>
      <main class="card">{children}</main>
    </div>
  );
}
