import type { LinkKind } from '../core/links/queries.js';
import { PAPERS_PAGE, RENEW_PAGE, RESET_PAGE, VERIFY_PAGE } from '../http/site-files.js';
import type { Config } from '../platform/config/config.js';

/** The page that each kind of link opens. */
export const linkPages = (config: Config, publicUrl: string): Record<LinkKind, string> => ({
  verification: config.verifyEmailUrl ?? publicUrl + VERIFY_PAGE,
  'password-reset': config.resetPasswordUrl ?? publicUrl + RESET_PAGE,
  renewal: config.renewLicenseUrl ?? publicUrl + RENEW_PAGE,
  papers: publicUrl + PAPERS_PAGE,
});
