import { Refusal } from '../errors.js';

/** A line of a report: in English for the command, and in Spanish for whoever uploads the file. */
export interface Cause {
  en: string;
  es: string;
}

export const cause = (en: string, es: string): Cause => ({ en, es });

/** A fault of the whole file, found before anything is stored. */
export class BadFile extends Refusal implements Cause {
  constructor(
    readonly en: string,
    readonly es: string,
  ) {
    super(en);
  }
}

/** Text from a file, made fit for one line of a terminal. */
export const quoted = (text: string): string => JSON.stringify(shortened(text));

export const shortened = (text: string): string =>
  text
    .trim()
    .slice(0, 100)
    .replace(/\p{Cc}+|\p{Cs}/gu, ' ');
