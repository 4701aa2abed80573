import { Refusal } from '../errors.js';
import { secureUrl } from './mail.js';
import * as read from './readers.js';

export interface WhatsappSettings {
  url: string;
  token: string;
  phoneId: string;
  accountId: string;
  appSecret: string;
  verifyToken: string;
  dailyLimit: number;
}

const META = 'https://graph.facebook.com/v26.0';

/** It goes in a path. */
const id: read.Reader<string> = (value) => {
  if (!/^[\w-]+$/.test(value)) throw new Error("the id that Meta's dashboard shows, not a phone number");
  return value;
};

/** It goes in a header. */
const token: read.Reader<string> = (value) => {
  if (!/^[!-~]+$/.test(value)) throw new Error('the token alone, with no space or line break');
  return value;
};

/** The channel is on when WHATSAPP_TOKEN is set. */
export function readWhatsapp(
  optional: <T>(name: string, reader: read.Reader<T>) => T | undefined,
): WhatsappSettings | undefined {
  const bearer = optional('WHATSAPP_TOKEN', token);
  if (!bearer) return undefined;
  function needed(name: string, reader: read.Reader<string>): string {
    const value = optional(name, reader);
    if (!value) throw new Refusal(`WHATSAPP_TOKEN is set, so ${name} is needed too`);
    return value;
  }
  return {
    url: (optional('WHATSAPP_URL', secureUrl) ?? META).replace(/\/+$/, ''),
    token: bearer,
    phoneId: needed('WHATSAPP_PHONE_ID', id),
    accountId: needed('WHATSAPP_ACCOUNT_ID', id),
    appSecret: needed('WHATSAPP_APP_SECRET', read.text),
    verifyToken: needed('WHATSAPP_VERIFY_TOKEN', read.text),
    dailyLimit: optional('WHATSAPP_DAILY_LIMIT', read.integer(1, 1_000_000)) ?? 250,
  };
}
