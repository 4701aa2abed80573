import type { VNode } from 'preact';
import type { Schemas } from '../lib/api.js';
import { fullName } from '../lib/format.js';
import type { Values } from '../ui/form-values.js';

/** A link that works, and what the server says that it is for. */
export interface OpenLink {
  token: string;
  subject: Schemas['LinkSubject'];
  settings: Schemas['Settings'];
}

export interface LinkPage {
  kind: Schemas['LinkKind'];
  title: string;
  Fields: (link: OpenLink) => VNode;
  button: string;
  /** Resolves to what the page then says. */
  send(link: OpenLink, values: Values): Promise<string>;
  /** What to do when the link no longer works. It must suit any case, because the server says nothing of a dead link. */
  remedy: string;
}

export function Whose({
  subject,
  children,
}: {
  subject: Parameters<typeof fullName>[0];
  children: string;
}): VNode {
  return (
    <p class="whose">
      <b>{fullName(subject)}</b> {children}
    </p>
  );
}
