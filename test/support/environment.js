// Jest would load the service and its libraries anew for each file, which takes longer than most files' tests.
// Here they are loaded once for each worker, outside the sandbox, and transform.js points the imports at them.
import { TestEnvironment } from 'jest-environment-node';
import { register } from 'tsx/esm/api';
import { moveDate } from './movable-date.js';

register();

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

  async teardown() {
    globalThis.setTimeout = realSetTimeout;
    clock.reset();
    await super.teardown();
  }
}
