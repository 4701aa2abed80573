// Runs the built `registro` command as a user would: in a process of its own, with only the settings given.
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Cleanup } from '../../src/platform/cleanup.js';
import { packageFile } from '../../src/platform/package-file.js';
import { until } from './until.js';

export type Settings = Record<string, string | undefined>;

export interface Options {
  /** Away from the checkout, whose `.env` and `.data` are the developer's. */
  cwd: string;
  env?: Settings;
  /** Another installation's `cli.js`. */
  cli?: string;
}

export interface Outcome {
  code: number | null;
  stdout: string;
  stderr: string;
}

interface Launched {
  child: ChildProcessWithoutNullStreams;
  /** Grows while the process runs. */
  outcome: Outcome;
  ended: Promise<Outcome>;
}

export interface Running extends Launched {
  /** Empty for a worker. */
  url: string;
  metricsUrl: string | undefined;
  stop(signal?: NodeJS.Signals): Promise<Outcome>;
}

const KEPT_OUTPUT = 4_000_000;

export function launchRegistro(
  args: string[],
  { cwd, env, cli = packageFile('dist/cli.js') }: Options,
): Launched {
  const child = spawn(process.execPath, [cli, ...args], {
    cwd,
    env: { PATH: process.env.PATH, PORT: '0', ...env },
  });
  const outcome: Outcome = { code: null, stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      if (outcome[name].length < KEPT_OUTPUT) outcome[name] += text;
    });
  }
  return {
    child,
    outcome,
    ended: once(child, 'close').then(() => Object.assign(outcome, { code: child.exitCode })),
  };
}

export function runRegistro(args: string[], options: Options & { input?: string }): Promise<Outcome> {
  const { child, ended } = launchRegistro(args, options);
  child.stdin.on('error', () => undefined).end(options.input);
  return ended;
}

/** For `serve` and `worker`. Resolves at the start-up line. */
export async function startRegistro(cleanup: Cleanup, args: string[], options: Options): Promise<Running> {
  const launched = launchRegistro(args, options);
  const { child, outcome, ended } = launched;
  const stop = (signal?: NodeJS.Signals): Promise<Outcome> => {
    child.kill(signal);
    return ended;
  };
  cleanup.add(() => stop());
  const line = await until(`registro ${args.join(' ')}`, () => {
    if (child.exitCode !== null) throw new Error(`registro ended: ${outcome.stderr}${outcome.stdout}`);
    return /^.*"msg":"(Listening on|Worker started).*\n/m.exec(outcome.stdout)?.[0];
  });
  const { url = '', metricsUrl } = JSON.parse(line) as { url?: string; metricsUrl?: string };
  return { ...launched, url, metricsUrl, stop };
}

/** The settings that run the service so many days in the past. */
export const daysBack = (days: number): Settings => ({
  DAYS_AGO: String(days),
  NODE_OPTIONS: `--import=${new URL('days-ago.js', import.meta.url).href}`,
});
