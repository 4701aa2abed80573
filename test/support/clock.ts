/** The time of the tests, and of every service that runs in their process. See environment.js. */
export const { clock } = globalThis;
