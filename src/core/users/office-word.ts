// A person as a sheet or a merge sees him: what the office has accepted, and one version for all of it.
import { sql } from 'slonik';

/** The row `stored` of `users`, with the accepted name, DPI and birth date in place of any that he claims. */
export const ACCEPTED_ROW = sql.fragment`jsonb_populate_record(stored, coalesce(
  (SELECT identity FROM reviews WHERE user_id = (stored).id AND identity IS NOT NULL), '{}'
))`;

/** A version of the row `u` of `users` that also grows with each change to a license or a paper. */
export const WHOLE_VERSION = sql.fragment`(u.version + (SELECT count(*)::int FROM license_history WHERE user_id = u.id))`;
