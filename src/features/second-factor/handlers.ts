import type { Handlers } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { disableTotp } from './disable-totp.js';
import { confirmTotp, startTotp } from './enroll.js';

export function secondFactorHandlers(
  services: Services,
): Handlers<'startTotp' | 'confirmTotp' | 'disableTotp'> {
  return {
    startTotp: async (request) => ({ status: 200, body: await startTotp(services, request) }),
    confirmTotp: async (request) => ({ status: 200, body: await confirmTotp(services, request) }),
    disableTotp: (request) => disableTotp(services, request).then(() => ({ status: 204 })),
  };
}
