import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import type { Page } from 'playwright-core';
import { parse } from 'yaml';
import { check } from '../../support/check.js';
import { withCleanup } from '../../support/scratch.js';
import { visit } from './chromium.js';
import type { Stage } from './stage.js';
import { startStaticHost } from './static-host.js';

/** The guide is there, and so is every operation. */
async function showsTheContract(page: Page): Promise<void> {
  for (const name of ['Register', 'Use the token', 'Handle errors', 'Page', 'Receive events'])
    await page.getByRole('heading', { name, exact: true, level: 3 }).first().waitFor();
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/docs.png` });
  await page
    .getByText(`curl ${new URL('api/register', page.url()).href}`)
    .first()
    .waitFor();
  const code = page.getByRole('cell').getByText('idempotency_key_reused', { exact: true });
  assert.equal(await code.evaluate((text) => text.getClientRects().length), 1);
  const sidebar = page.getByRole('complementary');
  const closed = sidebar.getByRole('button', { name: /^Open Group/ });
  while ((await closed.count()) > 0) await closed.first().click();
  const listed = await sidebar.innerText();
  const { paths } = parse(await readFile('openapi/register.yaml', 'utf8')) as {
    paths: Record<string, Record<string, { summary?: string }>>;
  };
  const summaries = Object.values(paths).flatMap((path) =>
    Object.values(path).flatMap((one) => one.summary ?? []),
  );
  assert.ok(summaries.length > 0);
  assert.deepEqual(
    summaries.filter((summary) => !listed.includes(summary)),
    [],
  );
}

async function searchAndSend(page: Page, url: string): Promise<void> {
  await page.getByRole('button', { name: /Open Search/ }).click();
  await page.keyboard.type('create an account');
  await page
    .getByRole('option', { name: /\/api\/register/ })
    .first()
    .click();
  await page.getByText('Who may call it: anyone, with no token.').first().waitFor();
  await page.getByRole('button', { name: /Test Request.*\/api\/register/ }).click();
  if (process.env.SCREENSHOTS) await page.screenshot({ path: `${process.env.SCREENSHOTS}/docs-request.png` });
  const [answer] = await Promise.all([
    page.waitForResponse(`${url}/api/register`),
    page.getByRole('button', { name: /^Send/ }).first().click(),
  ]);
  assert.equal(answer.status(), 201);
}

/** Scalar's schema library tries `eval` once, and does without it when the policy refuses. */
const EVAL_PROBE = { expected: /(unsafe-eval|'script-src' was not explicitly set).*scalar\.js/s };

export const checkDocsSite = (stage: Stage): Promise<void> =>
  withCleanup(async (cleanup) => checkBothCopies(stage, await startStaticHost(cleanup, 'site')));

async function checkBothCopies({ browser, url }: Stage, staticUrl: string): Promise<void> {
  await check('the docs have the guide and every operation', () =>
    visit(browser, `${url}/docs`, showsTheContract, EVAL_PROBE),
  );
  await check('the docs find an operation, and send its example below the sub-path', () =>
    visit(browser, `${url}/docs`, (page) => searchAndSend(page, url), EVAL_PROBE),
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
