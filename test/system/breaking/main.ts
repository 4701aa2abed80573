// Compares the contract with the last released one. With --release, a compatible contract becomes that one.
import assert from 'node:assert/strict';
import { copyFile, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse, parseDocument } from 'yaml';
import { check } from '../../support/check.js';
import { attempt } from '../../support/programs.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { goTool, needGo } from '../../support/tools.js';
import { SAMPLES } from './samples.js';

const [RELEASED, CURRENT] = ['test/system/breaking/released.yaml', 'openapi/register.yaml'];

needGo();
const oasdiff = join(await goTool('github.com/oasdiff/oasdiff@v1.39.0'), 'oasdiff');

/**
 * oasdiff takes a webhook's body for a request, which may grow looser. But its reader is the client, so each body
 * is compared as an answer too. Resolves to the path of that copy.
 */
async function withEventsAsAnswers(path: string, copy: string): Promise<string> {
  const contract = parse(await readFile(path, 'utf8'));
  for (const [name, { post }] of Object.entries<{ post: { requestBody: { content: object } } }>(
    contract.webhooks,
  )) {
    const responses = { 200: { description: name, content: post.requestBody.content } };
    contract.paths[`/webhooks/${name}`] = { get: { responses } };
  }
  await writeFile(copy, JSON.stringify(contract));
  return copy;
}

/** Throws oasdiff's report if it finds a change of `level` or worse. */
async function compare(level: 'WARN' | 'INFO', base: string, revision: string, advice = ''): Promise<void> {
  const command = level === 'WARN' ? 'breaking' : 'changelog';
  // Unless allOf is flattened, a change inside it counts for less than it is.
  const flags = ['--flatten-allof', '--fail-on', level];
  await withCleanup(async (cleanup) => {
    const folder = await temporaryFolder(cleanup);
    const files = [base, revision].map((path, index) =>
      withEventsAsAnswers(path, join(folder, `${index}.json`)),
    );
    const { code, output } = await attempt(oasdiff, [command, ...(await Promise.all(files)), ...flags]);
    if (code !== 0) throw new Error(`${advice}\n${output}`);
  });
}

const isCompatible = (base: string, revision: string): Promise<void> => compare('WARN', base, revision);

await check('the contract breaks no client of the released one', () => isCompatible(RELEASED, CURRENT));

if (!process.exitCode) {
  if (process.argv.includes('--release')) await copyFile(CURRENT, RELEASED);
  // What the released copy lacks could be removed later without a word, so it may not fall behind.
  await check('the released copy is up to date', () =>
    compare('INFO', RELEASED, CURRENT, 'Run "npm run test:breaking -- --release", and commit the result'),
  );
}

await withCleanup(async (cleanup) => {
  const edited = join(await temporaryFolder(cleanup), 'edited.yaml');
  for (const { what, at, value, breaks } of SAMPLES) {
    await check(`${what} ${breaks ? 'is refused' : 'is let through, and must be released'}`, async () => {
      const contract = parseDocument(await readFile(CURRENT, 'utf8'));
      if (value === undefined) contract.deleteIn(at);
      else contract.setIn(at, value);
      await writeFile(edited, contract.toString());

      if (breaks) return assert.rejects(isCompatible(CURRENT, edited), new RegExp(`\\[${breaks}\\]`));
      await isCompatible(CURRENT, edited);
      await assert.rejects(compare('INFO', CURRENT, edited), /\binfo\b/);
    });
  }
});
