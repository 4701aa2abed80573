#!/usr/bin/env node
// First, because loading the libraries would grow the heap for good.
import './platform/small-heap.js';
import { Command, Option } from 'commander';
import { createKey, listKeys, revokeKey } from './commands/api-keys.js';
import { backUpTo } from './commands/backup.js';
import { exportCatalogs, importCatalogFile } from './commands/catalogs.js';
import { createAdmin } from './commands/create-admin.js';
import { sendDigests } from './commands/digest.js';
import { runDoctor } from './commands/doctor.js';
import { rotateKeys } from './commands/keys.js';
import { retryFailedMail, sendTestMail, showMailStatus } from './commands/mail.js';
import { runMigrations } from './commands/migrate.js';
import {
  holdWhatsapp,
  registerWhatsapp,
  resumeWhatsapp,
  sendTestWhatsapp,
  setUpWhatsapp,
  showWhatsappStatus,
} from './commands/whatsapp.js';
import { reconcileNow, retryFailed, showStatus } from './commands/reminders.js';
import { printResetLink } from './commands/reset-password.js';
import { restoreFrom } from './commands/restore.js';
import { serve } from './commands/serve.js';
import { importUserFile } from './commands/users.js';
import {
  addWebhook,
  listWebhooks,
  removeWebhook,
  retryWebhooks,
  rotateWebhookSecret,
  testWebhook,
} from './commands/webhooks.js';
import { DEFAULT_MAX_COST } from './features/import/row/hashes.js';
import { messageOf, Refusal } from './platform/errors.js';
import { DATA_FORMAT, DESCRIPTION, VERSION } from './platform/version.js';

const program = new Command('registro')
  .description(`${DESCRIPTION}.\nSettings come from the environment and from .env.`)
  .version(`${VERSION} (data format ${DATA_FORMAT})`);

program
  .command('serve')
  .description('serve the API, and send reminders and mail')
  .option('--no-worker', 'leave reminders and mail to "registro worker"')
  .action(({ worker }: { worker: boolean }) => serve({ api: true, worker }));
program
  .command('worker')
  .description('send reminders and mail, without the API')
  .action(() => serve({ api: false, worker: true }));
program.command('migrate').description('apply the pending database migrations').action(runMigrations);
program
  .command('backup <file>')
  .description('write the whole database to one file, also while the service runs')
  .action(backUpTo);
program
  .command('restore <file>')
  .description('load a backup into an empty database, and migrate it')
  .option('--check', 'only try the file and the secret; it needs no database')
  .option('--no-migrate', "keep the backup's format, to go back to the release that had it")
  .option('--without-secret', 'go on though the secret is lost, and with it what it sealed')
  .action(restoreFrom);
program.command('doctor').description('check the installation, and change nothing').action(runDoctor);
program
  .command('create-admin')
  .description('create an administrator; the password is asked for, or read from standard input')
  .requiredOption('--login <login>', 'the name to sign in with')
  .requiredOption('--email <address>', 'the e-mail address')
  .option('--first-name <name>', 'the first name', 'Administrador')
  .option('--last-name <name>', 'the last name', 'Registro')
  .option('--department <id>', "the department (default: the catalog's first)")
  .action(createAdmin);

const catalogs = program
  .command('catalogs')
  .description('departments, license types, document types and roles');
catalogs
  .command('export [file]')
  .description('write them to a JSON file, or print them')
  .action(exportCatalogs);
catalogs
  .command('import <file>')
  .description('replace them with those of a JSON file, all or nothing')
  .action(importCatalogFile);

const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text];

const users = program.command('users').description('user accounts');
users
  .command('import <file>')
  .description('add the people of a CSV file or an .xlsx workbook, with their licenses and papers')
  .option('--invite', 'mail each new person without a password a link to choose one')
  .addOption(
    new Option('--without-passwords', 'make such accounts, and mail no invitation').conflicts('invite'),
  )
  .option('--update', 'apply the list to those who have an account')
  .addOption(
    new Option(
      '--list-wins',
      'update, also with the values that the list repeats and with its earlier dates',
    ).implies({ update: true }),
  )
  .option('--enable-returning', 'enable those who are disabled and are in the file again')
  .option('--disable-absent', "disable those of the file's departments who are not in it; never a manager")
  .option('--department <name>', 'the department of each new person whose row names none')
  .option(
    '--map <text=name>',
    'say which department, type of license or job a text means, as in "Xela=Quetzaltenango" (repeatable)',
    repeated,
  )
  .option(
    '--column <heading=field>',
    'say what a column holds, or leave it out with "Heading=" (repeatable)',
    repeated,
  )
  .option('--keep-other-columns', "keep the columns that mean nothing else as the office's own fields")
  .option(
    '--hold <status>',
    'say that a status, such as "Suspendido", bars from driving (repeatable)',
    repeated,
  )
  .option('--lost-zeros', "take a code that lacks only a namesake's leading zeros for that person's")
  .option(
    '--same-person <line>',
    'answer that a row is the person whom the report names (repeatable)',
    repeated,
  )
  .option('--new-person <line>', 'answer that it is someone new (repeatable)', repeated)
  .option('--forget', 'drop the columns and answers that are remembered for these headings')
  .option('--sheet <name>', "the workbook's sheet, if it is not the first that lists people")
  .addOption(new Option('--all-sheets', 'read every sheet that lists people').conflicts('sheet'))
  .option('--dry-run', 'report what would happen, and store nothing')
  .option('--day-first', 'read 03/04/2030 as 3 April')
  .addOption(new Option('--month-first', 'read 03/04/2030 as March 4').conflicts('dayFirst'))
  .option('--encoding <name>', 'the encoding, if it is not UTF-8, UTF-16 or Windows-1252')
  .option('--allow-restricted-roles', 'accept rows with a restricted role, such as administrator')
  .option('--max-cost <cost>', 'the highest bcrypt cost to accept', String(DEFAULT_MAX_COST))
  .action(importUserFile);

