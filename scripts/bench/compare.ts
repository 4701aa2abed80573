import { load, percentile, rateOf, round, timed, type Run, type Task } from './measure.js';
import { withPeak } from './rig.js';

export const CLIENTS = 8;
const [ROUNDS, SECONDS] = [4, 4];

export interface Side {
  name: string;
  task: Task;
  pid?: number;
  /** Work that the side still owes when its turn ends, and that counts as its time. */
  finish?: Task;
}

/** The sides take turns, after one round to warm up. Prints a table, and returns each side's rate. */
export async function compare(sides: Side[]): Promise<number[]> {
  const totals = sides.map((side) => ({ ...side, seconds: 0, times: [] as number[], peak: 0 }));
  for (let turn = 0; turn <= ROUNDS; turn++) {
    for (const total of totals) {
      const [run, peak] = await withPeak(total.pid, load(CLIENTS, SECONDS, total.task));
      const owed = total.finish ? (await timed(total.finish)) / 1000 : 0;
      if (turn > 0)
        Object.assign(total, {
          seconds: total.seconds + run.seconds + owed,
          times: total.times.concat(run.times),
          peak: Math.max(total.peak, peak),
        });
    }
  }
  const row = ({ times, peak }: Run & { peak: number }, rate: number): object => ({
    'per second': round(rate),
    'p50 ms': round(percentile(times, 50)),
    'p99 ms': round(percentile(times, 99)),
    ...(peak && { 'peak MB': round(peak) }),
  });
  console.table(Object.fromEntries(totals.map((total) => [total.name, row(total, rateOf(total))])));
  return totals.map(rateOf);
}
