import { randomBytes } from 'node:crypto';
import DataLoader from 'dataloader';
import type { Queryable } from '../../platform/postgres/database.js';
import { insertLinks, type LinkKind, type LinkTerms } from './queries.js';

/**
 * The token goes in the fragment, which reaches no server log or Referer header. A page with a hash route gets it as
 * that route's query.
 */
export function linkTo(page: string, token: string): string {
  const [address, route] = page.split(/#(.*)/s);
  return route ? `${page}${route.includes('?') ? '&' : '?'}token=${token}` : `${address}#token=${token}`;
}

/** The paths of the short links in WhatsApp buttons. Each takes a token, and redirects to the page for its kind. */
export const SHORT_LINK_PATHS = { renewal: '/r/', papers: '/p/' };

export const newToken = (): string => randomBytes(32).toString('base64url');

/** Stores a link, and gives its token. */
export type TokenMaker = (terms: LinkTerms) => Promise<string>;

/** The links that are asked for together are stored by one statement. */
export function createTokenMaker(db: Queryable): TokenMaker {
  async function store(asked: readonly LinkTerms[]): Promise<string[]> {
    const links = asked.map((terms) => ({ ...terms, token: newToken() }));
    await insertLinks(db, links);
    return links.map(({ token }) => token);
  }
  const loader = new DataLoader(store, { cache: false });
  return (terms) => loader.load(terms);
}

/** Gives a letter's `link.url`, which makes the link when it is called. */
export type LinkMaker = (terms: LinkTerms) => () => Promise<string>;

/**
 * A link is made when its message leaves: the outbox never holds a usable token, and a delay does not shorten
 * its life. `pages` holds the address that each kind opens.
 */
export function createLinkMaker(db: Queryable, pages: Record<LinkKind, string>): LinkMaker {
  const makeToken = createTokenMaker(db);
  return (terms) => async () => linkTo(pages[terms.kind], await makeToken(terms));
}
