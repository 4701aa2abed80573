import { AsyncResource } from 'node:async_hooks';
import { randomBytes } from 'node:crypto';
import type { Queryable } from '../../platform/postgres/database.js';
import { insertLink, type LinkKind, type LinkTerms } from './queries.js';

/** A fragment reaches no server log and no Referer header. A hash-routed page gets it as its route's query. */
function linkTo(page: string, token: string): string {
  const [address, route] = page.split(/#(.*)/s);
  return route ? `${page}${route.includes('?') ? '&' : '?'}token=${token}` : `${address}#token=${token}`;
}

/** Gives a letter's `link.url`, which makes the link when it is called. */
export type LinkMaker = (terms: LinkTerms) => () => Promise<string>;

/**
 * A link is made when its mail leaves: the outbox never holds a usable token, and a delay does not shorten
 * its life. `pages` holds the address that each kind opens.
 */
export function createLinkMaker(db: Queryable, pages: Record<LinkKind, string>): LinkMaker {
  // A link is committed before its mail leaves, so on a connection of its own. Slonik allows that only from
  // outside the sender's transaction, which is where this binding is made.
  const commitLink = AsyncResource.bind(insertLink);
  return (terms) => async () => {
    const token = randomBytes(32).toString('base64url');
    await commitLink(db, token, terms);
    return linkTo(pages[terms.kind], token);
  };
}
