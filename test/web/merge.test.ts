import { newestOf } from '../../src/web/lib/merge.js';

const at = (minute) => ({ at: new Date(minute * 60_000).toISOString() });

/** Pages of two. */
const paged =
  (minutes) =>
  (cursor = '0') => {
    const end = Number(cursor) + 2;
    return Promise.resolve({
      items: minutes.slice(end - 2, end).map(at),
      next: end < minutes.length ? String(end) : null,
    });
  };

test.each([1, 3, 5, 8, 9, 20])(
  'the newest %i of several lists leave no gap, whichever list is the busiest',
  async (count) => {
    const lists = [[90, 80, 70, 60, 50, 2], [], [85, 3], [1]];
    const all = lists.flat().sort((a, b) => b - a);
    expect(await newestOf(lists.map(paged), count)).toEqual({
      items: all.slice(0, count).map(at),
      more: count < all.length,
    });
  },
);
