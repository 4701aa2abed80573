import { rotateSigningKey } from '../core/access/signing-keys.js';
import { withServices } from './run.js';

export function rotateKeys({ revoke }: { revoke?: boolean }): Promise<void> {
  return withServices(async (services) => {
    const kid = await rotateSigningKey(services, revoke === true);
    console.log(
      `New tokens are signed with key ${kid}. ${revoke ? 'Earlier ones stop working.' : 'Earlier ones work until they expire.'}`,
    );
  });
}
