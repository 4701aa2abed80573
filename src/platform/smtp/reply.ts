export interface Reply {
  /** Such as 550. */
  code: number;
  /** The enhanced status code of RFC 3463, such as `5.1.1`. */
  status?: string;
}

const CODES = /^([2-5])(\d\d)(?!\d)(?:[ -][ \t]*#?([245])\.(\d{1,3})\.(\d{1,3})(?![\w.]*\w))?/;

/** Reads the codes that open a reply. Its words may quote anything, an address or another server, so they are ignored. */
export function readReply(text: string): Reply | undefined {
  const [, kind, rest, statusKind, subject, detail] = CODES.exec(text) ?? [];
  if (!kind) return undefined;
  const code = Number(`${kind}${rest}`);
  // Two codes that contradict each other prove nothing.
  return statusKind === kind ? { code, status: `${kind}.${Number(subject)}.${Number(detail)}` } : { code };
}
