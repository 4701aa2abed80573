import { createInterface } from 'node:readline/promises';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { decodeText } from '../platform/decode-text.js';
import { Refusal } from '../platform/errors.js';

async function askUnseen(question: string): Promise<string> {
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const terminal = createInterface({ input: process.stdin, output: nowhere, terminal: true });
  process.stderr.write(question);
  try {
    return await new Promise((resolve, reject) => {
      terminal.once('line', resolve).once('close', () => reject(new Refusal('Canceled')));
    });
  } finally {
    terminal.close();
    process.stderr.write('\n');
  }
}

/** Reads from the terminal or a pipe, never from an argument, which `ps` and the shell's history would show. */
export async function readPassword(name = 'password'): Promise<string> {
  if (process.stdin.isTTY) {
    const password = await askUnseen(`${name.charAt(0).toUpperCase()}${name.slice(1)}: `);
    if (password !== (await askUnseen('Again: '))) throw new Refusal(`The two ${name}s differ`);
    return password;
  }
  const piped = decodeText(await buffer(process.stdin));
  if (!piped) throw new Refusal(`Pipe the ${name} to standard input in UTF-8, or run this in a terminal`);
  return piped.replace(/\r?\n$/, '');
}
