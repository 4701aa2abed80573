import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import type { Cleanup } from '../../src/platform/cleanup.js';
import { createDatabase, startPostgres } from '../../test/support/postgres.js';
import {
  runRegistro,
  startRegistro,
  type Options,
  type Running,
  type Settings,
} from '../../test/support/registro.js';
import { temporaryFolder } from '../../test/support/scratch.js';
import { startSmtp, type Smtp } from '../../test/support/smtp.js';

/** One Postgres, with its default durability, and one SMTP server, for all the sides of a comparison. */
export interface Rig {
  cleanup: Cleanup;
  postgresUrl: string;
  smtp: Smtp;
  /** `cli` stands for another release, here and in `start`. */
  newDatabase(cli?: string): Promise<string>;
  options(env: Settings): Options;
  start(args: string[], env: Settings, cli?: string): Promise<Running>;
}

export async function createRig(cleanup: Cleanup): Promise<Rig> {
  const [{ url }, smtp, cwd] = [
    await startPostgres(cleanup),
    await startSmtp(cleanup),
    await temporaryFolder(cleanup),
  ];
  const options = (env: Settings): Options => ({
    cwd,
    env: { SMTP_URL: smtp.url, RATE_LIMIT: 'off', ...env },
  });
  return {
    cleanup,
    postgresUrl: url,
    smtp,
    options,
    start: (args, env, cli) => startRegistro(cleanup, args, { ...options(env), cli }),
    async newDatabase(cli) {
      const databaseUrl = await createDatabase(url);
      await runRegistro(['migrate'], { ...options({ DATABASE_URL: databaseUrl }), cli });
      return databaseUrl;
    },
  };
}

/** 0 once the process has ended. */
async function residentMegabytes(pid: number | undefined): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(pid)]).catch(() => ({
    stdout: '',
  }));
  return (Number(stdout) * 1024) / 1e6;
}

/** The result of `work`, and the most memory that `pid` was seen to hold meanwhile. */
export async function withPeak<T>(pid: number | undefined, work: Promise<T>): Promise<[T, number]> {
  let peak = 0;
  const timer = setInterval(
    () => void residentMegabytes(pid).then((now) => (peak = Math.max(peak, now))),
    500,
  );
  return [await work.finally(() => clearInterval(timer)), peak];
}

/** The kernel's own figures, since a peak can be too short for sampling. Linux only. */
export async function usageOf(pid: number | undefined): Promise<{ peakMb: number; cpuSeconds: number }> {
  const [status, stat] = [
    await readFile(`/proc/${pid}/status`, 'utf8'),
    await readFile(`/proc/${pid}/stat`, 'utf8'),
  ];
  const [user, system] = stat.slice(stat.lastIndexOf(')')).split(' ').slice(12);
  return {
    peakMb: (Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) * 1024) / 1e6,
    cpuSeconds: (Number(user) + Number(system)) / 100,
  };
}
