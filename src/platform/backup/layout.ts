// A backup is a first line, a gzip stream, and a last line with the SHA-256 of both. The stream has the manifest
// on one line, and then each table's rows as COPY writes them. docs/backup.md describes it for other readers.

export const SIGNATURE = 'registro-backup ';
/** The number is the version of this file layout, not the data's format. */
export const FIRST_LINE = `${SIGNATURE}1\n`;
/** The length of the last line: a SHA-256 in hexadecimal, and a line feed. */
export const CHECKSUM_BYTES = 65;
/** The line after a table's rows. No row can be mistaken for it, because COPY doubles a value's backslashes. */
export const END_OF_TABLE = '\\.\n';

/** How much is read, packed or unpacked at a time. */
export const CHUNK_BYTES = 256 * 1024;
