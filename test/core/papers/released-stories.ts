// Stories of one license, told through the routes that replace it whole. Many run in memory, and a few over HTTP.
import fc from 'fast-check';

const DAYS = 16;

/**
 * A sheet with one cell a day, which holds the accepted expiry of that day, or undefined for no license.
 * A renewal paints the cells from its day on. A correction repaints the cells of the latest renewal.
 */
function createModel(expiry) {
  const [cells, disabled] = [Array(DAYS).fill({ expiry }), Array(DAYS).fill(false)];
  let claim;
  function accept(next, day) {
    const latest = cells.at(-1);
    if (next === latest?.expiry) return;
    const isCorrection =
      typeof next === 'number' && typeof latest?.expiry === 'number' && next < latest.expiry;
    if (isCorrection) latest.expiry = next;
    else cells.fill(next === undefined ? undefined : { expiry: next }, day);
  }
  return {
    hasClaim: () => claim !== undefined,
    /** What the license's row says: a number, null for no date, or undefined for no row. */
    shown: () => (claim ? claim.expiry : cells.at(-1)?.expiry),
    claims(next, day) {
      claim = next !== undefined && next === cells.at(-1)?.expiry ? undefined : { expiry: next, day };
    },
    removes: (_, day) => (claim = { day }),
    enters(next, day) {
      accept(next, day);
      claim = undefined;
    },
    accepts() {
      accept(claim.expiry, claim.day);
      claim = undefined;
    },
    rejects: () => (claim = undefined),
    disables: (value, day) => disabled.fill(value, day),
    reasonOn(day) {
      const [cell, isValid] = [cells[day], (one) => typeof one?.expiry === 'number' && one.expiry >= day];
      if (disabled[day]) return 'de_baja';
      if (isValid(cell)) return 'vigente';
      if (claim?.expiry !== undefined && claim.day <= day && (isValid(claim) || !cell)) return 'por_revisar';
      return !cell ? 'sin_licencia' : cell.expiry === null ? 'sin_fecha' : 'vencida';
    },
  };
}

const step = fc.record({
  wait: fc.nat(2),
  act: fc.constantFrom('claims', 'claims', 'enters', 'accepts', 'accepts', 'rejects', 'removes', 'leaves'),
  expiry: fc.option(fc.nat(DAYS), { freq: 6 }),
});

/**
 * `hire(expiry)` gives a driver, on day 0, who has a method for each act. Days are numbers. `check` gets the reasons that
 * he was given for each day, and the model's.
 */
export async function tellStories(numRuns, hire, check) {
  const done = new Set();
  const story = fc.asyncProperty(
    fc.nat(6),
    fc.array(step, { minLength: 5, maxLength: 7 }),
    async (first, steps) => {
      const [driver, model] = [await hire(first), createModel(first)];
      let day = 0;
      async function play(act, value) {
        await driver[act](value);
        model[act](value, day);
        done.add(act);
      }
      for (const { wait, act, expiry } of steps) {
        driver.goTo((day += wait));
        if ((act === 'claims' || act === 'enters') && expiry !== model.shown()) await play(act, expiry);
        else if (act === 'removes' && model.shown() !== undefined && !model.hasClaim()) await play(act);
        else if ((act === 'accepts' || act === 'rejects') && model.hasClaim()) await play(act);
        else if (act === 'leaves' && day < DAYS - 2) {
          await play('disables', true);
          driver.goTo(++day);
          await play('disables', false);
        }
      }
      const days = [...Array(DAYS).keys()];
      check(await driver.reasonsOn(days), days.map(model.reasonOn));
    },
  );
  await fc.assert(story, { seed: 2031, numRuns });
  check([...done].sort(), ['accepts', 'claims', 'disables', 'enters', 'rejects', 'removes']);
}
