import { createInterface } from 'node:readline';
import type { Cleanup } from '../../src/platform/cleanup.js';
import { type Options, type Running, startRegistro } from './registro.js';

export interface SteeredApi extends Running {
  setClock: (instant: Date) => Promise<void>;
}

/** Runs the API, with no worker, under a clock that the caller moves. */
export async function startSteeredApi(cleanup: Cleanup, options: Options, start: Date): Promise<SteeredApi> {
  const env = {
    ...options.env,
    STARTS_AT: String(start.getTime()),
    NODE_OPTIONS: `--import=${new URL('steered-date.js', import.meta.url).href}`,
  };
  const api = await startRegistro(cleanup, ['serve', '--no-worker'], { ...options, env });
  // If it has ended, the missing echo says so.
  const input = api.child.stdin.on('error', () => undefined);
  const echoes = createInterface(api.child.stderr)[Symbol.asyncIterator]();

  async function setClock(instant: Date): Promise<void> {
    const line = String(instant.getTime());
    input.write(`${line}\n`);
    for (let echo = await echoes.next(); echo.value !== line; echo = await echoes.next())
      if (echo.done) throw new Error(`registro ended: ${api.outcome.stderr.slice(-2000)}`);
  }
  return { ...api, setClock };
}
