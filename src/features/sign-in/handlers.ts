import type { Handlers } from '../../core/access/request.js';
import type { ApiServices } from '../../core/services.js';
import { endOwnSession } from '../../core/users/session-queries.js';
import { logIn } from './log-in.js';

export function signInHandlers(services: ApiServices): Handlers<'logIn' | 'logOut' | 'getPublicKeys'> {
  return {
    logIn: async (request) => ({ status: 200, body: await logIn(services, request) }),
    getPublicKeys: async () => ({ status: 200, body: { keys: await services.tokens.publicKeys() } }),
    logOut: ({ claims }) => endOwnSession(services.db, claims).then(() => ({ status: 204 })),
  };
}
