import { examine } from '../app/doctor/examine.js';
import type { Finding } from '../app/doctor/finding.js';
import { checkSecurity, checkSettings } from '../app/doctor/settings.js';
import { readEnvironment } from '../platform/config/environment.js';
import { withRuntime } from './run.js';

const LABELS = { ok: 'ok', warn: 'warn', fail: 'FAIL' };

function print({ level, topic, text, remedy }: Finding): void {
  const start = LABELS[level].padEnd(6) + topic.padEnd(15);
  console.log(start + text);
  if (remedy) console.log(`${' '.repeat(start.length)}-> ${remedy}`);
}

export async function runDoctor(): Promise<void> {
  const env = readEnvironment();
  const { config, finding } = checkSettings(env);
  const findings = [finding];
  if (config) {
    await withRuntime('command', async (runtime) => void findings.push(...(await examine(runtime))), config);
    findings.push(...checkSecurity(config, env));
  }
  findings.forEach(print);

  const count = (level: Finding['level']): number => findings.filter((one) => one.level === level).length;
  const verdict = count('fail') > 0 ? 'The service cannot do its job' : 'The service can do its job';
  console.log(`\n${verdict}. Failures: ${count('fail')}. Warnings: ${count('warn')}.`);
  if (count('fail') > 0) process.exitCode = 1;
}
