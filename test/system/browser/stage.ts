import type { Browser, Page } from 'playwright-core';
import type { Demo } from '../../../scripts/demo/demo.js';
import { addDays, createCalendar } from '../../../src/platform/calendar.js';
import { signIn } from './gestures.js';
import type { Office } from './office.js';

/** The demo, seen at one width. */
export interface Stage extends Demo {
  browser: Browser;
  width: number;
  office: Office;
  /** A card's photo, as it comes from a phone's camera. */
  photo(): Promise<Buffer>;
  /** One named check, in a fresh profile that opens at `path`. */
  scene(title: string, path: string, work: (page: Page) => Promise<void>, expected?: RegExp): Promise<void>;
}

export const inDays = (days: number): string => addDays(createCalendar('America/Guatemala').today(), days);

/** The same day, as a screen shows it. */
export const shownInDays = (days: number): string => inDays(days).split('-').reverse().join('/');

export async function enterAs(page: Page, { visitors }: Stage, role: string): Promise<void> {
  const { login = '', password = '' } = visitors.find((visitor) => visitor.role === role) ?? {};
  await signIn(page, login, password);
  await page.getByLabel('Secciones').waitFor({ state: 'attached' });
}
