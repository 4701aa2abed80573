// What CI runs, and in what order. Plain JavaScript, because it starts before `npm ci`.
import { readFileSync } from 'node:fs';
import { finish, prepare, refuse, runCheck, runSuite } from './steps.js';

/** The machine has two cores. Most suites use one and often wait, so it takes three of them to fill both. */
const SLOTS = 3;
/** Jest has several workers, and takes two slots. */
const slotsOf = (name) => (name === 'test' ? 2 : 1);
/** These start while the tools are being installed. */
const NEED_NO_TOOLS = ['generate', 'lint', 'breaking'];
/** The longest first, so that no core is idle at the end. */
const ORDER = [...NEED_NO_TOOLS, 'contract', 'test', 'upgrade', 'browser', 'package', 'faults', 'sdks'];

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

// `--full` is accepted for the scripts that pass it, and changes nothing.
const asked = process.argv.slice(2).filter((word) => word !== '--full');
const queue = asked.length > 0 ? asked : [...new Set([...ORDER, ...Object.keys(steps)])];

const tools = Promise.all([
  prepare('tools', 'bash .ci/install-tools'),
  // The upgrade test builds the releases from the history. If this cannot fetch it, that test says so.
  prepare('history', '[ "$(git rev-parse --is-shallow-repository)" = false ] || git fetch --unshallow || :'),
]);

async function runQueue() {
  const running = new Set();
  let free = SLOTS;
  for (const name of queue) {
    if (!steps[name]) {
      refuse(name, `Choose among: ${Object.keys(steps).join(', ')}`);
      continue;
    }
    if (!NEED_NO_TOOLS.includes(name)) await tools;
    while (free < slotsOf(name)) await Promise.race(running);
    free -= slotsOf(name);
    const step = steps[name]().then(() => {
      free += slotsOf(name);
      running.delete(step);
    });
    running.add(step);
  }
  await Promise.all(running);
}

// Every suite finds dist/ fresh after this, so none builds it again.
if (await prepare('build', 'npm ci && npm run build')) await runQueue();
await tools;
finish();
