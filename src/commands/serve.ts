import { type Roles, startApp } from '../app/start.js';
import { SECOND } from '../platform/timing.js';
import { STOP_SIGNALS, withRuntime } from './run.js';

export function serve(roles: Roles): Promise<void> {
  return withRuntime('service', async (runtime) => {
    // The listeners are set before the start and never removed, since npm repeats the terminal's Ctrl-C.
    const signal = new Promise<string>((resolve) => {
      for (const name of STOP_SIGNALS) process.on(name, resolve);
      // npx passes a signal to its shell alone, which dies and leaves this process behind.
      const parent = process.ppid;
      if (process.env.npm_lifecycle_event === 'npx')
        setInterval(() => process.ppid !== parent && resolve('the end of npx'), SECOND).unref();
    });
    void signal.then((name) => {
      runtime.log.info(`Stopping on ${name}`);
      setTimeout(() => {
        runtime.log.warn('Stopped with work in flight; unsent mail stays queued');
        process.exit(1);
      }, 9.5 * SECOND);
    });
    await startApp(runtime, roles);
    await signal;
  });
}
