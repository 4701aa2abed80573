// Tests the web app, the pages that messages link to and the docs site, in real browsers, on the demo's data.
// Arguments choose widths and journeys, as in `360 reviews driver`.
import { startDemo } from '../../../scripts/demo/demo.js';
import { freePort } from '../../../src/platform/listen.js';
import { check } from '../../support/check.js';
import { withCleanup } from '../../support/scratch.js';
import { checkAccountPages } from './account-pages.js';
import { checkAdministrator } from './administrator.js';
import { takePhoto } from './camera.js';
import { needChromium, startChromium, visit } from './chromium.js';
import { checkClaims } from './claims.js';
import { checkDemoPapers } from './demo-papers.js';
import { checkDocsSite } from './docs-site.js';
import { checkDriver } from './driver.js';
import { checkHealthCard } from './health-card.js';
import { checkImport } from './import.js';
import { checkInWebKit } from './in-webkit.js';
import { checkLapses } from './lapses.js';
import { checkMatrix } from './matrix.js';
import { checkMessages } from './messages.js';
import { checkMonth } from './month.js';
import { openOffice } from './office.js';
import { checkOldPhone } from './old-phone.js';
import { checkPaperReviews } from './paper-reviews.js';
import { checkPaperRules } from './paper-rules.js';
import { checkPersonPapers } from './person-papers.js';
import { checkPapersLink } from './papers-link.js';
import { checkPoorSignal } from './poor-signal.js';
import { checkReviews } from './reviews.js';
import { checkSharedPieces } from './shared-pieces.js';
import type { Stage } from './stage.js';
import { checkStalePages } from './stale-pages.js';
import { startSubPathProxy } from './sub-path.js';
import { checkFirstSteps } from './today-first-steps.js';
import { checkToday } from './today.js';
import { checkUndo } from './undo.js';
import { checkVerdicts } from './verdicts.js';
import { needWebKit } from './webkit.js';
import { checkWholeSheet } from './whole-sheet.js';

const [DESK, PHONE] = [1280, 360];

/** In their order, on one demo for each width. One that does not depend on the width names the one at which it runs. */
const JOURNEYS: Record<string, [run: (stage: Stage) => Promise<void>, onlyAt?: number]> = {
  today: [checkToday],
  start: [checkFirstSteps, PHONE],
  reviews: [checkReviews],
  verdicts: [checkVerdicts],
  lapses: [checkLapses],
  undo: [checkUndo],
  claims: [checkClaims],
  links: [checkAccountPages],
  'papers-link': [checkPapersLink],
  old: [checkOldPhone, PHONE],
  signal: [checkPoorSignal, PHONE],
  driver: [checkDriver],
  administrator: [checkAdministrator],
  import: [checkImport],
  sheet: [checkWholeSheet, PHONE],
  stale: [checkStalePages, PHONE],
  shared: [checkSharedPieces, DESK],
  webkit: [checkInWebKit, PHONE],
  demo: [checkDemoPapers, DESK],
  docs: [checkDocsSite, DESK],
  messages: [checkMessages],
  rules: [checkPaperRules],
  evidence: [checkPaperReviews],
  health: [checkHealthCard, PHONE],
  person: [checkPersonPapers],
  matrix: [checkMatrix],
  month: [checkMonth],
};

const asked = process.argv.slice(2);
const unknown = asked.find((word) => !(word in JOURNEYS) && ![DESK, PHONE].includes(Number(word)));
if (unknown)
  throw new Error(`${unknown} is not ${DESK}, ${PHONE} or one of: ${Object.keys(JOURNEYS).join(', ')}`);

function chosen<T>(all: T[]): T[] {
  const named = all.filter((one) => asked.includes(String(one)));
  return named.length > 0 ? named : all;
}

const binary = needChromium();
let photo: Promise<Buffer> | undefined;

for (const width of chosen([DESK, PHONE])) {
  const names = chosen(Object.keys(JOURNEYS)).filter((name) => (JOURNEYS[name]?.[1] ?? width) === width);
  if (names.length === 0) continue;
  if (names.includes('webkit')) needWebKit();
  await withCleanup(async (cleanup) => {
    const port = await freePort();
    // One of the two runs is behind a proxy, where an absolute link would break.
    const url = width === DESK ? await startSubPathProxy(cleanup, port) : `http://127.0.0.1:${port}`;
    const [demo, browser] = await Promise.all([
      startDemo(cleanup, { PORT: String(port), PUBLIC_URL: url }),
      startChromium(cleanup, binary),
    ]);
    const stage: Stage = {
      ...demo,
      url,
      browser,
      width,
      office: await openOffice(url, demo.visitors),
      photo: () => (photo ??= takePhoto(browser)),
      scene: (title, path, work, expected) =>
        check(`${width} px: ${title}`, () => visit(browser, url + path, work, { width, expected })),
    };
    for (const name of names) await JOURNEYS[name]?.[0](stage);
  });
}
