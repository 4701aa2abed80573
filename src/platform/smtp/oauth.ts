import type { XOAuth2ProvisionCallback } from 'nodemailer/lib/xoauth2';
import { z } from 'zod';
import type { OAuthSettings } from '../config/mail.js';
import { codeOf, messageOf } from '../errors.js';
import { MINUTE, SECOND } from '../timing.js';
import { SendFailure } from './failure.js';

const MICROSOFT_SCOPE = 'https://outlook.office365.com/.default';

const answerShape = z
  .object({
    access_token: z.string(),
    expires_in: z.coerce.number(),
    refresh_token: z.string(),
    error: z.string(),
    error_description: z.string(),
  })
  .partial();

/**
 * Access tokens for nodemailer, whose own client lacks the client-credentials grant and asks once for each
 * connection. Here all connections share one.
 */
export function provideTokens(settings: OAuthSettings): XOAuth2ProvisionCallback {
  let { refreshToken } = settings;
  let held: { token: string; expires: number } | undefined;
  let asking: Promise<NonNullable<typeof held>> | undefined;

  async function ask(): Promise<NonNullable<typeof held>> {
    const scope = settings.scope ?? (refreshToken ? undefined : MICROSOFT_SCOPE);
    const response = await fetch(settings.tokenUrl, {
      method: 'POST',
      body: new URLSearchParams({
        grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
        client_id: settings.clientId,
        ...(settings.clientSecret && { client_secret: settings.clientSecret }),
        ...(refreshToken && { refresh_token: refreshToken }),
        ...(scope && { scope }),
      }),
      redirect: 'manual',
      signal: AbortSignal.timeout(10 * SECOND),
    });
    const answer = answerShape.safeParse(await response.json().catch(() => undefined)).data ?? {};
    if (!answer.access_token)
      throw new Error([response.status, answer.error, answer.error_description].filter(Boolean).join(' '));
    // Microsoft gives a new refresh token each time that one is used.
    refreshToken &&= answer.refresh_token ?? refreshToken;
    const expires = Date.now() + (answer.expires_in ?? 600) * SECOND - MINUTE;
    return (held = { token: answer.access_token, expires });
  }

  return (_user, renew, done) => {
    if (held && !renew && held.expires > Date.now()) return done(null, held.token, held.expires);
    (asking ??= ask().finally(() => (asking = undefined))).then(
      ({ token, expires }) => done(null, token, expires),
      (error: unknown) =>
        done(new SendFailure('oauth', `No access token: ${codeOf(error) ?? messageOf(error)}`)),
    );
  };
}
