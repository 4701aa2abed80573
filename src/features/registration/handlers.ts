import type { Handlers } from '../../core/access/request.js';
import type { ApiServices } from '../../core/services.js';
import { registerUser } from './register-user.js';

export function registrationHandlers(services: ApiServices): Handlers<'registerUser'> {
  return { registerUser: async (request) => ({ status: 201, body: await registerUser(services, request) }) };
}
