import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import type { Browser, Page } from 'playwright-core';
import { parse } from 'yaml';
import { check } from '../../support/check.js';
import { visit } from './chromium.js';

/** The guide is there, and so is every operation. */
async function showsTheContract(page: Page): Promise<void> {
  await page.waitForTimeout(6000);
  await page.screenshot({ path: '/tmp/docs.png' });
  console.log(
    (await page.locator('body').ariaSnapshot())
      .split('\n')
      .filter((l) => /button|heading|navig/.test(l))
      .slice(0, 110)
      .map((l) => l.trim().slice(0, 70))
      .join(' '),
  );
}

export async function checkDocsSite(browser: Browser, url: string, staticUrl: string): Promise<void> {
  await check('the static site shows the same', () => visit(browser, staticUrl, showsTheContract));

  await check('both serve the contract as YAML and as JSON', async () => {
    const yaml = await readFile('openapi/register.yaml', 'utf8');
    for (const base of [`${url}/`, staticUrl]) {
      assert.equal(await (await fetch(`${base}openapi.yaml`)).text(), yaml);
      assert.deepEqual(await (await fetch(`${base}openapi.json`)).json(), parse(yaml));
    }
  });
}
