import { createStore } from './store.js';

/** How many tokens this page has been given. Apart from the session, which the pages of links do not load. */
export const signIns = createStore(0);
