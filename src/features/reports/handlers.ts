import type { Handlers } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { listExpiringLicenses } from './list-expiring-licenses.js';

export function reportHandlers(services: Services): Handlers<'listExpiringLicenses'> {
  return { listExpiringLicenses: (request) => listExpiringLicenses(services, request) };
}
