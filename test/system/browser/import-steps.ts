// What the scenes about imports share.
import type { Locator, Page } from 'playwright-core';
import { field, menu, press, sees } from './gestures.js';
import { button } from './manager-steps.js';

export async function uploadFile(page: Page, name: string, content: Buffer | string[]): Promise<void> {
  await menu(page, 'Importar');
  const buffer = Buffer.isBuffer(content) ? content : Buffer.from(content.join('\n'));
  await field(page, 'Archivo').setInputFiles({ name, mimeType: 'application/octet-stream', buffer });
  await press(page, 'Revisar el archivo');
}

export const tile = (page: Page, label: string, total: number): Locator =>
  page.getByRole('button', { name: new RegExp(`^${label} ${total}\\b`) });

export const counts = (page: Page, label: string, total: number): Promise<void> =>
  tile(page, label, total).waitFor();

/** Opens the confirmation, and waits until it says each of `texts`. */
export async function confirmation(page: Page, ...texts: (string | RegExp)[]): Promise<void> {
  await button(page, 'Importar').click();
  const dialog = page.getByRole('dialog');
  await dialog.waitFor();
  for (const text of texts) await dialog.getByText(text).first().waitFor();
}

export async function run(page: Page): Promise<void> {
  await press(page, 'Sí, importar');
  await sees(page, 'Terminada');
}
