import type { Handlers } from '../../contract/types.js';
import { type Registering, registerUser } from './register-user.js';

export function registrationHandlers(needs: Registering): Handlers<'registerUser'> {
  return { registerUser: async (request) => ({ status: 201, body: await registerUser(needs, request) }) };
}
