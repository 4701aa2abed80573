import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { decodeText } from '../decode-text.js';
import { Refusal } from '../errors.js';

export type Environment = Record<string, string | undefined>;

/** The process's variables, over those in `.env`. */
export function readEnvironment(): Environment {
  const file = existsSync('.env') ? decodeText(readFileSync('.env')) : '';
  if (file === undefined) throw new Refusal('.env is not UTF-8: save it again in that encoding');
  const set = Object.entries(process.env).filter(([, value]) => value?.trim());
  return { ...(parseEnv(file) as Environment), ...Object.fromEntries(set) };
}
