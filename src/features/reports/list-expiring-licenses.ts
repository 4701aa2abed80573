import { type Page, readPage } from '../../contract/page.js';
import type { Reply, Schemas } from '../../contract/types.js';
import type { Request } from '../../core/access/request.js';
import type { Services } from '../../core/services.js';
import { addDays, daysBetween } from '../../platform/calendar.js';
import { csvHeader, csvRows } from './expiring-csv.js';
import { findExpiring } from './queries.js';

const FIRST_DAY = '0001-01-01';
const CSV_PAGE = 500;

type Row = Schemas['ExpiringLicense'];

/** A cursor is the expiry, in days from the first, and the user's id. Any two numbers make a valid one. */
const cursorOf = (row: Row): string =>
  `${daysBetween(FIRST_DAY, row.licencia_fecha_vencimiento)}-${row.usuario_id}`;

export async function listExpiringLicenses(
  { db, calendar }: Services,
  { params, prefers }: Request<'listExpiringLicenses'>,
): Promise<Reply<'listExpiringLicenses'>> {
  const today = calendar.today();
  const until = addDays(today, params.days);
  const from = params.includeExpired ? FIRST_DAY : today;

  function pageAfter(cursor: string | undefined, size: number): Promise<Page<Row>> {
    const [days = '0', userId = '0'] = cursor?.split('-') ?? [];
    const day = addDays(FIRST_DAY, Math.min(Number(days), daysBetween(FIRST_DAY, until) + 1));
    return readPage(
      size,
      (limit) => findExpiring(db, { today, until, limit, after: day < from ? [from, '0'] : [day, userId] }),
      cursorOf,
    );
  }

  const wantsCsv = params.format
    ? params.format === 'csv'
    : prefers('application/json', 'text/csv') === 'text/csv';
  if (!wantsCsv) {
    const { rows, next } = await pageAfter(params.cursor, params.limit);
    return { status: 200, body: { licencias: rows, siguiente: next } };
  }

  const delimiter = params.separator === 'semicolon' ? ';' : ',';
  // The first page is read before the answer starts, so that a failure can still be a 500.
  let page = await pageAfter(undefined, CSV_PAGE);
  async function* csv(): AsyncIterable<string> {
    yield csvHeader(delimiter) + csvRows(page.rows, delimiter);
    while (page.next) {
      page = await pageAfter(page.next, CSV_PAGE);
      yield csvRows(page.rows, delimiter);
    }
  }
  return { status: 200, csv: csv(), filename: `licencias-por-vencer-${today}.csv` };
}
