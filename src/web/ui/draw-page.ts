import { render, type VNode } from 'preact';

/** Draws the page and removes the HTML's hidden "could not open" message, which src/web/cannot-run would reveal. */
export function drawPage(page: VNode): void {
  render(page, document.body);
  document.getElementById('cannot-run')?.remove();
}
