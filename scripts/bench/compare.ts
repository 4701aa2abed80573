import { load, percentile, rateOf, round, spread, timed, type Task } from './measure.js';
import { withPeak } from './rig.js';

export const CLIENTS = 8;
export const TURNS = 5;
const SECONDS = 4;
/** A sign-up's code is still being compiled for its first few hundred runs. */
const WARM_UP_SECONDS = 12;

export interface Side {
  name: string;
  task: Task;
  pid?: number;
  /** The sides that follow it are given as shares of it. */
  isBaseline?: boolean;
  /** Work that the side still owes when its turn ends, and that counts as its time. */
  finish?: Task;
}

/**
 * The sides take turns, after one round to warm up. Prints a table, and gives the median of each side's rate and of its
 * percentage of the baseline in the same turn.
 */
export async function compare(sides: Side[]): Promise<{ rate: number; share: number }[]> {
  const results = sides.map((side) => ({
    ...side,
    ...{ rates: [] as number[], shares: [] as number[], times: [] as number[], peak: 0 },
  }));
  for (let turn = 0; turn <= TURNS; turn++) {
    let baseline = NaN;
    for (const result of results) {
      const seconds = turn === 0 ? WARM_UP_SECONDS : SECONDS;
      const [run, peak] = await withPeak(result.pid, load(CLIENTS, seconds, result.task));
      const owed = result.finish ? (await timed(result.finish)) / 1000 : 0;
      if (turn === 0) continue;
      const rate = rateOf({ ...run, seconds: run.seconds + owed });
      if (result.isBaseline) baseline = rate;
      result.rates.push(rate);
      result.shares.push((100 * rate) / baseline);
      [result.times, result.peak] = [result.times.concat(run.times), Math.max(result.peak, peak)];
    }
  }
  const rows = results.map(({ name, rates, shares, times, peak, isBaseline }) => [
    name,
    {
      'per second': spread(rates),
      ...(!isBaseline && { '% of the baseline': spread(shares) }),
      'p50 ms': round(percentile(times, 50)),
      'p99 ms': round(percentile(times, 99)),
      ...(peak && { 'peak MB': round(peak) }),
    },
  ]);
  console.table(Object.fromEntries(rows));
  return results.map(({ rates, shares }) => ({ rate: percentile(rates, 50), share: percentile(shares, 50) }));
}
