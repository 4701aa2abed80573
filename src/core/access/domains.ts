import { domainToASCII } from 'node:url';
import { invalidField } from '../../contract/errors.js';
import { fault } from '../../contract/faults.js';
import type { Config } from '../../platform/config/config.js';

/** Applies REGISTRATION_DOMAINS to an address that people choose for themselves. An administrator may give any. */
export function requireAllowedDomain({ registrationDomains: allowed }: Config, email: string): void {
  const domain = domainToASCII(email.slice(email.lastIndexOf('@') + 1));
  if (allowed.length === 0 || allowed.some((one) => domainToASCII(one) === domain)) return;
  const list = allowed.map((one) => `@${one}`).join(', ');
  throw invalidField(
    'usuarioCorreo',
    fault('domain_not_allowed', `must end in one of: ${list}`, `Use un correo de la empresa: ${list}`),
  );
}
