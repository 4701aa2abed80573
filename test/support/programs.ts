// Runs other people's programs: compilers, package managers and generators.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { delimiter } from 'node:path';

/** Without what `npm run` adds, so that no program borrows a tool from this checkout. */
export const USER_PATH = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.endsWith('node_modules/.bin'))
  .join(delimiter);

export interface RunOptions {
  cwd?: string;
  /** Added to this process's environment, which holds the user's registry settings. */
  env?: Record<string, string>;
}

/** Ends the script with one line if `command` does not run. Call it before starting anything. */
export function need(what: string, command: string, ...args: string[]): void {
  if (spawnSync(command, args).status === 0) return;
  console.error(`This check needs ${what}, but "${[command, ...args].join(' ')}" failed`);
  process.exit(1);
}

export async function attempt(
  command: string,
  args: string[],
  { cwd, env }: RunOptions = {},
): Promise<{ code: number | null; stdout: string; output: string }> {
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, PATH: USER_PATH, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let [stdout, output] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output += text));
  await once(child, 'close');
  return { code: child.exitCode, stdout, output };
}

/** Resolves to the standard output. A failure throws, with all that the program printed. */
export async function run(command: string, args: string[], options?: RunOptions): Promise<string> {
  const { code, stdout, output } = await attempt(command, args, options);
  if (code !== 0) throw new Error(`"${[command, ...args].join(' ')}" ended with ${code}:\n${output}`);
  return stdout;
}
