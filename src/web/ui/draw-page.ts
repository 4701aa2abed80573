import { render, type VNode } from 'preact';

/** Until this has worked, the HTML holds a hidden sentence on what to do, which src/web/cannot-run would show. */
export function drawPage(page: VNode): void {
  render(page, document.body);
  document.getElementById('cannot-run')?.remove();
}