users
  .command('reset-password <login>')
  .description('print a link that sets a new password')
  .option('--clear-totp', 'also turn off the second factor, and end every session')
  .action(printResetLink);

const reminders = program.command('reminders').description('license reminders');
reminders
  .command('status')
  .description('count those planned, due, queued, sent and failed')
  .action(showStatus);
reminders.command('retry').description('queue the failed ones again').action(retryFailed);
reminders.command('reconcile').description('rebuild the jobs from Postgres now').action(reconcileNow);

const mail = program.command('mail').description('the queue of outgoing mail');
mail.command('status').description('show the queue, the pause and its cause').action(showMailStatus);
mail
  .command('retry')
  .description('queue again the mail that failed or went to a file, and still matters')
  .action(retryFailedMail);
mail.command('test <address>').description('send one message, and explain a failure').action(sendTestMail);

const whatsapp = program.command('whatsapp').description("reminders through Meta's WhatsApp Cloud API");
whatsapp
  .command('setup')
  .description('submit the templates that the account lacks, and subscribe it to the app')
  .action(setUpWhatsapp);
whatsapp
  .command('register')
  .description('register the number, with a PIN from the terminal or a pipe')
  .action(registerWhatsapp);
whatsapp.command('off').description('turn the channel off for every worker').action(holdWhatsapp);
whatsapp.command('on').description('turn it on again').action(resumeWhatsapp);
whatsapp
  .command('status')
  .description('show the queue, any pause, and what the account lacks at Meta')
  .action(showWhatsappStatus);
whatsapp
  .command('test <phone>')
  .description('send one message, and explain a failure')
  .action(sendTestWhatsapp);

const digest = program.command('digest').description("the managers' weekly digest");
digest.command('send').description('send it now, without waiting for Monday').action(sendDigests);

const webhooks = program
  .command('webhooks')
  .description('where events are posted; an endpoint is named by its id or URL');
webhooks
  .command('add <url>')
  .description('add an endpoint, and print its secret')
  .option('--events <list>', 'only these events, with commas (default: all)')
  .action(addWebhook);
webhooks.command('list').description('show each endpoint, and what it is owed').action(listWebhooks);
webhooks.command('remove <endpoint>').description('remove one, with what it is owed').action(removeWebhook);
webhooks.command('test <endpoint>').description('post a webhook.test event now').action(testWebhook);
webhooks
  .command('retry [endpoint]')
  .description('try the failed events again, and enable a disabled endpoint')
  .action(retryWebhooks);
webhooks
  .command('rotate <endpoint>')
  .description('print a new secret; the old one signs too for 24 hours')
  .action(rotateWebhookSecret);

const keys = program.command('keys').description('the keys that sign tokens with JWT_ALGORITHM=ES256');
keys
  .command('rotate')
  .description('publish a new key, which signs ten minutes later; no one is signed out')
  .option('--revoke', 'after a leak: sign with it at once, and end every earlier token')
  .action(rotateKeys);

const apiKeys = program.command('api-keys').description('keys for other programs');
apiKeys
  .command('create <name>')
  .description('print a new key, once')
  .option('--write', 'let it change people and licenses too')
  .action(createKey);
apiKeys.command('list').description('show each key, with its last use').action(listKeys);
apiKeys.command('revoke <name>').description('end a key at once').action(revokeKey);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`registro: ${error instanceof Refusal ? error.describe() : messageOf(error)}`);
  process.exitCode = 1;
}
// Agenda's timers would keep the process alive, so exit, once the empty write shows that the output is flushed.
process.stdout.write('', () => process.exit());
