import { Refusal } from '../errors.js';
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

/** An id becomes part of a URL's path, so it may hold only characters that are safe there. */
const id: read.Reader<string> = (value) => {
  if (!/^[\w-]+$/.test(value)) throw new Error("the id that Meta's dashboard shows, not a phone number");
  return value;
};

/** The token is sent in a header, so it may hold only visible ASCII. */
const token: read.Reader<string> = (value) => {
  if (!/^[!-~]+$/.test(value)) throw new Error('the token alone, with no space or line break');
  return value;
};

/** The channel is on when WHATSAPP_TOKEN is set. */
export function readWhatsapp(optional: read.Optional): WhatsappSettings | undefined {
  const given = {
    WHATSAPP_TOKEN: optional('WHATSAPP_TOKEN', token),
    WHATSAPP_PHONE_ID: optional('WHATSAPP_PHONE_ID', id),
    WHATSAPP_ACCOUNT_ID: optional('WHATSAPP_ACCOUNT_ID', id),
    WHATSAPP_APP_SECRET: optional('WHATSAPP_APP_SECRET', read.text),
    WHATSAPP_VERIFY_TOKEN: optional('WHATSAPP_VERIFY_TOKEN', read.text),
  };
  const url = (optional('WHATSAPP_URL', read.secureUrl) ?? META).replace(/\/+$/, '');
  const dailyLimit = optional('WHATSAPP_DAILY_LIMIT', read.integer(1, 1_000_000)) ?? 250;
  if (!given.WHATSAPP_TOKEN) return undefined;

  function needed(name: keyof typeof given): string {
    const value = given[name];
    if (!value) throw new Refusal(`WHATSAPP_TOKEN is set, so ${name} is needed too`);
    return value;
  }
  return {
    url,
    dailyLimit,
    token: given.WHATSAPP_TOKEN,
    phoneId: needed('WHATSAPP_PHONE_ID'),
    accountId: needed('WHATSAPP_ACCOUNT_ID'),
    appSecret: needed('WHATSAPP_APP_SECRET'),
    verifyToken: needed('WHATSAPP_VERIFY_TOKEN'),
  };
}
