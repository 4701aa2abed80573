// What the two directions of COPY have in common.
import pg from 'pg';
import type { TableEntry } from './manifest.js';

export const quoted = (name: string): string => pg.escapeIdentifier(name);

export const withColumns = ({ name, columns }: TableEntry): string =>
  `${quoted(name)} (${columns.map(quoted).join(', ')})`;

/**
 * For the transaction alone, as a pooler needs. Values take the one form that every Postgres reads back exactly,
 * and a row-level policy gives an error instead of fewer rows.
 */
export const COPY_SETTINGS = `
  SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL extra_float_digits = 3;
  SET LOCAL bytea_output = hex; SET LOCAL row_security = off`;
