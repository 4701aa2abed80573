import { type DestinationStream, type Logger, pino } from 'pino';
import { codeOf, messageOf } from './errors.js';

export type Log = Logger;

/** Logs only chosen fields, because a database error carries the bound values, and may quote one in its message. */
function describeError(error: unknown): object {
  const { name, stack } = (error ?? {}) as Partial<Error>;
  const code = codeOf(error);
  const quotesValue = code?.startsWith('22') === true;
  return {
    type: name,
    code,
    message: quotesValue ? 'Postgres refused a value' : messageOf(error),
    stack: stack
      ?.split('\n')
      .filter((line) => line.startsWith('    at '))
      .join('\n'),
  };
}

/** Writing each line by itself would cost a tenth of a simple request. So lines are gathered for 20 ms, or until exit. */
function batchedOutput(): DestinationStream {
  const output = pino.destination(1);
  let waiting = '';
  function flush(): void {
    process.off('exit', flush);
    output.write(waiting);
    waiting = '';
  }
  return {
    write(line) {
      if (waiting === '') {
        process.on('exit', flush);
        setTimeout(flush, 20).unref();
      }
      waiting += line;
    },
  };
}

/** JSON lines, or readable ones on a terminal. */
export async function createLog(level: string, destination?: DestinationStream): Promise<Log> {
  const readable = !destination && process.stdout.isTTY;
  return pino(
    { level, serializers: { err: describeError }, timestamp: pino.stdTimeFunctions.isoTime },
    readable
      ? (await import('pino-pretty')).build({
          sync: true,
          singleLine: true,
          ignore: 'pid,hostname',
          translateTime: 'SYS:HH:MM:ss',
        })
      : (destination ?? batchedOutput()),
  );
}
