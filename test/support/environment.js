// Jest would load the service and its libraries anew for each file, which takes longer than most files' tests.
// Here they are loaded once for each worker, outside the sandbox, and transform.js points the imports at them.
import { AsyncLocalStorage } from 'node:async_hooks';
import module from 'node:module';
import { fileURLToPath } from 'node:url';
import { TestEnvironment } from 'jest-environment-node';
import { moveDate } from './movable-date.js';

module.register('./module-hooks.js', import.meta.url);
process.setSourceMapsEnabled(true);

let offset = 0;
moveDate(() => offset);
const clock = {
  /** It keeps running from there. */
  set: (instant) => void (offset += Date.parse(instant) - Date.now()),
  advance: (milliseconds) => void (offset += milliseconds),
  reset: () => void (offset = 0),
};

const modules = new Map();
function importOnce(specifier) {
  if (!modules.has(specifier)) modules.set(specifier, import(specifier));
  return modules.get(specifier);
}

// Jest makes an AsyncLocalStorage for each file and never disables it. Node 20 copies every enabled one into each
// new promise, so a worker would get slower with every file that it has run.
const storages = new Set();
const { run } = AsyncLocalStorage.prototype;
AsyncLocalStorage.prototype.run = function (...args) {
  storages.add(this);
  return run.apply(this, args);
};

/** Jest maps the lines of its own modules alone. This maps those of the others, which module-hooks.js has loaded. */
const withSourceLines = (stack) =>
  stack.replace(/file:\/+(\S+\.ts(?:\?run=\d+)?):(\d+):(\d+)/g, (place, path, line, column) => {
    const url = `file:///${path}`;
    const origin = module.findSourceMap(url)?.findOrigin(Number(line), Number(column));
    return origin?.lineNumber ? `${fileURLToPath(url)}:${origin.lineNumber}:${origin.columnNumber}` : place;
  });

const { setTimeout: realSetTimeout } = globalThis;

export default class extends TestEnvironment {
  async setup() {
    await super.setup();
    Object.assign(this.global, { importOnce, clock });
    // So that a test's date, error or pattern passes an `instanceof` outside the sandbox.
    Object.assign(this.global, { Date, Error });
    Object.setPrototypeOf(this.global.RegExp.prototype, RegExp.prototype);
    // Agenda leaves a timer of several seconds behind each job, which would keep Jest from exiting.
    globalThis.setTimeout = (...args) => realSetTimeout(...args).unref();
  }

  async handleTestEvent({ name }) {
    if (name === 'test_fn_failure' || name === 'hook_failure')
      (await modules.get(new URL('run-here.js', import.meta.url).href))?.abandonCommand();
    if (name !== 'setup') return;
    const { prepareStackTrace: jests } = Error;
    Error.prepareStackTrace = (...args) => withSourceLines(jests(...args));
  }

  async teardown() {
    globalThis.setTimeout = realSetTimeout;
    clock.reset();
    // One that a library keeps is enabled again by its next `run`.
    for (const storage of storages) storage.disable();
    storages.clear();
    await super.teardown();
  }
}
