import bodyParser from 'koa-bodyparser';
import { contract, operations } from '../contract/document.js';
import { ApiError, invalidInput } from '../contract/errors.js';
import { deeperThan } from '../contract/formats.js';
import type { Operation } from '../contract/schema.js';
import { decodeText, isKnownCharset } from '../platform/decode-text.js';
import type { Context } from './state.js';

const LIMITS = contract['x-body-limits'];
const JSON_TYPES = ['application/json', 'application/*+json'];
/** These were released without a body, and some clients send `null` for none. */
const TAKE_NULL = ['acceptReview'];

// Read as bytes: the parser's own decoding turns Latin-1 into U+FFFD without a word.
const READERS = new Map(
  operations.map(({ maxBodyBytes }) => [
    maxBodyBytes,
    bodyParser({
      enableTypes: ['text'],
      extendTypes: { text: JSON_TYPES },
      textLimit: String(maxBodyBytes),
      encoding: false as unknown as string,
    }),
  ]),
);

const badBody = (message: string): ApiError =>
  invalidInput([{ field: 'body', code: 'invalid_body', message, spanish: 'No se pudo leer la solicitud' }]);
const tooLarge = (maxBytes: number): ApiError =>
  new ApiError(413, `El cuerpo de la solicitud supera los ${maxBytes / 1024} KiB`);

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

async function bytesOf(ctx: Context, maxBytes: number): Promise<Buffer> {
  try {
    await READERS.get(maxBytes)?.(ctx, () => Promise.resolve());
  } catch (error) {
    // The rest is discarded as it comes, or a client that is still sending would never read the answer.
    ctx.req.resume();
    throw (error as { status?: number }).status === 413
      ? tooLarge(maxBytes)
      : badBody('body did not arrive whole');
  }
  return Buffer.isBuffer(ctx.request.body) ? ctx.request.body : Buffer.alloc(0);
}

export async function readBody(
  ctx: Context,
  { id, maxBodyBytes: maxBytes, needsBody }: Operation,
): Promise<unknown> {
  // Some clients name a type of their own for a POST with nothing in it.
  if (!needsBody && ctx.request.length === 0) return {};
  checkHeaders(ctx, maxBytes);
  const text = decodeText(await bytesOf(ctx, maxBytes), ctx.request.charset);
  if (text === undefined) {
    throw badBody(
      'body is not valid UTF-8; if it is Latin-1 or Windows-1252, send UTF-8 or declare the charset',
    );
  }
  if (!needsBody && !text.trim()) return {};
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    // The parser's message quotes the text, which may hold a password.
    throw badBody(text.trim() ? 'body is not valid JSON' : 'body is empty, and must be a JSON object');
  }
  if (deeperThan(value, LIMITS.depth)) throw badBody(`body must be at most ${LIMITS.depth} levels deep`);
  return value === null && TAKE_NULL.includes(id) ? {} : value;
}
