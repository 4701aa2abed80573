// Runs commands side by side, prints each one's output whole when it ends, and counts what they report.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, openSync, readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';

const LOGS = '.cache/ci';
/** The whole run should take less, so it only ends a hang, and the other results are still reported. */
const LIMIT = '75m';

const results = [];
const running = new Set();
let interrupted = false;

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => {
    interrupted = true;
    for (const child of running) child.kill('SIGINT');
  });
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** Jest's summary, and the lines of test/support/check.ts. */
function countTests(output) {
  const jest = output.match(/^Tests: .*\d total$/gm)?.at(-1) ?? '';
  const inJest = (word) => Number(new RegExp(`(\\d+) ${word}`).exec(jest)?.[1] ?? 0);
  return {
    passed: inJest('passed') + (output.match(/^ok {6}\S/gm)?.length ?? 0),
    failed: inJest('failed') + (output.match(/^FAILED {2}\S/gm)?.length ?? 0),
  };
}

async function run(name, command, count) {
  if (interrupted) return false;
  console.log(`--- ${name} starts: ${command}`);
  mkdirSync(LOGS, { recursive: true });
  const [file, started] = [`${LOGS}/${name}.log`, performance.now()];
  // A file, since a server that a suite leaves behind would hold a pipe open.
  const log = openSync(file, 'w');
  const timed = `TIMEFORMAT='CPU seconds: %0U + %0S'; time (${command})`;
  // `timeout` passes a signal on to every process of the command.
  const child = spawn('timeout', ['--verbose', '--kill-after=20s', LIMIT, 'bash', '-c', timed], {
    stdio: ['ignore', log, log],
  });
  running.add(child);
  const [code] = await once(child, 'exit');
  running.delete(child);

  const output = stripVTControlCharacters(readFileSync(file, 'utf8'));
  const { passed, failed } = count(output, code === 0);
  const seconds = Math.round((performance.now() - started) / 1000);
  const cpu = sum(
    (
      output
        .match(/^CPU seconds: .*/gm)
        ?.at(-1)
        .match(/\d+/g) ?? []
    ).map(Number),
  );
  // A crash is a failure too, whatever was reported before it.
  results.push({ name, seconds, cpu, passed, failed: Math.max(failed, code === 0 ? 0 : 1) });
  console.log(`\n=== ${name}: exit ${code} after ${seconds} s\n${output}`);
  return code === 0;
}

/** Tests nothing, so it counts only if it fails. Resolves to whether it worked. */
export const prepare = (name, command) => run(name, command, () => ({ passed: 0, failed: 0 }));

/** Counts as one test. */
export const runCheck = (name, command) => run(name, command, (_, ok) => ({ passed: Number(ok), failed: 0 }));

/** Counts the tests that it reports. To report none is a failure. */
export const runSuite = (name, command) =>
  run(name, command, (output) => {
    const counts = countTests(output);
    return counts.passed + counts.failed > 0 ? counts : { passed: 0, failed: 1 };
  });

export function refuse(name, reason) {
  console.log(`\n=== ${name}: ${reason}`);
  results.push({ name, seconds: 0, cpu: 0, passed: 0, failed: 1 });
}

export function finish() {
  if (interrupted) refuse('interrupt', 'The rest did not run');
  console.table(Object.fromEntries(results.map(({ name, ...row }) => [name, row])));
  const [passed, failed] = ['passed', 'failed'].map((key) => sum(results.map((result) => result[key])));
  console.log(`It took ${(performance.now() / 60_000).toFixed(1)} minutes`);
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}
