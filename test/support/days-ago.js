// Loaded ahead of the service, to run it DAYS_AGO days in the past. It reads the time from `Date` alone.
const offset = Number(process.env.DAYS_AGO) * 86_400_000;
const now = (
  (real) => () =>
    real() - offset
)(Date.now);

globalThis.Date = new Proxy(Date, {
  construct: (RealDate, args, target) =>
    Reflect.construct(RealDate, args.length > 0 ? args : [now()], target),
  get: (RealDate, key) => (key === 'now' ? now : RealDate[key]),
});
