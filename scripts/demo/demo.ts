import type { Cleanup } from '../../src/platform/cleanup.js';
import { startRegistro, type Settings } from '../../test/support/registro.js';
import { temporaryFolder } from '../../test/support/scratch.js';
import { startSmtp, type Smtp } from '../../test/support/smtp.js';
import { until } from '../../test/support/until.js';
import { connectWhatsapp, startWhatsapp, type Whatsapp } from '../../test/support/whatsapp.js';
import type { Visitor } from './client.js';
import { command, createAdmin } from './command.js';
import { fillAfresh, fillAfter } from './fill.js';
import { livePast } from './past/past.js';
import { REFUSED_ADDRESSES, WRITES_BACK } from './people.js';
import { actAsPhones } from './whatsapp.js';

export interface Demo {
  url: string;
  visitors: Visitor[];
  smtp: Smtp;
  whatsapp: Whatsapp;
}

/**
 * In a temporary folder, with a database, a mail server and a mock WhatsApp of its own. No setting of the user's
 * reaches it. With `hasPapers`, its office has jobs, their papers and a year of history. Without, it opens today with
 * licenses alone.
 */
export async function startDemo(
  cleanup: Cleanup,
  settings: Settings = {},
  { hasPapers = false } = {},
): Promise<Demo> {
  const [smtp, whatsapp] = [await startSmtp(cleanup), await startWhatsapp(cleanup)];
  const env = { SMTP_URL: smtp.url, ...whatsapp.env, ORGANIZATION_NAME: 'Transportes del Sur', ...settings };
  const options = { cwd: await temporaryFolder(cleanup), env };
  for (const address of REFUSED_ADDRESSES) smtp.refusals.set(address, 550);
  const past = hasPapers && (await livePast(cleanup, options));
  const { url } = await startRegistro(cleanup, ['serve'], options);
  await connectWhatsapp(whatsapp, settings.PUBLIC_URL ?? url);
  actAsPhones(whatsapp);
  const visitors = past ? await fillAfter(url, past) : await fillAfresh(url, await createAdmin(options));
  await until('the first mail', async () =>
    /^due +0\nqueued +0$/m.test(await command(options, 'reminders status')),
  );
  await whatsapp.write(WRITES_BACK, 'Buenos días, ya pagué y me la entregan el jueves');
  await command(options, 'digest send');
  return { url, visitors, smtp, whatsapp };
}
