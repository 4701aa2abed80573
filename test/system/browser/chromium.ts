import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium, type Page } from 'playwright-core';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { need } from '../../support/programs.js';

/** CHROMIUM_BIN, else the PATH's. */
export function needChromium(): string {
  const onPath = ['chromium', 'chromium-browser', 'google-chrome']
    .flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
    .find(existsSync);
  const binary = process.env.CHROMIUM_BIN || (onPath ?? 'chromium');
  need('Chromium, on the PATH or in CHROMIUM_BIN', binary, '--version');
  return binary;
}

export async function startChromium(cleanup: Cleanup, executablePath: string): Promise<Browser> {
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  cleanup.add(() => browser.close());
  return browser;
}

/**
 * Opens `url` in a fresh profile for `work`. Fails on a request to another origin, a missing file, an
 * uncaught exception or a console error, which is how Chromium reports a CSP violation.
 */
export async function visit(
  browser: Browser,
  url: string,
  work: (page: Page) => Promise<void>,
  { width = 1280, expected }: { width?: number; expected?: RegExp } = {},
): Promise<void> {
  const context = await browser.newContext({
    viewport: { width, height: 800 },
    hasTouch: width < 600,
    locale: 'es-GT',
  });
  context.setDefaultTimeout(40_000);
  const faults: string[] = [];
  await context.route(
    // Chromium's PDF viewer loads its own parts from `chrome:` and `chrome-extension:`.
    ({ origin, protocol }) => origin !== new URL(url).origin && !protocol.startsWith('chrome'),
    (route) => {
      faults.push(`A request left the origin: ${route.request().url()}`);
      return route.abort();
    },
  );
  const page = await context.newPage();
  page.on('pageerror', (error) => faults.push(String(error)));
  page.on('console', (message) => {
    // Chromium logs every 4xx. The API's refusals are answers that the checks ask for and look at.
    const refusal = message.location().url.includes('/api/') && /status of 4\d\d/.test(message.text());
    if (message.type() === 'error' && !refusal) faults.push(`${message.text()} (${message.location().url})`);
  });
  try {
    await page.goto(url);
    await work(page);
  } catch (error) {
    console.error(await page.locator('body').ariaSnapshot());
    throw error;
  } finally {
    await context.close();
    // Also after a failure: a fault is the likely cause of a wait that timed out.
    assert.deepEqual(
      faults.filter((fault) => !expected?.test(fault)),
      [],
    );
  }
}
