// Tests the web app, the pages that mail links to and the docs site, in real Chromium, on the demo's data.
import { startDemo } from '../../../scripts/demo/demo.js';
import { freePort } from '../../../src/platform/listen.js';
import { check } from '../../support/check.js';
import { withCleanup } from '../../support/scratch.js';
import { checkAccountPages } from './account-pages.js';
import { needChromium, startChromium, visit } from './chromium.js';
import { checkDocsSite } from './docs-site.js';
import { checkDriver } from './driver.js';
import { checkManagers } from './managers.js';
import type { Stage } from './stage.js';
import { startStaticHost } from './static-host.js';
import { startSubPathProxy } from './sub-path.js';
const binary = needChromium();

for (const width of process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1280, 360]) {
  await withCleanup(async (cleanup) => {
    const port = await freePort();
    // One of the two runs is behind a proxy, where an absolute link would break.
    const url = width === 1280 ? await startSubPathProxy(cleanup, port) : `http://127.0.0.1:${port}`;
    const demo = await startDemo(cleanup, { PORT: String(port), PUBLIC_URL: url });
    const browser = await startChromium(cleanup, binary);
    const stage: Stage = {
      ...demo,
      url,
      scene: (title, path, work, expected) =>
        check(`${width} px: ${title}`, () => visit(browser, url + path, work, { width, expected })),
    };

    await checkAccountPages(stage);
    await checkDriver(stage);
    await checkManagers(stage);
    if (width === 1280) await checkDocsSite(browser, url, await startStaticHost(cleanup, 'site'));
  });
}
