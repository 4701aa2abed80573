// Compares the contract with that of each release, which git holds.
import assert from 'node:assert/strict';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parse, parseDocument } from 'yaml';
import { check } from '../../support/check.js';
import { attempt } from '../../support/programs.js';
import { contractAt, RELEASES } from '../../support/release.js';
import { temporaryFolder, withCleanup } from '../../support/scratch.js';
import { goTool, needGo } from '../../support/tools.js';
import { SAMPLES } from './samples.js';

needGo();
const oasdiff = join(await goTool('github.com/oasdiff/oasdiff@v1.39.0'), 'oasdiff');
const current = await readFile('openapi/register.yaml', 'utf8');

/** oasdiff takes any new `if` for a break. This one lets an address be empty, and so only admits more than format 2 did. */
const LOOSENED = ['POST /api/users', 'PATCH /api/users/{id}'].flatMap((operation) =>
  ['if', 'then'].map(
    (word) => `${operation} added '${word}' subschema to the request property \`usuarioCorreo\``,
  ),
);

/**
 * oasdiff takes a webhook's body for a request, which may grow looser. But its reader is the client, so each body
 * is compared as an answer too.
 */
function withEventsAsAnswers(yaml: string): string {
  const contract = parse(yaml);
  for (const [name, { post }] of Object.entries<{ post: { requestBody: { content: object } } }>(
    contract.webhooks ?? {},
  )) {
    const responses = { 200: { description: name, content: post.requestBody.content } };
    contract.paths[`/webhooks/${name}`] = { get: { responses } };
  }
  return JSON.stringify(contract);
}

/** Takes the texts of two contracts. Throws oasdiff's report if the second may break a client of the first. */
const assertCompatible = (base: string, revision: string): Promise<void> =>
  withCleanup(async (cleanup) => {
    const cwd = await temporaryFolder(cleanup);
    await writeFile(join(cwd, 'base.json'), withEventsAsAnswers(base));
    await writeFile(join(cwd, 'revision.json'), withEventsAsAnswers(revision));
    await writeFile(join(cwd, 'loosened.txt'), LOOSENED.join('\n'));
    // Unless allOf is flattened, a change inside it counts for less than it is.
    const line = 'breaking base.json revision.json --flatten-allof --fail-on WARN --err-ignore loosened.txt';
    const { code, output } = await attempt(oasdiff, line.split(' '), { cwd });
    if (code !== 0) throw new Error(output);
  });

for (const commit of Object.values(RELEASES))
  await check(`the contract breaks no client of ${commit.slice(0, 7)}`, async () =>
    assertCompatible(await contractAt(commit), current),
  );

for (const { what, at, value, breaks } of SAMPLES) {
  await check(`${what} is ${breaks ? 'refused' : 'let through'}`, () => {
    const edited = parseDocument(current);
    if (value === undefined) edited.deleteIn(at);
    else edited.setIn(at, value);
    const comparison = assertCompatible(current, edited.toString());
    return breaks ? assert.rejects(comparison, new RegExp(`\\[${breaks}\\]`)) : comparison;
  });
}
