// Runs Schemathesis on the live server, once as each kind of caller. With --long, many more cases on a new seed.
import assert from 'node:assert/strict';
import { parseArgs } from 'node:util';
import { operations } from '../../../src/contract/document.js';
import type { Operation } from '../../../src/contract/schema.js';
import { check } from '../../support/check.js';
import { operations as described } from '../../support/contract.js';
import { startQuickPostgres } from '../../support/postgres.js';
import { withCleanup } from '../../support/scratch.js';
import { checkPlantedFaults } from './planted-faults.js';
import { startFuzzer, type Fuzzer } from './schemathesis.js';

/** What each caller may use. */
const CALLERS: Record<string, (operation: Operation) => boolean> = {
  anonymous: ({ access }) => access === 'public',
  user: ({ access }) => access === 'public' || access === 'user',
  supervisor: ({ access }) => access !== 'admin',
  admin: () => true,
  key: ({ access, takesApiKey }) => access === 'public' || takesApiKey,
};
/** Who tries an operation's boundaries, by its access. */
const MAIN_CALLER = { public: 'anonymous', user: 'user', manager: 'admin', admin: 'admin' };
const SEED = 20261221;

const { values, positionals } = parseArgs({
  options: {
    long: { type: 'boolean' },
    seed: { type: 'string', default: String(Date.now()) },
  },
  allowPositionals: true,
});

/** These run last, since the cases of the other operations are made from the ids that the catalogs hold. */
const changesCatalog = ({ method, path }: Operation): boolean =>
  method !== 'GET' && /^\/api\/(departments|license-types|paper-types|jobs)/.test(path);

/**
 * Every allowed caller gets the random cases that schemathesis.toml sets. The coverage phase makes the same cases for
 * every caller, so it is repeated only where the policy tells them apart.
 */
function effortFor(caller: string, operation: Operation): string {
  // An operation that refuses the caller never reads the request.
  if (!CALLERS[caller]?.(operation)) return 'generation.max-examples = 3\nphases.coverage.enabled = false';
  const covers = values.long || [caller, 'admin'].includes(MAIN_CALLER[operation.access]);
  return `phases.coverage.enabled = ${covers}`;
}

async function fuzz(fuzzer: Fuzzer, caller: string, chosen: Operation[]): Promise<void> {
  // A seed of its own, so that no caller repeats another's random cases.
  const seed = values.long ? values.seed : String(SEED + Object.keys(CALLERS).indexOf(caller));
  const flags = [
    ...['--url', fuzzer.url, '--seed', seed, ...(values.long ? ['--max-examples', '800'] : [])],
    ...['--include-operation-id-regex', `^(${chosen.map(({ id }) => id).join('|')})$`],
  ];
  // One table for each effort, since Schemathesis searches all the tables for each case.
  const settings = [...new Set(chosen.map((one) => effortFor(caller, one)))].map((effort) => {
    const ids = chosen.filter((one) => effortFor(caller, one) === effort).map(({ id }) => id);
    return `[[operations]]\ninclude-operation-id-regex = "^(${ids.join('|')})$"\n${effort}`;
  });
  const { code, output } = await fuzzer.run(flags, settings.join('\n'));
  console.log(output);
  assert.equal(code, 0);
}

async function followsLinks(fuzzer: Fuzzer, allowed: Operation[]): Promise<void> {
  const isAllowed = (id: string): boolean => allowed.some((operation) => operation.id === id);
  const links = described
    .flatMap(({ operationId, responses }) =>
      Object.values(responses).flatMap((response) =>
        Object.values(response.links ?? {}).map((link) => [operationId, link.operationId]),
      ),
    )
    .filter((ends) => ends.every(isAllowed));
  const { output } = await fuzzer.followLinks();
  const followed = (await fuzzer.records()).match(/(?<=^followed: ).*/gm) ?? [];
  console.log(`${output}Followed ${followed.length} of ${links.length} links`);
  assert.deepEqual(followed.sort(), links.map((ends) => ends.join(' ')).sort());
}

function printTotals(records: string): void {
  console.log(
    `${records.match(/ 2\d\d$/gm)?.length} of ${records.match(/ \d{3}$/gm)?.length} requests succeeded`,
  );
  const rules = records.match(/(?<=^let-pass: ).*/gm) ?? [];
  for (const rule of new Set(rules))
    console.log(`Let pass ${rules.filter((one) => one === rule).length}: ${rule}`);
}

function reachedAll(records: string, caller: string, allowed: Operation[]): void {
  const answered = (id: string, status: string): boolean => new RegExp(`^${id} ${status}`, 'm').test(records);
  const missed = operations.filter((operation) =>
    allowed.includes(operation)
      ? !answered(operation.id, '2')
      : answered(operation.id, '2') || !answered(operation.id, caller === 'anonymous' ? '401' : '403'),
  );
  printTotals(records);
  assert.deepEqual(
    missed.map(({ id }) => id),
    [],
  );
}

async function checkCaller(fuzzer: Fuzzer, caller: string, allowed: Operation[]): Promise<void> {
  await check(`${caller}: every link between two allowed operations leads to a success`, () =>
    followsLinks(fuzzer, allowed),
  );
  const last = allowed.filter(changesCatalog);
  await check(`${caller}: Schemathesis finds no fault`, () =>
    fuzz(
      fuzzer,
      caller,
      operations.filter((one) => !last.includes(one)),
    ),
  );
  if (last.length > 0)
    await check(`${caller}: Schemathesis finds no fault in changing the catalogs`, () =>
      fuzz(fuzzer, caller, last),
    );
  await check(
    `${caller}: every allowed operation succeeded at least once, and the others were refused`,
    async () => reachedAll(await fuzzer.records(), caller, allowed),
  );
}

const RUNS = [...Object.keys(CALLERS), 'planted'];
await withCleanup(async (shared) => {
  const postgres = await startQuickPostgres(shared);
  for (const name of positionals.length > 0 ? positionals : RUNS) {
    assert.ok(RUNS.includes(name), `Choose among: ${RUNS.join(', ')}`);
    const caller = name === 'planted' ? 'admin' : name;
    const allowed = operations.filter(CALLERS[caller]);
    await withCleanup(async (cleanup) => {
      const fuzzer = await startFuzzer(cleanup, postgres, caller, allowed);
      await (name === 'planted' ? checkPlantedFaults(cleanup, fuzzer) : checkCaller(fuzzer, caller, allowed));
    });
  }
});
