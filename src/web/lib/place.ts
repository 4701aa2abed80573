// Where the reader was in each entry of the browser's history, so that "back" returns there.

interface Place {
  scroll: number;
  /** How many pages each list showed. */
  pages: Map<string, number>;
}

const places = new Map<unknown, Place>();

function placeOfEntry(): Place {
  if (history.state === null) history.replaceState(Math.random(), '');
  const place = places.get(history.state) ?? { scroll: 0, pages: new Map<string, number>() };
  places.set(history.state, place);
  return place;
}

let place = placeOfEntry();
export const currentPlace = (): Place => place;

// The browser would scroll at once, while the lists are still empty. This scrolls as they arrive, until the reader acts.
history.scrollRestoration = 'manual';
let sought: HTMLElement | undefined;
const growth = new ResizeObserver(() =>
  sought ? sought.scrollIntoView({ block: 'center' }) : scrollTo(0, place.scroll),
);
for (const event of ['wheel', 'pointerdown', 'keydown', 'click'])
  addEventListener(event, () => growth.disconnect(), { capture: true, passive: true });

/** Scrolls to the part of a screen that a link names, and keeps it in view while the content above it loads. */
export function startAt(element: HTMLElement): void {
  if (place.scroll > 0) return;
  sought = element;
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
  growth.observe(document.body);
}

/** To be called when the history has moved, while the former screen is still drawn. */
export function changePlace(): void {
  place.scroll = scrollY;
  place = placeOfEntry();
  sought = undefined;
  growth.disconnect();
  scrollTo(0, place.scroll);
  if (place.scroll > 0) growth.observe(document.body);
}
