import { searchKey } from '../../platform/text.js';

interface Names {
  login: string;
  email: string;
  first_name: string;
  last_name: string;
  employee_code?: string | null;
}

/** The form in which names and queries are compared. Few people type the apostrophes of B'atz'. */
export const searchForm = (text: string): string => searchKey(text).replaceAll("'", '');

export const withoutPunctuation = (text: string): string => text.replace(/[\s\p{P}]/gu, '');

export function searchText({ login, email, first_name, last_name, employee_code: code }: Names): string {
  // A code is also kept without its punctuation, so that "T0042" finds T-0042.
  const codes = code ? new Set([code, withoutPunctuation(code)]) : [];
  return searchForm([login, email, first_name, last_name, ...codes].join(' '));
}
