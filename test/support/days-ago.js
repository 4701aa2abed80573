// Loaded ahead of the service, to run it DAYS_AGO days in the past. It reads the time from `Date` alone.
import { moveDate } from './movable-date.js';

const offset = -Number(process.env.DAYS_AGO) * 86_400_000;
moveDate(() => offset);
