// How promptly people act. It gets better over the year, and is never perfect.
import { createHash } from 'node:crypto';
import { FIRST_DAY } from './timeline.js';

/** From 0 up to 1, and always the same for the same `key`, so that every demo tells the same story. */
export const luck = (key: string): number =>
  createHash('sha256').update(key).digest().readUInt32BE() / 2 ** 32;

export const between = (key: string, least: number, most: number): number =>
  least + Math.floor(luck(key) * (most - least + 1));

/** What goes from `atFirst`, when the record begins, to `atLast` today. */
export const trend = (day: number, atFirst: number, atLast: number): number =>
  atLast + (atFirst - atLast) * Math.min(1, day / FIRST_DAY);

/** How many days after its expiry something is renewed, around `day`. Negative if in time. */
export const daysLate = (key: string, day: number): number =>
  luck(`late ${key}`) < trend(day, 0.55, 0.08)
    ? between(key, 3, Math.round(trend(day, 30, 7)))
    : -between(key, 1, 20);

/** How many days a claim that is sent around `day` waits for its review. */
export const daysInReview = (key: string, day: number): number =>
  between(`review ${key}`, Math.round(trend(day, 3, 0)), Math.round(trend(day, 10, 2)));
