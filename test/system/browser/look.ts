import axe from 'axe-core';
import assert from 'node:assert/strict';
import type { Page } from 'playwright-core';

const FINDINGS = `axe.run({ resultTypes: ['violations'] }).then(({ violations }) => violations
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
    assert.deepEqual(await page.evaluate(FINDINGS), [], `${name}, ${colorScheme}`);
  }
  assert.equal(await page.evaluate(OVERFLOW), 0, `${name} scrolls sideways`);
}
