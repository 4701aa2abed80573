import { randomUUID } from 'node:crypto';
import { sql } from 'slonik';
import { z } from 'zod';
import { readWay, setWay } from '../core/outbox/channels.js';
import { turnWhatsappOff } from '../core/outbox/queue.js';
import { fill } from '../core/outbox/templates.js';
import {
  adviceOn,
  checkAccount,
  readTemplates,
  submitTemplates,
  type TemplateState,
} from '../features/whatsapp/account.js';
import { spanishDay } from '../platform/calendar.js';
import { type Config, organizationOf } from '../platform/config/config.js';
import type { WhatsappSettings } from '../platform/config/whatsapp.js';
import { Refusal } from '../platform/errors.js';
import { WhatsappFailure } from '../platform/whatsapp/causes.js';
import { sendMessage } from '../platform/whatsapp/client.js';
import { registerNumber, subscribeApp } from '../platform/whatsapp/management.js';
import { printChannelStatus } from './mail.js';
import { readPassword } from './read-password.js';
import { withRuntime, withServices } from './run.js';

function settingsOf({ whatsapp }: Config): WhatsappSettings {
  if (!whatsapp)
    throw new Refusal('WhatsApp is off: WHATSAPP_TOKEN is not set. docs/whatsapp.md has the steps');
  return whatsapp;
}

const refuse =
  (what: string) =>
  (error: unknown): never => {
    if (!(error instanceof WhatsappFailure)) throw error;
    throw new Refusal(`${what} (${error.reason}): ${error.message}\n${error.explanation.remedy}.`);
  };

function printTemplates(templates: TemplateState[]): void {
  for (const template of templates) {
    const { name, status, category = '', submittedNow } = template;
    const notes = [submittedNow && 'Submitted now', adviceOn(template)].filter(Boolean).join('. ');
    console.log(`${name.padEnd(24)}${status.padEnd(11)}${category.padEnd(11)}${notes}`.trimEnd());
  }
}

async function printAccount(settings: WhatsappSettings): Promise<void> {
  for (const { finding, remedy } of await checkAccount(settings))
    console.log(`${finding}.${remedy ? ` ${remedy}.` : ''}`);
}

export function setUpWhatsapp(): Promise<void> {
  return withRuntime('command', async ({ config }) => {
    const [settings, { publicUrl }] = [settingsOf(config), config];
    if (!publicUrl)
      throw new Refusal(
        "Set PUBLIC_URL first: a template's button keeps the address that it was approved with",
      );
    const templates = await submitTemplates(settings, publicUrl).catch(
      refuse('The templates were not all submitted'),
    );
    printTemplates(templates);
    await subscribeApp(settings).catch(refuse('The account was not subscribed to the app'));
    console.log();
    await printAccount(settings);
    console.log(
      `In Meta's dashboard, subscribe ${publicUrl}/api/whatsapp/events to the field "messages", and make the app Live.`,
    );
    if (templates.some(({ refusal }) => refusal)) throw new Refusal('The templates were not all submitted');
  });
}

export function registerWhatsapp(): Promise<void> {
  return withRuntime('command', async ({ config }) => {
    const settings = settingsOf(config);
    const pin = await readPassword('PIN');
    if (!/^\d{6}$/.test(pin))
      throw new Refusal("The PIN has six digits: the number's own, or a new one if it has none");
    await registerNumber(settings, pin).catch(refuse('The number was not registered'));
    console.log('The number is registered. Keep the PIN: Meta asks for it to register the number again.');
  });
}

export function holdWhatsapp(): Promise<void> {
  return withServices(async ({ db }) => {
    const failed = await turnWhatsappOff(db);
    console.log(
      `WhatsApp is off for every worker, until "registro whatsapp on". Waiting messages that failed: ${failed}`,
    );
  });
}

export function resumeWhatsapp(): Promise<void> {
  return withServices(async ({ config, db }) => {
    settingsOf(config);
    await setWay(db, 'whatsapp', 'server');
    console.log(
      'WhatsApp is on, from each person\'s next reminder. "registro reminders retry" sends those that had been waiting.',
    );
  });
}

/** The queue comes first, since it matters most when Meta cannot be asked. */
export function showWhatsappStatus(): Promise<void> {
  return withServices(async ({ config, db }) => {
    const settings = settingsOf(config);
    await printChannelStatus(db, 'whatsapp');
    if ((await readWay(db, 'whatsapp')) === 'held') console.log('"registro whatsapp on" turns it on again.');
    console.log();
    await printAccount(settings);
    console.log('\nTemplates:');
    await readTemplates(settings)
      .catch(refuse('They cannot be read'))
      .then(printTemplates, (error: Error) => console.log(error.message));
  });
}

/** Sends straight to Meta, with no worker. It fills a real reminder's template, and the button opens a dead link. */
export function sendTestWhatsapp(phone: string): Promise<void> {
  return withServices(async ({ config, db, calendar }) => {
    const settings = settingsOf(config);
    const { to } = await db.one(
      sql.type(z.object({ to: z.string().nullable() }))`SELECT fn_whatsapp_number(${phone}) AS to`,
    );
    if (!to)
      throw new Refusal('Give eight digits for a number in Guatemala, or + and the country for any other');
    const values = ['esto es una prueba', organizationOf(config), 'de prueba', spanishDay(calendar.today())];
    const message = fill('licencia_por_vencer', values);
    await sendMessage(settings, { id: randomUUID(), post: 1, to, message, buttonValue: 'prueba' }).catch(
      refuse('The message was not sent'),
    );
    console.log(`WhatsApp accepted a message to ${to}. Look at that phone: accepted is not yet delivered.`);
  });
}
