import { simpleParser } from 'mailparser';
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { siteFiles } from '../../../src/http/site-files.js';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { DAY } from '../../../src/platform/timing.js';
import { USER_PATH } from '../../support/programs.js';
import type { Settings } from '../../support/registro.js';
import { signUp } from '../../support/service.js';
import type { Smtp } from '../../support/smtp.js';
import { until } from '../../support/until.js';

async function start(
  cleanup: Cleanup,
  [command = '', ...args]: string[],
  cwd: string,
  settings: Settings,
): Promise<string> {
  const env = { PATH: USER_PATH, HOME: process.env.HOME, PORT: '0', ...settings };
  // In a group of its own, so that a signal reaches the server behind npm, as a terminal's Ctrl-C does.
  const child = spawn(command, args, { cwd, env, detached: true });
  const closed = once(child, 'close');
  cleanup.add(() => {
    if (child.pid && child.exitCode === null) process.kill(-child.pid, 'SIGINT');
    return closed;
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  return until('the server to listen', () => {
    if (child.exitCode !== null) throw new Error(`It ended: ${output}`);
    return /Listening on (http:[\w/.:]+)/.exec(output)?.[1];
  });
}

async function mailIn(folder: string): Promise<Buffer[]> {
  const names = (await readdir(folder).catch(() => [])).filter((name) => name.endsWith('.eml'));
  return Promise.all(names.map((name) => readFile(join(folder, name))));
}

/** Starts `command` in `cwd`, where it must serve the site, register a driver and remind them: by `smtp`, or in a file. Resolves to its URL. */
export async function serves(
  cleanup: Cleanup,
  command: string[],
  cwd: string,
  settings: Settings = {},
  smtp?: Smtp,
): Promise<string> {
  const url = await start(cleanup, command, cwd, settings);
  for (const path of siteFiles(true).keys()) assert.equal((await fetch(url + path)).status, 200, path);
  await signUp(url, 'driver', {
    poseeLicencia: true,
    licenciaTipo: 3,
    licenciaNumero: '3012457890101',
    licenciaFechaVencimiento: new Date(Date.now() + 5 * DAY).toISOString(),
  });
  await until('a reminder', async () => {
    const sent = smtp?.deliveries.map(({ raw }) => raw) ?? (await mailIn(join(cwd, '.data/mail')));
    const mails = await Promise.all(sent.map((raw) => simpleParser(raw)));
    return mails.some(({ subject = '' }) => /licencia/i.test(subject));
  });
  return url;
}
