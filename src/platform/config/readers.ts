// Each reader returns a setting's value, or throws an error whose message ends the sentence "NAME must be …". No
// message repeats the text that was given, which may hold a password.
import { domainToASCII } from 'node:url';
import { IANAZone } from 'luxon';
import addressparser from 'nodemailer/lib/addressparser';
import proxyaddr from 'proxy-addr';

export type Reader<T> = (text: string) => T;
/** Reads the setting of that name, or gives undefined if it is not set. */
export type Optional = <T>(name: string, reader: Reader<T>) => T | undefined;
export type ProxyTrust = (address: string, hop: number) => boolean;

function must(condition: unknown, expected: string): asserts condition {
  if (!condition) throw new Error(expected);
}

export const text: Reader<string> = (value) => value;

export const integer =
  (least: number, most: number): Reader<number> =>
  (value) => {
    must(/^\d+$/.test(value) && +value >= least && +value <= most, `a whole number from ${least} to ${most}`);
    return Number(value);
  };

export const oneOf =
  <const T extends string>(...choices: T[]): Reader<T> =>
  (value) => {
    const choice = choices.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
    must(choice, `one of: ${choices.join(', ')}`);
    return choice;
  };

export const listOf =
  <T>(read: Reader<T>): Reader<T[]> =>
  (value) => {
    try {
      return [...new Set(value.split(',').map((item) => read(item.trim())))];
    } catch (error) {
      throw new Error(`a list with commas, each item ${(error as Error).message}`, { cause: error });
    }
  };

export const url =
  (...schemes: string[]): Reader<string> =>
  (value) => {
    const expected = `a URL that starts with ${schemes.map((scheme) => `${scheme}://`).join(' or ')}`;
    must(
      schemes.some((scheme) => value.startsWith(`${scheme}://`)),
      expected,
    );
    // MongoDB lists several hosts, which no URL parser takes; its driver checks the rest.
    must(
      value.startsWith('mongodb') || URL.canParse(value),
      `${expected}, with special characters percent-encoded`,
    );
    return value;
  };

export const pageUrl: Reader<string> = url('https', 'http');

/** A URL to which paths will be added, so it can have no fragment. */
export const baseUrl: Reader<string> = (value) => {
  must(!value.includes('#'), 'a URL without a #fragment');
  return pageUrl(value);
};

/** A secret will be sent to this URL, so it must be https unless it is on this machine. */
export const secureUrl: Reader<string> = (value) => {
  const local = /^http:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?(\/|$)/.test(value);
  return url(local ? 'http' : 'https')(value);
};

export const origin: Reader<string> = (value) => {
  const parsed = URL.canParse(value) ? new URL(value) : undefined;
  must(
    value === '*' || (parsed?.host && ['', '/'].includes(parsed.pathname)),
    'an origin such as https://app.example.com, or *',
  );
  return parsed ? `${parsed.protocol}//${parsed.host}` : value;
};

export const domain: Reader<string> = (value) => {
  const name = value.replace(/^@/, '').toLowerCase();
  must(/^[\p{L}\d-]+(\.[\p{L}\d-]+)+$/u.test(name) && domainToASCII(name), 'a domain such as example.com');
  return name;
};

export const seconds: Reader<number> = (value) => {
  const [, amount, unit] = /^([1-9]\d{0,7}) ?([smhd]?)$/.exec(value) ?? [];
  must(amount, 'a duration such as 900, 30m, 8h or 7d');
  return Number(amount) * ({ m: 60, h: 3600, d: 86_400 }[unit ?? ''] ?? 1);
};

export const timeZone: Reader<string> = (value) => {
  must(IANAZone.isValidZone(value), 'a time zone such as America/Guatemala');
  return value;
};

export interface Sender {
  name: string;
  address: string;
}

export const sender: Reader<Sender> = (value) => {
  const [first, ...others] = addressparser(value, { flatten: true });
  must(
    first?.address && /^[^@\s]+@[^@\s]+$/.test(first.address) && others.length === 0,
    'one address, such as Flota <flota@example.com>',
  );
  return { name: first.name, address: first.address };
};

/** `true` means one proxy. Trusting every hop would let any client choose its own address. */
export const proxies: Reader<ProxyTrust> = (value) => {
  const hops = /^\d+$/.test(value) ? Number(value) : ['false', 'true'].indexOf(value.toLowerCase());
  if (hops >= 0) return (_, hop) => hop < hops;
  try {
    return proxyaddr.compile(value.split(',').map((item) => item.trim()));
  } catch {
    throw new Error('the number of proxies, or a list of their addresses or CIDR ranges');
  }
};
