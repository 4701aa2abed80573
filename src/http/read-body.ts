import bodyParser from 'koa-bodyparser';
import { contract } from '../contract/document.js';
import { ApiError } from '../contract/errors.js';
import type { Operation } from '../contract/schema.js';
import { decodeText, isKnownCharset } from '../platform/decode-text.js';
import { badBody, cutShort, tooLarge } from './body-errors.js';
import { nestsDeeperThan, structureLength } from './json-depth.js';
import type { Context } from './state.js';
import type { Uploads } from './uploads.js';

const LIMITS = contract['x-body-limits'];
/** The most JSON outside of strings. A body may be larger than this only because of its files, which are strings. */
const MOST_STRUCTURE = 4 * 2 ** 20;
const JSON_TYPES = ['application/json', 'application/*+json'];
/** These operations once took no body, and some of their clients send `null` to mean none. */
const TAKE_NULL = ['acceptReview'];

// The body is read as bytes, because the parser's own decoding silently turns Latin-1 into U+FFFD.
const readBytes = bodyParser({
  enableTypes: ['text'],
  extendTypes: { text: JSON_TYPES },
  textLimit: String(LIMITS.bytes),
  encoding: false as unknown as string,
});

function checkHeaders(ctx: Context, maxBytes: number): void {
  const { charset, length } = ctx.request;
  const untypedAndEmpty = !ctx.get('Content-Type') && !length && !ctx.get('Transfer-Encoding');
  if (ctx.is(JSON_TYPES) === false && !untypedAndEmpty)
    throw new ApiError(415, 'El Content-Type debe ser application/json');
  if (!['', 'identity'].includes(ctx.get('Content-Encoding'))) {
    throw new ApiError(415, 'No se aceptan cuerpos comprimidos (Content-Encoding)');
  }
  if (charset && !isKnownCharset(charset))
    throw new ApiError(415, `No se admite el charset ${charset.slice(0, 40)}; use UTF-8`);
  if (Number(ctx.get('Content-Length')) > maxBytes) throw tooLarge(maxBytes);
}

async function smallBodyOf(ctx: Context): Promise<Buffer> {
  try {
    await readBytes(ctx, () => Promise.resolve());
  } catch (error) {
    // The rest is discarded as it comes, or a client that is still sending would never read the answer.
    ctx.req.resume();
    throw (error as { status?: number }).status === 413 ? tooLarge(LIMITS.bytes) : cutShort();
  }
  return Buffer.isBuffer(ctx.request.body) ? ctx.request.body : Buffer.alloc(0);
}

function parse(bytes: Buffer, charset: string, { id, needsBody }: Operation): unknown {
  const text = decodeText(bytes, charset);
  if (text === undefined) {
    throw badBody(
      'body is not valid UTF-8; if it is Latin-1 or Windows-1252, send UTF-8 or declare the charset',
    );
  }
  if (!needsBody && !text.trim()) return {};
  if (nestsDeeperThan(text, LIMITS.depth)) throw badBody(`body must be at most ${LIMITS.depth} levels deep`);
  if (text.length > MOST_STRUCTURE && structureLength(text) > MOST_STRUCTURE)
    throw badBody('body has too many values');
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser's message quotes the text, which may hold a password.
    throw badBody(text.trim() ? 'body is not valid JSON' : 'body is empty, and must be a JSON object');
  }
  return value === null && TAKE_NULL.includes(id) ? {} : value;
}

/** Runs `use` on the body, parsed and as it came. It is a callback because an upload keeps its turn meanwhile. */
export async function withBody<T>(
  ctx: Context,
  operation: Operation,
  uploads: Uploads,
  use: (sent: unknown, bytes?: Buffer) => Promise<T>,
): Promise<T> {
  const { needsBody, maxBodyBytes } = operation;
  // Some clients send another Content-Type with an empty POST, so its headers are not checked.
  if (!needsBody && ctx.request.length === 0) return use({});
  checkHeaders(ctx, maxBodyBytes);
  const useBytes = (bytes: Buffer): Promise<T> => use(parse(bytes, ctx.request.charset, operation), bytes);
  return maxBodyBytes > LIMITS.bytes
    ? uploads.take(ctx.req, maxBodyBytes, useBytes)
    : useBytes(await smallBodyOf(ctx));
}
