// Tells stories that take a month, side by side, so that the service starts only once for each day.
import { inDays } from '../installation.js';
import { openOffice } from './office.js';

const FIRST_DAY = -30;

/** From the day before the stories begin until tomorrow. */
export const SPAN = Array.from({ length: 3 - FIRST_DAY }, (_, n) => inDays(FIRST_DAY - 1 + n));

/** The tokens of the first day are still used after the upgrade, and many people sign up within a minute. */
const settings = { JWT_EXPIRES: '90d', RATE_LIMIT: 'off' };

/**
 * Each story is a generator, which begins on `FIRST_DAY` and waits for a later day with `yield -12`.
 * Its tools also have the `office` of office.ts.
 */
export const overPastDays = (stories) => async (tools) => {
  const { site } = tools;
  await site.restart({ daysAgo: -FIRST_DAY, settings });
  const office = await openOffice(tools);
  let waiting = stories.map((story) => ({ steps: story({ ...tools, office }), day: FIRST_DAY }));

  while (waiting.length > 0) {
    const day = Math.min(...waiting.map((story) => story.day));
    if (day > FIRST_DAY) await site.restart({ daysAgo: -day, settings });
    for (const story of waiting.filter((one) => one.day === day))
      story.day = (await story.steps.next()).value;
    waiting = waiting.filter((story) => story.day !== undefined);
    await site.reminders({ due: 0, queued: 0 });
  }
  await site.restart();
};
