import type { Handlers } from '../../core/access/request.js';
import { asPerson } from '../../core/policy/actor.js';
import type { Services } from '../../core/services.js';
import { turnFactorOff } from '../../core/users/second-factor.js';
import { confirmTotp, startTotp } from './enroll.js';
import { countRecoveryCodes, renewRecoveryCodes } from './recovery-codes.js';
import { withBothFactors } from './with-both-factors.js';

export function secondFactorHandlers(
  services: Services,
): Handlers<'getTotp' | 'startTotp' | 'confirmTotp' | 'renewRecoveryCodes' | 'disableTotp'> {
  return {
    getTotp: async (request) => ({ status: 200, body: await countRecoveryCodes(services, request) }),
    startTotp: async (request) => ({ status: 200, body: await startTotp(services, request) }),
    confirmTotp: async (request) => ({ status: 200, body: await confirmTotp(services, request) }),
    renewRecoveryCodes: async (request) => ({
      status: 200,
      body: await renewRecoveryCodes(services, request),
    }),
    async disableTotp(request) {
      await withBothFactors(services, request, (tx, caller) =>
        turnFactorOff(tx, caller, asPerson(request.ip)),
      );
      return { status: 204 };
    },
  };
}
