// What a person does on a page, by the words that they see.
import { buffer } from 'node:stream/consumers';
import type { Locator, Page } from 'playwright-core';

/** The open dialog, which covers the rest. */
async function front(page: Page): Promise<Locator> {
  const dialog = page.getByRole('dialog');
  return (await dialog.count()) > 0 ? dialog : page.locator('body');
}

export async function press(page: Page, name: string | RegExp): Promise<void> {
  const within = await front(page);
  await within
    .getByRole('button', { name, exact: true })
    .or(within.getByRole('link', { name, exact: true }))
    .first()
    .click();
}

export const field = (page: Page, label: string, within: Page | Locator = page): Locator =>
  within.getByLabel(new RegExp(`^\\s*${label}\\s*(\\(opcional\\))?$`)).and(page.locator('input, select'));

/** A number chooses in a list, and `true` ticks a box. With `button`, it then sends the form. */
export async function fill(
  page: Page,
  values: Record<string, string | number | true>,
  button?: string,
): Promise<void> {
  const within = await front(page);
  for (const [label, value] of Object.entries(values)) {
    const control = field(page, label, within);
    if (value === true) await control.check();
    else if (typeof value === 'number') await control.selectOption(String(value));
    else await control.fill(value);
  }
  if (button) await press(page, button);
}

export const sees = (page: Page, text: string | RegExp): Promise<void> =>
  page.getByText(text).filter({ visible: true }).first().waitFor();

/** Opens a dialog, sends its form, and waits until it has closed. */
export async function inDialog(
  page: Page,
  opener: string,
  values: Parameters<typeof fill>[1],
  button: string,
): Promise<void> {
  await press(page, opener);
  await page.getByRole('dialog').waitFor();
  await fill(page, values, button);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

export async function menu(page: Page, name: string): Promise<void> {
  const [fold, sections] = [page.getByRole('button', { name: 'Menú' }), page.getByLabel('Secciones')];
  await sections.waitFor({ state: 'attached' });
  if (await fold.isVisible()) await fold.click();
  await sections.getByText(name, { exact: true }).click();
}

/** By keyboard alone, from the heading, which holds the focus. */
export async function signIn(page: Page, login: string, password: string): Promise<void> {
  await page.locator('h1:focus', { hasText: 'Iniciar sesión' }).waitFor();
  for (const text of [login, password]) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(text);
  }
  await page.keyboard.press('Enter');
}

export async function download(page: Page, button: string): Promise<Buffer> {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return buffer(await file.createReadStream());
}
