import type { Handlers } from '../../core/access/request.js';
import type { ApiServices } from '../../core/services.js';
import { logIn } from './log-in.js';
import { revokeToken } from './queries.js';

export function signInHandlers(services: ApiServices): Handlers<'logIn' | 'logOut'> {
  return {
    logIn: async (request) => ({ status: 200, body: await logIn(services, request) }),
    logOut: ({ claims }) => revokeToken(services.db, claims).then(() => ({ status: 204 })),
  };
}
