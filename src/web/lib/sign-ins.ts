import { createStore } from './store.js';

/**
 * Counts the sign-ins on this page. It is not in session.ts, because forms need it on the link pages, which have no
 * session.
 */
export const signIns = createStore(0);
