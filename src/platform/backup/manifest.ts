import { z } from 'zod';

/** What a backup says of itself. It is a stored format, which docs/backup.md describes: only add optional keys. */
export const manifestShape = z.object({
  release: z.string(),
  takenAt: z.iso.datetime(),
  /** A restore runs these to make the tables, because a backup holds only rows, and no SQL. */
  migrations: z.array(z.string()).min(1),
  /** In the order of their rows in the file. */
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()), rows: z.int() })),
  sequences: z.array(z.object({ name: z.string(), value: z.string(), called: z.boolean() })),
  /** For each sealed column and each secret that it was sealed under, one value to try a secret on. */
  sealed: z.array(z.object({ purpose: z.string(), sample: z.string(), count: z.int() })),
});

export type Manifest = z.infer<typeof manifestShape>;
export type TableEntry = Manifest['tables'][number];

export const rowsIn = ({ tables }: Manifest, table: string): number =>
  tables.find(({ name }) => name === table)?.rows ?? 0;
