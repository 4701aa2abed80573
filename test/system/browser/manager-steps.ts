// What the scenes about reviews share.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import type { Locator, Page } from 'playwright-core';
import { enterAs, type Stage } from './stage.js';

export const CARD_PHOTO = readFileSync(new URL('../../support/card.png', import.meta.url));

/** A scene that starts signed in. Its people are made inside it, so that a failure is that scene's alone. */
export const sceneAs = (
  stage: Stage,
  role: string,
  title: string,
  work: (page: Page) => Promise<void>,
  expected?: RegExp,
): Promise<void> =>
  stage.scene(
    title,
    '/app#/account',
    async (page) => {
      await enterAs(page, stage, role);
      await work(page);
    },
    expected,
  );

export async function goTo(page: Page, path: string): Promise<void> {
  await page.goto(page.url().replace(/(#.*)?$/, `#${path}`));
}

export async function openPerson(page: Page, { usuario_id }: { usuario_id: number }): Promise<void> {
  await goTo(page, `/people/${usuario_id}`);
  await page.getByLabel('Historial').getByRole('listitem').first().waitFor();
}

/** The app reads again when its tab comes back. */
export async function returnToTab(page: Page): Promise<void> {
  await page.evaluate('document.dispatchEvent(new Event("visibilitychange"))');
}

export async function assertOnePage(page: Page, name: string, sheet = '.statement'): Promise<void> {
  await page.emulateMedia({ media: 'print' });
  assert.equal(await page.locator('body').innerText(), await page.locator(sheet).innerText());
  await page.emulateMedia({ media: null });
  const path = process.env.SCREENSHOTS && `${process.env.SCREENSHOTS}/${name}.pdf`;
  assert.equal(/\/Count (\d+)/.exec((await page.pdf({ path })).toString('latin1'))?.[1], '1');
}

export const button = (within: Page | Locator, name: string): Locator =>
  within.getByRole('button', { name, exact: true });

export const entryOf = (page: Page, title: string): Locator =>
  page
    .getByLabel('Historial')
    .getByRole('listitem')
    .filter({ has: page.getByText(title, { exact: true }) });

/** Opens every page of one of Hoy's lists. */
export async function showAll(page: Page, title: string): Promise<void> {
  const list = page.getByRole('region', { name: title, exact: true });
  const [rows, more] = [list.getByRole('listitem'), button(list, 'Mostrar más')];
  await rows.first().waitFor();
  while (await more.isVisible()) {
    const shown = await rows.count();
    await more.click();
    await rows.nth(shown).waitFor();
  }
}
