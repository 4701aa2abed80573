import axe from 'axe-core';
import assert from 'node:assert/strict';
import type { Page, Request } from 'playwright-core';

// Only colors differ in the dark, and axe is the costliest part of the suite.
const RULES = { light: '', dark: "runOnly: ['color-contrast', 'link-in-text-block']" };
const findings = (
  rules: string,
): string => `axe.run({ resultTypes: ['violations'], ${rules} }).then(({ violations }) => violations
  .filter(({ impact }) => impact === 'serious' || impact === 'critical')
  .map(({ id, nodes }) => id + ': ' + nodes[0].html))`;
const OVERFLOW = `Math.max(...[document.documentElement, ...document.querySelectorAll('dialog')]
  .map((box) => box.scrollWidth - box.clientWidth))`;

/** Holds the screen to what every screen owes, in light and dark. SCREENSHOTS names a folder for its pictures. */
export async function look(page: Page, name: string): Promise<void> {
  await page.getByRole('heading').first().waitFor();
  await page.getByText('Cargando…').first().waitFor({ state: 'detached' });
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  const fullPage = (await page.getByRole('dialog').count()) === 0;
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    if (process.env.SCREENSHOTS) {
      const path = `${process.env.SCREENSHOTS}/${page.viewportSize()?.width}-${colorScheme}-${name}.png`;
      await page.screenshot({ path, fullPage, caret: 'initial' });
    }
    assert.deepEqual(await page.evaluate(findings(RULES[colorScheme])), [], `${name}, ${colorScheme}`);
  }
  assert.equal(await page.evaluate(OVERFLOW), 0, `${name} scrolls sideways`);
}

/** The bytes that arrive during `work`, headers included. */
export async function weigh(page: Page, work: () => Promise<void>): Promise<number> {
  const requests: Request[] = [];
  const note = (request: Request): unknown => requests.push(request);
  page.on('request', note);
  await work();
  page.off('request', note);
  const sizes = await Promise.all(requests.map((request) => request.sizes()));
  const bytes = sizes.reduce((sum, size) => sum + size.responseBodySize + size.responseHeadersSize, 0);
  console.log(`${bytes} bytes in ${requests.length} answers`);
  return bytes;
}
