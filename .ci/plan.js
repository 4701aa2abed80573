// What CI runs, and in what order. Plain JavaScript, because it starts before `npm ci`.
import { readFileSync } from 'node:fs';
import { finish, prepare, refuse, runCheck, runSuite } from './steps.js';

/** The machine has two cores, and most suites spend much of their time waiting. */
const LANES = 2;
/** These start while the tools are being installed. */
const NEED_NO_TOOLS = ['generate', 'lint', 'breaking'];
/** Jest fills both cores, so its neighbors are those that wait for timers and downloads. */
const ORDER = [...NEED_NO_TOOLS, 'test', 'faults', 'contract', 'browser', 'package', 'sdks'];

const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const steps = {
  generate: () => runCheck('generate', 'npm run generate -- --check'),
  lint: () => runCheck('lint', 'npm run lint'),
  test: () => runSuite('test', 'npm test'),
};
// A new `test:*` script joins by itself.
for (const script of Object.keys(scripts)) {
  const [, name] = /^test:(.+)/.exec(script) ?? [];
  if (name) steps[name] = () => runSuite(name, `npm run ${script}`);
}

const asked = process.argv.slice(2);
const queue = asked.length > 0 ? asked : [...new Set([...ORDER, ...Object.keys(steps)])];

const tools = Promise.all([
  prepare('tools', 'bash .ci/install-tools'),
  // The upgrade test builds the release from the history. If this cannot fetch it, that test says so.
  prepare('history', '[ "$(git rev-parse --is-shallow-repository)" = false ] || git fetch --unshallow || :'),
]);

async function lane() {
  for (let name; (name = queue.shift());) {
    if (!NEED_NO_TOOLS.includes(name)) await tools;
    if (steps[name]) await steps[name]();
    else refuse(name, `Choose among: ${Object.keys(steps).join(', ')}`);
  }
}

// Every suite finds dist/ fresh after this, so none builds it again.
if (await prepare('build', 'npm ci --no-audit --no-fund && npm run build'))
  await Promise.all(Array.from({ length: LANES }, lane));
await tools;
finish();
