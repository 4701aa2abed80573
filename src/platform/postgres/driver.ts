// Slonik's own driver reads the URL in its own way, and takes no options for pg. Errors pass as pg throws them.
import pg from 'pg';
import { createDriverFactory, type DriverFactory } from 'slonik';
import { cut } from './failover.js';
import type { Postgres } from './server.js';

const [INT8, INT8_LIST, DATE, DATE_LIST, TEXT_LIST] = [20, 1016, 1082, 1182, 1009];

const types = new pg.TypeOverrides();
const parseList = types.getTypeParser(TEXT_LIST) as unknown as (text: string) => (string | null)[];
types.setTypeParser(INT8, Number);
types.setTypeParser(INT8_LIST, (text) => parseList(text).map((item) => item && Number(item)));
// A day stays text, since a Date would tie it to a time zone.
types.setTypeParser(DATE, (text) => text);
types.setTypeParser(DATE_LIST, parseList);

/** A connection that leaves a statement unanswered for longer than `patience` is cut. */
export function createDriver(
  { Client, options }: Postgres,
  settings: pg.ClientConfig,
  patience: number,
): DriverFactory {
  return createDriverFactory(() =>
    Promise.resolve({
      createPoolClient({ clientEventEmitter }) {
        const client = new Client({ ...options, ...settings, types });
        const report = (error: Error): void => void clientEventEmitter.emit('error', error);
        return Promise.resolve({
          async connect() {
            await client.connect();
            client.once('error', report);
          },
          end: () => client.off('error', report).end(),
          async query(text, values, { name } = {}) {
            const timer = setTimeout(cut, patience, client);
            const result = await client
              .query<Record<string, unknown>>({ text, values, name })
              .finally(() => clearTimeout(timer));
            if (Array.isArray(result)) throw new Error('A query must hold one statement');
            const { command, fields, rowCount, rows } = result;
            return {
              command: command as 'SELECT',
              fields: fields.map((field) => ({ name: field.name, dataTypeId: field.dataTypeID })),
              rowCount,
              rows,
            };
          },
          stream() {
            throw new Error('Streams are not supported: read a page at a time');
          },
        });
      },
    }),
  );
}
