import { simpleParser } from 'mailparser';
import type { Smtp } from './smtp.js';
import { until } from './until.js';

/** Waits for a mail to `address` with a link to the page at `path`. */
export function mailedLink(smtp: Smtp, address: string, path: string): Promise<string> {
  return until(`a link to ${path}`, async () => {
    const own = smtp.deliveries.filter(({ to }) => to.includes(address));
    const mails = await Promise.all(own.map(({ raw }) => simpleParser(raw)));
    return mails
      .flatMap(({ text = '' }) => text.split(/\s+/))
      .find((word) => word.includes(`${path}#token=`));
  });
}
