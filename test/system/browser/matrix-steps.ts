// What the scenes about the matrix and the pack share.
import { strFromU8, unzipSync } from 'fflate';
import type { Locator, Page } from 'playwright-core';
import { press } from './gestures.js';

export const STANDINGS = /\/api\/standings\?/;
export const PACK = /\/api\/standings\/pack/;

export const rowsOf = (page: Page): Locator => page.locator('[aria-busy=false] .matrix tbody tr');

export const lineOf = (page: Page, name: string): Locator => rowsOf(page).filter({ hasText: name });

export const says = (line: Locator, text: string): Promise<void> =>
  line.getByText(text, { exact: true }).waitFor();

export async function openPack(page: Page): Promise<void> {
  await press(page, 'Paquete para auditoría');
  await page.getByRole('dialog').waitFor();
}

export const textOfWorkbook = (workbook: Uint8Array): string =>
  Object.values(unzipSync(workbook))
    .map((part) => strFromU8(part))
    .join();
