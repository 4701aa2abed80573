// Today's Chromium, made to lack what an old one lacks. test/web/old-browsers.test.ts checks the syntax and the styles.
import assert from 'node:assert/strict';
import type { Page, Route } from 'playwright-core';
import { RENEW_PAGE } from '../../../src/http/site-files.js';
import { assertShrunk } from './camera.js';
import { field, fill, press, sees } from './gestures.js';
import { look } from './look.js';
import { inDays, type Stage } from './stage.js';

const NEWER_THAN_CHROME_70 = `
  globalThis queueMicrotask structuredClone reportError WeakRef AggregateError CompressionStream
  Object.fromEntries Object.hasOwn Object.groupBy Map.groupBy Array.fromAsync
  Promise.allSettled Promise.any Promise.withResolvers Promise.try
  Array.prototype.at Array.prototype.findLast Array.prototype.findLastIndex Array.prototype.toSorted
  Array.prototype.toReversed Array.prototype.toSpliced Array.prototype.with
  String.prototype.at String.prototype.replaceAll String.prototype.matchAll
  AbortSignal.timeout AbortSignal.any AbortSignal.abort AbortSignal.prototype.reason AbortSignal.prototype.throwIfAborted
  Blob.prototype.arrayBuffer Blob.prototype.text Blob.prototype.stream Request.prototype.body Response.json
  URL.canParse URL.parse URLSearchParams.prototype.size Crypto.prototype.randomUUID
  Intl.RelativeTimeFormat Intl.ListFormat Intl.Locale Intl.DisplayNames Intl.Segmenter
  Element.prototype.replaceChildren Element.prototype.moveBefore Element.prototype.checkVisibility
  HTMLElement.prototype.inert HTMLFormElement.prototype.requestSubmit HTMLInputElement.prototype.showPicker`
  .trim()
  .split(/\s+/);

const without = (names: string[]): string => names.map((name) => `delete window.${name};`).join('');

/** Before Chrome 81, a picture was drawn as it is stored, whatever its EXIF data says. */
const IGNORE_EXIF = `{
  const { get, set } = Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, 'src');
  Object.defineProperty(HTMLImageElement.prototype, 'src', { get, set(url) {
    const [start, bytes] = url.split(',');
    set.call(this, bytes ? start + ',' + btoa(atob(bytes).replace('Exif', 'None')) : url);
  } });
  document.documentElement.style.imageOrientation = 'none';
}`;

/** Chrome before 84 leaves no gap between the items of a flex box. */
const FLEX_GAPS = `[...document.querySelectorAll('*')].filter((box) => {
  const { display, gap } = getComputedStyle(box);
  return display.includes('flex') && parseFloat(gap) > 0 && box.childNodes.length > 1;
}).map((box) => box.cloneNode().outerHTML)`;

const SENTENCE = 'su navegador es muy antiguo';

async function serveScript(page: Page, change: (script: string) => string): Promise<void> {
  await page.unrouteAll();
  await page.route('**/main.js', async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: change(await response.text()) });
  });
}

export const asOldPhone = (page: Page): Promise<void> =>
  serveScript(page, (script) => without(NEWER_THAN_CHROME_70) + IGNORE_EXIF + script);

export const assertNoFlexGaps = async (page: Page): Promise<void> =>
  assert.deepEqual(await page.evaluate(FLEX_GAPS), []);

async function renew(page: Page, stage: Stage): Promise<void> {
  const { office } = stage;
  const driver = await office.addDriver('Hugo Tzul', 10);
  await asOldPhone(page);
  await page.goto(await office.linkFor(driver));
  await sees(page, 'Hugo Tzul');

  const buffer = await stage.photo();
  await field(page, 'Foto de la licencia').setInputFiles({
    name: 'foto.jpg',
    mimeType: 'image/jpeg',
    buffer,
  });
  await page.getByAltText('La foto que se enviará').waitFor();
  await press(page, 'Guardar la fecha');
  await sees(page, 'Este dato es obligatorio');
  await assertNoFlexGaps(page);

  await fill(page, { 'Nueva fecha de vencimiento': inDays(900) }, 'Guardar la fecha');
  await sees(page, 'Recibimos la foto y la fecha nueva');
  await assertNoFlexGaps(page);
  const [review] = await office.reviewsOf(driver);
  assert.equal(review?.declarado?.licencia_fecha_vencimiento, inDays(900));
  assertShrunk(await office.photo(review.foto_id!));
}

export async function checkOldPhone(stage: Stage): Promise<void> {
  await stage.scene('a driver renews with a photo, without what Chrome 70 lacks', '/app', (page) =>
    renew(page, stage),
  );

  for (const [name, path, needed] of [
    ['app', '/app', 'Array.prototype.at'],
    ['link', RENEW_PAGE, 'Array.prototype.flatMap'],
  ] as const) {
    await stage.scene(
      `${path} says what to do when its script cannot run`,
      path,
      async (page) => {
        for (const change of [
          (script: string) => `${script} newer syntax`,
          (script: string) => without([needed]) + script,
          // As when a browser knows no modules.
          () => '',
        ]) {
          await serveScript(page, change);
          await page.reload();
          await sees(page, SENTENCE);
        }
        await page.route('**/main.js', (route) => route.abort());
        await page.reload();
        await sees(page, SENTENCE);
        await look(page, `cannot-run-${name}`);
      },
      /SyntaxError|net::ERR_FAILED/,
    );

    await stage.scene(`${path} does not say so while its script is on its way`, path, async (page) => {
      const held = new Promise<Route>((hold) => void page.route('**/main.js', hold));
      const notice = page.waitForEvent('requestfinished', (request) =>
        request.url().endsWith('cannot-run.js'),
      );
      await page.reload({ waitUntil: 'commit' });
      await Promise.all([notice, page.getByText(SENTENCE).waitFor({ state: 'attached' })]);
      await page.evaluate('new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))');
      assert.equal(await page.getByText(SENTENCE).isVisible(), false);

      await (await held).continue();
      await page.locator('.doorway').waitFor();
      assert.equal(await page.getByText(SENTENCE).count(), 0);
    });
  }
}
