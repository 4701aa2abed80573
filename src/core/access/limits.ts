import type { Limiter, LimiterFactory } from '../../platform/postgres/rate-limits.js';

const MINUTES = 60;

export type Limits = Record<
  | 'registrations'
  | 'passwordChecks'
  | 'failuresByAccount'
  | 'failuresByNetwork'
  | 'mailRequests'
  | 'resetRequests'
  | 'codes'
  | 'appCodes'
  | 'exports'
  | 'photos'
  | 'refusalRecords',
  Limiter
>;

/** docs/security.md explains each. */
export function createLimits(limiter: LimiterFactory, registrationsPerMinute: number): Limits {
  return {
    registrations: limiter('register', registrationsPerMinute, MINUTES),
    passwordChecks: limiter('password-checks', 5 * registrationsPerMinute, MINUTES),
    failuresByAccount: limiter('account-failures', 10, 15 * MINUTES),
    failuresByNetwork: limiter('network-failures', 300, 15 * MINUTES),
    codes: limiter('codes', 10, 15 * MINUTES),
    appCodes: limiter('app-codes', 30, 24 * 60 * MINUTES),
    exports: limiter('exports', 10, 60 * MINUTES),
    photos: limiter('photos', 20, 24 * 60 * MINUTES),
    refusalRecords: limiter('refusal-records', 10, 60 * MINUTES),
    mailRequests: limiter('mail-requests', 5, 60 * MINUTES),
    resetRequests: limiter('reset-requests', 120, MINUTES),
  };
}
