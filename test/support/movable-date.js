/** Makes `Date` run `offset()` milliseconds ahead. Timers stay real, since the servers on the other end are. */
export function moveDate(offset) {
  const realNow = Date.now;
  const now = () => realNow() + offset();
  globalThis.Date = new Proxy(Date, {
    construct: (RealDate, args, target) =>
      Reflect.construct(RealDate, args.length > 0 ? args : [now()], target),
    get: (RealDate, key) => (key === 'now' ? now : RealDate[key]),
  });
}
