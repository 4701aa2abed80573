import type { Answer } from '../../test/support/http.js';

export type Task = () => Promise<unknown>;

export interface Run {
  seconds: number;
  /** Of each task, in milliseconds. */
  times: number[];
}

/** A wrong answer ends the benchmark, so that a fast failure never counts as speed. */
export const expecting =
  (status: number, request: () => Promise<Answer>): (() => Promise<Answer>) =>
  async () => {
    const answer = await request();
    if (answer.status !== status) throw new Error(`Expected ${status}, got ${answer.status}: ${answer.text}`);
    return answer;
  };

export async function timed(task: Task): Promise<number> {
  const began = performance.now();
  await task();
  return performance.now() - began;
}

/** Each of `clients` does `task` over and over, for `seconds`. */
export async function load(clients: number, seconds: number, task: Task): Promise<Run> {
  const [began, times] = [performance.now(), [] as number[]];
  const client = async (): Promise<void> => {
    while (performance.now() - began < seconds * 1000) times.push(await timed(task));
  };
  await Promise.all(Array.from({ length: clients }, client));
  return { seconds: (performance.now() - began) / 1000, times };
}

export const rateOf = ({ times, seconds }: Run): number => times.length / seconds;

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * share) / 100) - 1] ?? NaN;
}

/** The times of each task. They take turns, so that a change in the machine's pace hits all alike. */
export async function inTurns(turns: number, tasks: Task[]): Promise<number[][]> {
  const times = tasks.map((): number[] => []);
  for (let turn = 0; turn < turns; turn++) {
    for (const [index, task] of tasks.entries()) times[index]?.push(await timed(task));
  }
  return times;
}

export const medians = async (turns: number, tasks: Task[]): Promise<number[]> =>
  (await inTurns(turns, tasks)).map((times) => percentile(times, 50));

export const round = (value: number): number => Number(value.toPrecision(3));

/** The median, with the least and the most. */
export const spread = (values: number[]): string =>
  `${round(percentile(values, 50))} (${round(Math.min(...values))} to ${round(Math.max(...values))})`;

export function report(measure: string, value: number, target: string, met: boolean): void {
  console.log(`${met ? 'met ' : 'MISS'}  ${measure}: ${round(value)} (target: ${target})`);
}

export function reportAtLeast(measure: string, value = NaN, least: number): void {
  report(measure, value, `${least} or more`, value >= least);
}
