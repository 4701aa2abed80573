// What the two directions of COPY have in common.
import pg from 'pg';
import type { TableEntry } from './manifest.js';

export const identifier = (name: string): string => pg.escapeIdentifier(name);

export const withColumns = ({ name, columns }: TableEntry): string =>
  `${identifier(name)} (${columns.map(identifier).join(', ')})`;

/**
 * These are set for one transaction only, as a pooler requires. They give values the one form that every Postgres reads
 * back exactly, and make a row-level policy raise an error instead of hiding rows.
 */
export const COPY_SETTINGS = `
  SET LOCAL DateStyle = ISO; SET LOCAL IntervalStyle = postgres; SET LOCAL extra_float_digits = 3;
  SET LOCAL bytea_output = hex; SET LOCAL row_security = off`;
