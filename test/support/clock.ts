// Only `Date` moves. Timers stay real, since the servers on the other end of the sockets are.
const RealDate = Date;
let offset = 0;
const now = () => RealDate.now() + offset;

globalThis.Date = new Proxy(RealDate, {
  construct: (target, args, newTarget) =>
    Reflect.construct(target, args.length > 0 ? args : [now()], newTarget),
  get: (target, key) => (key === 'now' ? now : target[key]),
});

/** The time of every service in this test file. It keeps running from where it is set. */
export const clock = {
  set: (instant) => void (offset = RealDate.parse(instant) - RealDate.now()),
  advance: (milliseconds) => void (offset += milliseconds),
  reset: () => void (offset = 0),
};
