// Agenda leaves a timer of several seconds behind each job, which would keep Jest from exiting.
const { setTimeout: realSetTimeout } = globalThis;
globalThis.setTimeout = (...args) => realSetTimeout(...args).unref();

// Slonik's logger listens on the worker's stdout once for each test file that loads it.
process.stdout.setMaxListeners(0);
