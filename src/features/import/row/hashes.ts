import { IMPORTED_SCHEME } from '../../../core/users/passwords.js';
import type { Cause } from '../../../platform/spreadsheet/causes.js';
import { HASH, PASSWORD } from '../fields.js';
import { say } from '../wording.js';

/** Each step of cost doubles the time that a sign-in takes, and anyone who knows the login can start one. */
export const DEFAULT_MAX_COST = 14;

// The last character of the salt and of the digest has spare bits. No password matches unless they are zero.
const BCRYPT = /^\$2[aby]\$(0[4-9]|[12]\d|3[01])\$[./A-Za-z\d]{21}[.Oeu][./A-Za-z\d]{30}[.CGKOSWaeimquy26]$/;
const HASH_LIKE = [
  /\$2[a-z]?\$\d/i,
  /^(\$[\w-]+\$|(pbkdf2|argon2|scrypt|bcrypt|hmac|sha\d|md5)[\w-]*[$:]|\{[\w-]+\})\S{20,}$/i,
  /^(\*|\\x|md5)?([\da-f]{32}|[\da-f]{40}|[\da-f]{64}|[\da-f]{128})$/i,
  /^[A-Za-z\d+/]{26,}==?$/,
];

/** With neither key, the row has a plain password or none. */
export interface Credential {
  passwordHash?: string;
  problem?: Cause;
}

/** A hash that is broken or of another kind is refused: taken for a password, it would itself open the account. */
export function readCredential(input: Record<string, unknown>, maxCost: number): Credential {
  const [hash, password] = [HASH, PASSWORD].map((field) => (input[field] as string | undefined)?.trim());
  if (hash && password && hash !== password) return { problem: say('twoPasswords') };
  const [field, text] = hash ? [HASH, hash] : [PASSWORD, password];
  if (!text || (!hash && !HASH_LIKE.some((pattern) => pattern.test(text)))) return {};

  const cost = Number(BCRYPT.exec(text)?.[1]);
  if (!cost)
    return { problem: say('badHash', { field, verdict: hash ? 'is not' : 'looks like a hash, but is not' }) };
  if (cost > maxCost) return { problem: say('slowHash', { field, cost, most: maxCost }) };
  return { passwordHash: IMPORTED_SCHEME + text };
}
