// Loaded ahead of the service, whose clock then begins at STARTS_AT and jumps to each instant that comes on a line of
// standard input. Both are in milliseconds. The line is echoed on standard error once it holds.
import { createInterface } from 'node:readline';
import { moveDate } from './movable-date.js';

const realNow = Date.now;
let offset = Number(process.env.STARTS_AT) - realNow();

// Slonik retires a connection by its age. Its pool keeps the real time, or each jump would cost a new connection.
function isAskedByPool() {
  const [limit, trace] = [Error.stackTraceLimit, {}];
  Error.stackTraceLimit = 1;
  Error.captureStackTrace(trace, Date.now);
  Error.stackTraceLimit = limit;
  return trace.stack.includes('createConnectionPool');
}
moveDate(() => (isAskedByPool() ? 0 : offset));

createInterface(process.stdin).on('line', (line) => {
  offset = Number(line) - realNow();
  console.error(line);
});
process.stdin.unref();
