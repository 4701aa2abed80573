import type { Cleanup } from '../../src/platform/cleanup.js';
import { runRegistro, startRegistro, type Settings } from '../../test/support/registro.js';
import { temporaryFolder } from '../../test/support/scratch.js';
import { startSmtp, type Smtp } from '../../test/support/smtp.js';
import { until } from '../../test/support/until.js';
import { connectWhatsapp, startWhatsapp, type Whatsapp } from '../../test/support/whatsapp.js';
import { newPassword, type Visitor } from './client.js';
import { fill } from './fill.js';
import { WRITES_BACK } from './people.js';
import { actAsPhones } from './whatsapp.js';

export interface Demo {
  url: string;
  visitors: Visitor[];
  smtp: Smtp;
  whatsapp: Whatsapp;
}

/**
 * In a temporary folder, with a database, a mail server and a mock WhatsApp of its own. No setting of the user's
 * reaches it. Without `hasPapers`, its office has defined nothing but licenses.
 */
export async function startDemo(
  cleanup: Cleanup,
  settings: Settings = {},
  { hasPapers = false } = {},
): Promise<Demo> {
  const [smtp, whatsapp] = [await startSmtp(cleanup), await startWhatsapp(cleanup)];
  const env = { SMTP_URL: smtp.url, ...whatsapp.env, ORGANIZATION_NAME: 'Transportes del Sur', ...settings };
  const options = { cwd: await temporaryFolder(cleanup), env };
  const { url } = await startRegistro(cleanup, ['serve'], options);
  await connectWhatsapp(whatsapp, settings.PUBLIC_URL ?? url);
  actAsPhones(whatsapp);
  async function command(line: string, input?: string): Promise<string> {
    const { code, stdout, stderr } = await runRegistro(line.split(' '), { ...options, input });
    if (code !== 0) throw new Error(stderr);
    return stdout;
  }
  const admin = { role: 'administrator', login: 'admin', password: newPassword() };
  await command(
    'create-admin --login admin --email admin@example.com --first-name Andrea --last-name Quej',
    admin.password,
  );
  const visitors = await fill(url, admin, smtp, hasPapers);
  await until('the first mail', async () => /^due +0\nqueued +0$/m.test(await command('reminders status')));
  await whatsapp.write(WRITES_BACK, 'Buenos días, ya pagué y me la entregan el jueves');
  await command('digest send');
  return { url, visitors, smtp, whatsapp };
}
