import { linkPages } from '../app/link-pages.js';
import { forgetWrongCodes } from '../core/access/check-code.js';
import { recordEvent } from '../core/audit/queries.js';
import { createLinkMaker } from '../core/links/page-link.js';
import { NOT_MAILED } from '../core/links/queries.js';
import { COMMAND } from '../core/policy/actor.js';
import { endAllSessions } from '../core/users/end-all-sessions.js';
import { findUsersBySignInName, lockUser } from '../core/users/queries.js';
import { turnFactorOff } from '../core/users/second-factor.js';
import { Refusal } from '../platform/errors.js';
import { localUrl } from '../platform/listen.js';
import { fromNow, HOUR } from '../platform/timing.js';
import { withServices } from './run.js';

/** Only the link goes to standard output, so that a script can take it. */
export function printResetLink(login: string, { clearTotp }: { clearTotp?: boolean }): Promise<void> {
  return withServices(async ({ db, config, limits }) => {
    const [found] = await findUsersBySignInName(db, login.trim());
    const { account } = await db.transaction(async (tx) => {
      const stored = found && (await lockUser(tx, found.account.usuario_id));
      if (!stored) throw new Refusal(`No user has the login or address ${login}`);
      if (stored.disabled) throw new Refusal(`${login} is disabled; an administrator must enable them first`);
      await recordEvent(tx, { ...COMMAND, kind: 'enlace_emitido', userId: stored.account.usuario_id });
      if (clearTotp) {
        await turnFactorOff(tx, stored, COMMAND);
        // The lost phone may be signed in.
        await endAllSessions(tx, stored, COMMAND);
      }
      return stored;
    });
    if (clearTotp) await forgetWrongCodes(limits, account.usuario_id);

    const newLink = createLinkMaker(
      db,
      linkPages(config, config.publicUrl ?? localUrl(config.host, config.port)),
    );
    const terms = { userId: account.usuario_id, email: NOT_MAILED, expiresAt: fromNow(HOUR) };
    console.log(await newLink({ kind: 'password-reset', ...terms })());
    console.error(`The link sets the password of ${account.usuario_login}. It works once, for an hour.`);
    if (account.segundo_factor)
      console.error(
        clearTotp ? 'The second factor is off.' : 'The second factor stays on; --clear-totp clears it.',
      );
  });
}
