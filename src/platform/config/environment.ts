import { existsSync, readFileSync } from 'node:fs';
import { decodeText } from '../decode-text.js';
import { type EnvFile, parseEnvFile } from './env-file.js';

export type Environment = Record<string, string | undefined>;

function readEnvFile(): EnvFile {
  // A file that is not Unicode was most likely saved by a Windows editor as "ANSI".
  if (existsSync('.env')) return parseEnvFile(decodeText(readFileSync('.env'), 'windows-1252') ?? '');
  return {
    values: {},
    warnings: existsSync('.env.txt') ? ['is missing: rename .env.txt, which is not read'] : [],
  };
}

/** The process's variables override those in `.env`. Warnings go to stderr, since the log needs the settings first. */
export function readEnvironment(): Environment {
  const { values, warnings } = readEnvFile();
  for (const warning of warnings) console.error(`Warning: .env ${warning}`);
  const set = Object.entries(process.env).filter(([, value]) => value?.trim());
  return { ...values, ...Object.fromEntries(set) };
}
