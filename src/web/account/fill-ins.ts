// Polyfills for Chrome 70. This file is imported first, because the libraries need them as they load.
const scope: Partial<Window> & { globalThis?: unknown } = window;

// For openapi-fetch.
scope.globalThis ??= window;
// For Preact.
scope.queueMicrotask ??= (task) => void Promise.resolve().then(task);

Object.fromEntries ??= <T>(entries: Iterable<readonly [PropertyKey, T]>) =>
  [...entries].reduce((all, [key, value]) => ({ ...all, [key]: value }), {});
