// Runs `registro` in the tests' own process, where its libraries are loaded already: that is most of a command's time.
import { Console } from 'node:console';
import { Readable, Writable } from 'node:stream';
import { STOP_SIGNALS } from '../../src/commands/run.js';

let [runs, abandon] = [0, undefined];

/** Gives the process back, if a test has failed while its command still runs. */
export const abandonCommand = () => abandon?.();

/** Returns the function that puts the old values back. */
function replace(target, values) {
  const before = Object.keys(values).map((name) => [name, Object.getOwnPropertyDescriptor(target, name)]);
  for (const [name, value] of Object.entries(values))
    Object.defineProperty(target, name, { value, configurable: true, writable: true });
  return () => Object.defineProperties(target, Object.fromEntries(before));
}

/** Takes and gives what `runRegistro` does. */
export async function runHere(args, { cwd, env, input = '' }) {
  if (abandon) throw new Error('Commands that run at once need processes of their own');
  if (env?.NODE_OPTIONS || env?.TZ) throw new Error("Node's own settings need a process of their own");
  if (/^(serve|worker)$/.test(args.join(' '))) throw new Error('A service needs `spawn` or `commandApart`');
  const abandoned = new Promise((resolve) => (abandon = resolve));
  const [outcome, folder] = [{ code: null, stdout: '', stderr: '' }, process.cwd()];
  const listeners = STOP_SIGNALS.flatMap((signal) => process.listeners(signal));
  const [stdout, stderr] = ['stdout', 'stderr'].map(
    (name) =>
      new Writable({
        write(chunk, _encoding, done) {
          if (outcome.code === null) outcome[name] += chunk;
          done();
        },
      }),
  );
  let end;
  const ended = new Promise((resolve) => (end = resolve));
  const restores = [
    replace(globalThis, { console: new Console(stdout, stderr) }),
    replace(process, {
      argv: [process.execPath, 'registro', ...args],
      env: { PATH: process.env.PATH, ...env },
      stdin: Readable.from([Buffer.from(input)]),
      stdout,
      stderr,
      exit(code) {
        outcome.code ??= code ?? process.exitCode ?? 0;
        // Commander exits with a code in mid-parse, and must not go on. The last exit, in cli.ts, has none.
        if (code !== undefined) throw new Error('Exited');
        end();
      },
    }),
  ];
  try {
    process.chdir(cwd);
    // Under a new URL, the module runs again.
    await Promise.race([import(`../../src/cli.ts?run=${++runs}`).then(() => ended), abandoned]);
    return outcome;
  } finally {
    for (const restore of restores) restore();
    process.chdir(folder);
    process.exitCode = undefined;
    for (const signal of STOP_SIGNALS)
      for (const added of process.listeners(signal))
        if (!listeners.includes(added)) process.off(signal, added);
    abandon = undefined;
  }
}
