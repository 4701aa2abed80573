import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import type { Browser, Page } from 'playwright-core';
import { parse } from 'yaml';
import { operations } from '../../../src/contract/document.js';
import type { Schemas } from '../../../src/contract/types.js';
import { check } from '../../support/check.js';
import { visit } from './chromium.js';

/** The guide is there, and every operation opens and shows its answers. */
async function showsTheContract(page: Page): Promise<void> {
  for (const name of ['Tokens', 'Errors', 'Dates', 'Licenses', 'Limits'])
    await page.locator('.info').getByRole('heading', { name }).waitFor();
  for (const { id } of operations) {
    const block = page.locator(`.opblock[id$="-${id}"]`);
    await block.locator('.opblock-summary-control').click();
    await block.locator('.responses-table').waitFor();
    assert.equal(await page.locator('.errors-wrapper, .fallback').count(), 0, `${id} shows an error`);
    await block.locator('.opblock-summary-control').click();
  }
}

/** Presses "Try it out" and "Execute", and reads the answer off the page. */
async function tryOut(page: Page, id: string): Promise<{ status: string; body: unknown }> {
  const block = page.locator(`.opblock[id$="-${id}"]`);
  await block.locator('.opblock-summary-control').click();
  await block.getByRole('button', { name: 'Try it out' }).click();
  await block.getByRole('button', { name: 'Execute' }).click();
  const answer = block.locator('.live-responses-table tbody');
  return {
    status: await answer.locator('.response-col_status').innerText(),
    body: JSON.parse(await answer.locator('.highlight-code pre').innerText()),
  };
}

export async function checkDocsSite(browser: Browser, url: string, staticUrl: string): Promise<void> {
  await check('/ leads to /docs, which shows the guide and every operation', () =>
    visit(browser, url, async (page) => {
      assert.equal(page.url(), `${url}/docs`);
      await showsTheContract(page);
    }),
  );

  await check('"Try it out" registers the example, and its token reads /api/me', () =>
    visit(browser, `${url}/docs`, async (page) => {
      const registered = await tryOut(page, 'registerUser');
      assert.equal(registered.status, '201');
      const { token, user } = registered.body as Schemas['Session'];

      await page.getByRole('button', { name: 'Authorize', exact: true }).click();
      await page.locator('.modal-ux input').fill(token);
      await page.locator('.modal-ux button.authorize').click();
      await page.locator('.modal-ux .btn-done').click();
      const me = await tryOut(page, 'getMe');
      assert.equal(me.status, '200');
      assert.equal((me.body as Schemas['Account']).usuario_id, user.usuario_id);
    }),
  );

  await check('the static site shows the same', () => visit(browser, staticUrl, showsTheContract));

  await check('both serve the contract as YAML and as JSON', async () => {
    const yaml = await readFile('openapi/register.yaml', 'utf8');
    for (const base of [`${url}/`, staticUrl]) {
      assert.equal(await (await fetch(`${base}openapi.yaml`)).text(), yaml);
      assert.deepEqual(await (await fetch(`${base}openapi.json`)).json(), parse(yaml));
    }
  });
}
