// Authenticator codes and recovery codes. The library is loaded at first use, since most processes never need it.
import { randomBytes } from 'node:crypto';
import { sha256 } from '../../platform/text.js';

/** The purpose under which the secret is sealed. */
export const TOTP_SECRET = 'second factor';

/** The size that RFC 4226 recommends. */
export const newSecret = (): Buffer => randomBytes(20);

async function base32(bytes: Buffer): Promise<string> {
  return (await import('otpauth')).Secret.fromHex(bytes.toString('hex')).base32;
}

/** What an authenticator app reads from a QR code. */
export async function uriOf(secret: Buffer, issuer: string, login: string): Promise<string> {
  const { TOTP } = await import('otpauth');
  // An authenticator app splits the label at its colon, so the names must not hold one.
  const plain = (text: string): string => text.replaceAll(':', ' ');
  return new TOTP({ secret: await base32(secret), issuer: plain(issuer), label: plain(login) }).toString();
}

/** Apps show a code in groups, and people copy it that way. */
const compact = (code: string): string => code.normalize('NFKC').replace(/[\s-]/g, '');

export const isAppCode = (code: string): boolean => /^\d{6}$/.test(compact(code));

/** The time step whose code this is, if it is within one step of now and later than `spent`. */
export async function stepOf(
  secret: Buffer,
  code: string,
  spent: number | null,
): Promise<number | undefined> {
  const { TOTP } = await import('otpauth');
  const [totp, timestamp] = [new TOTP({ secret: await base32(secret) }), Date.now()];
  const drift = totp.validate({ token: compact(code), timestamp, window: 1, afterCounter: spent });
  return drift === null ? undefined : totp.counter({ timestamp }) + drift;
}

/** Ten codes of 120 bits, which is enough for a fast digest to protect them. */
export async function newRecoveryCodes(): Promise<string[]> {
  const codes = await Promise.all(Array.from({ length: 10 }, () => base32(randomBytes(15))));
  return codes.map((code) => code.replace(/.{4}(?!$)/g, '$&-'));
}

/** Base32 has no 0 or 1, so whoever typed one saw the letter. */
export const recoveryDigest = (code: string): string =>
  sha256(compact(code).toUpperCase().replaceAll('0', 'O').replaceAll('1', 'I'));
