import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { codeOf, Refusal } from '../errors.js';
import * as read from './readers.js';

export interface OAuthSettings {
  tokenUrl: string;
  clientId: string;
  clientSecret?: string;
  refreshToken?: string;
  scope?: string;
}

/** Gives the file's certificates as PEM. Windows exports one as DER. */
export const certificateFile: read.Reader<string> = (path) => {
  try {
    const bytes = readFileSync(path);
    const first = new X509Certificate(bytes);
    return bytes.includes('-----BEGIN') ? bytes.toString() : first.toString();
  } catch (error) {
    throw new Error(`a file with a certificate, as PEM or DER (${codeOf(error)})`, { cause: error });
  }
};

export function readSmtpOAuth(optional: read.Optional): OAuthSettings | undefined {
  const given = {
    tokenUrl: optional('SMTP_OAUTH_TOKEN_URL', read.secureUrl),
    clientId: optional('SMTP_OAUTH_CLIENT_ID', read.text),
    clientSecret: optional('SMTP_OAUTH_CLIENT_SECRET', read.text),
    refreshToken: optional('SMTP_OAUTH_REFRESH_TOKEN', read.text),
    scope: optional('SMTP_OAUTH_SCOPE', read.text),
  };
  if (!Object.values(given).some(Boolean)) return undefined;
  const set = Object.entries(given).flatMap(([key, value]) =>
    value ? `SMTP_OAUTH_${key.replace(/[A-Z]/, '_$&').toUpperCase()}` : [],
  );
  const lacking = (what: string): Refusal =>
    new Refusal(`OAuth2 for mail (${set.join(', ')}) also needs ${what}`);
  if (!given.tokenUrl) throw lacking('SMTP_OAUTH_TOKEN_URL');
  if (!given.clientId) throw lacking('SMTP_OAUTH_CLIENT_ID');
  if (!given.clientSecret && !given.refreshToken)
    throw lacking('SMTP_OAUTH_CLIENT_SECRET or SMTP_OAUTH_REFRESH_TOKEN');
  const smtpUrl = optional('SMTP_URL', read.url('smtp', 'smtps'));
  if (!smtpUrl || !new URL(smtpUrl).username)
    throw lacking('the mailbox in SMTP_URL, as in smtp://flota%40example.com@smtp.example.com:587');
  return { ...given, tokenUrl: given.tokenUrl, clientId: given.clientId };
}
