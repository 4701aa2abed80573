import { rotateSigningKey } from '../core/access/signing-keys.js';
import { withServices } from './run.js';

export function rotateKeys({ revoke }: { revoke?: boolean }): Promise<void> {
  return withServices(async (services) => {
    const { kid, signsFrom } = await rotateSigningKey(services, revoke === true);
    const when = signsFrom ? ` from ${signsFrom.toISOString()}, and it is published now` : '';
    const earlier = revoke ? 'Earlier ones stop working.' : 'Earlier ones work until they expire.';
    console.log(`New tokens are signed with key ${kid}${when}. ${earlier}`);
  });
}
