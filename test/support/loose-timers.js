// Agenda leaves a timer of several seconds behind each job, which would keep Jest from exiting.
const { setTimeout: realSetTimeout } = globalThis;
globalThis.setTimeout = (...args) => realSetTimeout(...args).unref();
