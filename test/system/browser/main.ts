// Tests the docs site and the two account pages in real Chromium.
import { withCleanup } from '../../support/scratch.js';
import { startService } from '../../support/service.js';
import { startSmtp } from '../../support/smtp.js';
import { checkAccountPages } from './account-pages.js';
import { needChromium, startChromium } from './chromium.js';
import { checkDocsSite } from './docs-site.js';
import { startStaticHost } from './static-host.js';

const binary = needChromium();

await withCleanup(async (cleanup) => {
  const smtp = await startSmtp(cleanup);
  const { url } = await startService(cleanup, { SMTP_URL: smtp.url });
  const staticUrl = await startStaticHost(cleanup, 'site');
  const browser = await startChromium(cleanup, binary);
  await checkDocsSite(browser, url, staticUrl);
  await checkAccountPages(browser, url, smtp);
});
