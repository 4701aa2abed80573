// Drives WebKitGTK, which shares Safari's engine, with the few WebDriver commands that a driver's journey needs.
import { type ChildProcess, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import type { Cleanup } from '../../../src/platform/cleanup.js';
import { freePort } from '../../../src/platform/listen.js';
import { need } from '../../support/programs.js';
import { temporaryFolder } from '../../support/scratch.js';
import { until } from '../../support/until.js';

export interface WebKit {
  version: string;
  open(url: string): Promise<unknown>;
  /** Runs a function's body in the page. */
  run<T>(script: string, ...args: unknown[]): Promise<T>;
  press(button: string): Promise<unknown>;
  /** A file field takes the file's path. */
  type(name: string, text: string): Promise<unknown>;
  sees(text: string): Promise<unknown>;
  screenshot(): Promise<Buffer>;
}

export function needWebKit(): void {
  need("Debian's webkit2gtk-driver and xvfb", 'sh', '-c', 'command -v WebKitWebDriver && command -v Xvfb');
}

function start(cleanup: Cleanup, command: string, args: string[], options: SpawnOptions): ChildProcess {
  const child = spawn(command, args, options);
  const ended = once(child, 'exit');
  cleanup.add(() => (child.kill(), ended));
  return child;
}

/** WebKitGTK has no headless mode. Xvfb chooses a free display, and writes its number when it is ready. */
async function startDisplay(cleanup: Cleanup): Promise<string> {
  const args = ['-displayfd', '3', '-nolisten', 'tcp', '-screen', '0', '800x1000x24'];
  const xvfb = start(cleanup, 'Xvfb', args, { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  const [number] = await once(xvfb.stdio[3] as Readable, 'data');
  return `:${String(number).trim()}`;
}

export async function startWebKit(cleanup: Cleanup): Promise<WebKit> {
  const env = {
    PATH: process.env.PATH,
    HOME: await temporaryFolder(cleanup),
    DISPLAY: await startDisplay(cleanup),
  };
  const port = await freePort();
  start(cleanup, 'WebKitWebDriver', [`--port=${port}`], { env, stdio: 'ignore' });

  async function send<T>(method: string, path: string, body?: object): Promise<T> {
    const answer = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = (await answer.json()) as { value: T };
    if (!answer.ok) throw new Error(`WebKit refused ${path}: ${JSON.stringify(value)}`);
    return value;
  }
  await until('WebKitWebDriver', () => send('GET', '/status').catch(() => null));
  const { sessionId, capabilities } = await send<{
    sessionId: string;
    capabilities: { browserVersion: string };
  }>('POST', '/session', { capabilities: { alwaysMatch: { timeouts: { implicit: 40_000 } } } });
  cleanup.add(() => send('DELETE', `/session/${sessionId}`));

  const command = <T>(path: string, body: object): Promise<T> =>
    send('POST', `/session/${sessionId}/${path}`, body);
  const search = (xpath: string): Promise<object> => command('element', { using: 'xpath', value: xpath });
  async function find(xpath: string): Promise<string> {
    const element = await search(xpath).catch((error: Error) => {
      // A search that began just after a click dies with the page that the click leaves.
      if (!error.message.includes('before the unload event')) throw error;
      return search(xpath);
    });
    return `element/${Object.values(element)[0]}`;
  }
  await command('window/rect', { width: 360, height: 900 });
  return {
    version: capabilities.browserVersion,
    open: (url) => command('url', { url }),
    run: (script, ...args) => command('execute/sync', { script, args }),
    press: async (button) =>
      command(`${await find(`//*[self::button or self::a][normalize-space()="${button}"]`)}/click`, {}),
    type: async (name, text) => command(`${await find(`//input[@name="${name}"]`)}/value`, { text }),
    sees: (text) =>
      find(`//body[contains(normalize-space(), "${text}")]`).catch(async (cause: unknown) => {
        const shown = await command<string>('execute/sync', {
          script: 'return document.body.innerText',
          args: [],
        });
        throw new Error(`WebKit does not show "${text}", but:\n${shown}`, { cause });
      }),
    screenshot: async () =>
      Buffer.from(await send<string>('GET', `/session/${sessionId}/screenshot`), 'base64'),
  };
}
