/** An expected "no", with a message that is safe to show. It gets no stack trace, in a log or a terminal. */
export class Refusal extends Error {
  constructor(message: string) {
    // Capturing a stack trace would be the slowest step in refusing a request.
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    super(message);
    Error.stackTraceLimit = stackTraceLimit;
  }

  describe(): string {
    return this.message;
  }
}

/** The `code` of an error or of what caused it: a SQLSTATE, `ENOENT` and the like. */
export function codeOf(error: unknown): string | undefined {
  if (typeof error !== 'object' || error === null) return undefined;
  if ('code' in error && typeof error.code === 'string') return error.code;
  return 'cause' in error ? codeOf(error.cause) : undefined;
}

export function messageOf(error: unknown): string {
  const message = (error as Partial<Error> | undefined)?.message;
  // A failure on each of a host's addresses has a code and an empty message.
  return (message?.split('\n')[0] || codeOf(error)) ?? 'unknown error';
}
