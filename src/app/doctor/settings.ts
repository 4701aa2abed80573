import { type Config, readConfig } from '../../platform/config/config.js';
import type { Environment } from '../../platform/config/environment.js';
import { messageOf } from '../../platform/errors.js';
import { about, type Finding } from './finding.js';

const ADVISED_PASSWORD_LENGTH = 12;

/** `config` is absent if a setting is wrong. */
export function checkSettings(env: Environment): { config?: Config; finding: Finding } {
  const { ok, fail } = about('settings');
  try {
    const config = readConfig(env);
    return { config, finding: ok(`Valid, ${config.production ? 'for' : 'though not for'} production`) };
  } catch (error) {
    return { finding: fail(messageOf(error), 'Correct it in .env or in the environment') };
  }
}

/** Each of these is off by default, so that an upgrade changes nothing, but a company should turn it on. */
export function checkSecurity(config: Config, env: Environment): Finding[] {
  const { ok, warn } = about('security');
  const findings = [
    config.openRegistration &&
      config.registrationDomains.length === 0 &&
      warn('Anyone can register', 'Set REGISTRATION=invite, or REGISTRATION_DOMAINS'),
    !config.managersNeedTotp &&
      warn("A manager's password alone opens people's data", 'Set REQUIRE_TOTP=managers'),
    !config.refuseCommonPasswords && warn('Common passwords are accepted', 'Set PASSWORD_CHECK=common'),
    config.passwordMinLength < ADVISED_PASSWORD_LENGTH &&
      warn('Short passwords are accepted', `Set PASSWORD_MIN_LENGTH=${ADVISED_PASSWORD_LENGTH}`),
    config.selfErasure && warn('A driver can erase their own record', 'Set SELF_ERASURE=off'),
    !config.rateLimit && warn('Passwords can be guessed without limit', 'Remove RATE_LIMIT=off'),
    config.publicUrl?.startsWith('https:') &&
      !env.TRUST_PROXY &&
      warn(
        "All clients share the proxy's rate limits",
        'Set TRUST_PROXY to the number of proxies, usually 1',
      ),
  ].filter((finding) => typeof finding === 'object');
  return findings.length > 0 ? findings : [ok('The settings that a company should turn on are on')];
}
