import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readConfig } from '../src/platform/config/config.js';
import { runHere } from './support/run-here.js';

const read = (path) => readFileSync(path, 'utf8');
const PAGES = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const reference = read('docs/configuration.md');

test('the manual lists every setting that is read, and no other', () => {
  const asked = new Set();
  readConfig(new Proxy({}, { get: (_, name) => void asked.add(name) }));
  const listed = reference.match(/^\| `[A-Z][^|]*/gm).flatMap((cell) => cell.match(/[A-Z_]+/g));
  expect([...listed, 'NODE_ENV'].sort()).toEqual([...asked].sort());
});

test('the manual has every command and flag', async () => {
  async function commandsOf(...words) {
    const { stdout } = await runHere([...words, '--help'], { cwd: '.' });
    return (stdout.split('Commands:')[1] ?? '').match(/(?<=^ {2})(?!help)[a-z-]+/gm) ?? [];
  }
  const commands = [];
  for (const group of await commandsOf()) {
    const inner = await commandsOf(group);
    commands.push(...(inner.length > 0 ? inner.map((name) => `${group} ${name}`) : [group]));
  }
  expect(commands).toContain('api-keys create');
  expect(commands.filter((command) => !reference.includes(`\`${command}`))).toEqual([]);

  const flags = read('src/cli.ts').match(/(?<=')--[a-z-]+/g);
  expect(flags.filter((flag) => !(reference + read('docs/import.md')).includes(flag))).toEqual([]);
});

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const anchorsOf = (path) =>
    read(path)
      .match(/(?<=^#+ ).*/gm)
      .map((title) =>
        title
          .toLowerCase()
          .replace(/[^\p{L}\d -]/gu, '')
          .replaceAll(' ', '-'),
      );
  const broken = (read(page).match(/(?<=\]\(|src=")(?!http)[^)"]+/g) ?? []).filter((link) => {
    const [file, anchor] = link.split('#');
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken).toEqual([]);
});
