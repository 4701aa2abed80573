import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface Props {
  title: string;
  intro?: ComponentChildren;
  actions?: ComponentChildren;
  children?: ComponentChildren;
}

/** A screen. Its heading takes the focus, so that a keyboard or a screen reader starts there. */
export function Page({ title, intro, actions, children }: Props): VNode {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    document.title = title;
    heading.current?.focus({ preventScroll: true });
  }, [title]);
  return (
    <>
      <div class="heading">
        <div>
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {intro && <p class="muted">{intro}</p>}
        </div>
        {actions && <div class="actions">{actions}</div>}
      </div>
      {children}
    </>
  );
}

export function Card({ title, intro, actions, children }: Props): VNode {
  return (
    <section class="card" aria-label={title}>
      <div class="heading">
        <div>
          <h2>{title}</h2>
          {intro && <p class="muted">{intro}</p>}
        </div>
        {actions && <div class="actions">{actions}</div>}
      </div>
      {children}
    </section>
  );
}

/** A long word, such as an email address, gets a whole row, because it would break in half a phone's width. */
const isLongWord = (value: ComponentChildren): boolean => typeof value === 'string' && /\S{15}/.test(value);

export function Facts({ of }: { of: Record<string, ComponentChildren> }): VNode {
  return (
    <dl class="facts">
      {Object.entries(of).map(([label, value]) => (
        <div key={label} class={isLongWord(value) ? 'wide' : undefined}>
          <dt>{label}</dt>
          <dd>{value || <span class="muted">Sin indicar</span>}</dd>
        </div>
      ))}
    </dl>
  );
}
