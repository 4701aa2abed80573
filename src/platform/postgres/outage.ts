import { codeOf } from '../errors.js';

export const DISK_FULL = '53100';
const READ_ONLY = '25006';

/** SQLSTATE's classes for a connection and for a shutdown, and then the system's codes for a lost peer. */
const LOST = /^(08...|57P0\d|ECONN(REFUSED|RESET)|EPIPE|ETIMEDOUT|E(HOST|NET)UNREACH|ENOTFOUND|EAI_AGAIN)$/;
/** pg, and the watch for a failover, report these with no code. */
const LOST_WITHOUT_CODE =
  /^(Connection terminated|timeout expired|timeout exceeded when|Client has encountered a connection error|The connection to Postgres went silent)/;

/** Whether Postgres is away, restarting or unable to write, so that the same request may work later. */
export function isOutage(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { message = '', severity, syscall, cause } = error as NodeJS.ErrnoException & { severity?: string };
  const code = codeOf(error) ?? '';
  return (
    [DISK_FULL, READ_ONLY].includes(code) ||
    LOST.test(code) ||
    LOST_WITHOUT_CODE.test(message) ||
    // With these the server refuses or ends a session, as when it has too many.
    severity === 'FATAL' ||
    severity === 'PANIC' ||
    // A server that has stopped takes its socket's file with it, which is a plain ENOENT.
    syscall === 'connect' ||
    isOutage(cause)
  );
}
