import type { Limiter, LimiterFactory } from '../../platform/postgres/rate-limits.js';

const MINUTES = 60;

export type Limits = Record<
  | 'registrations'
  | 'passwordChecks'
  | 'failuresByAccount'
  | 'failuresByNetwork'
  | 'mailRequests'
  | 'resetRequests'
  | 'mailSent',
  Limiter
>;

/** docs/security.md explains each. */
export function createLimits(limiter: LimiterFactory, registrationsPerMinute: number): Limits {
  return {
    registrations: limiter('register', registrationsPerMinute, MINUTES),
    passwordChecks: limiter('password-checks', 5 * registrationsPerMinute, MINUTES),
    failuresByAccount: limiter('account-failures', 10, 15 * MINUTES),
    failuresByNetwork: limiter('network-failures', 300, 15 * MINUTES),
    mailRequests: limiter('mail-requests', 5, 60 * MINUTES),
    resetRequests: limiter('reset-requests', 120, MINUTES),
    mailSent: limiter('mail-sent', 20, 60 * MINUTES),
  };
}
