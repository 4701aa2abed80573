// A link to a person's page may name one of his papers, and the page then opens on it.
import { useEffect } from 'preact/hooks';
import { startAt } from '../../lib/place.js';
import { numberIn, route } from '../../lib/route.js';

/** A kind of paper, or a type of license. */
export type Sought = { papel: string } | { licencia: string };

const find = (selector: string): HTMLElement | null => document.querySelector(selector);

function soughtElement(): HTMLElement | null {
  const { papel, licencia } = route.get().query;
  if (papel) return find(`[data-paper="${numberIn(papel)}"]`);
  // A license that he lacks is not on the page, so the link opens on his licenses, where it can be added.
  return licencia ? (find(`[data-license="${numberIn(licencia)}"]`) ?? find('[data-licenses]')) : null;
}

export function useSoughtPaper(isDrawn: boolean): void {
  useEffect(() => {
    const element = isDrawn && soughtElement();
    if (element) startAt(element);
  }, [isDrawn]);
}
