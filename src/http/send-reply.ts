import { Readable } from 'node:stream';
import type { Download, StreamedJson } from '../contract/types.js';
import { etagOf } from '../contract/version.js';
import type { Context } from './state.js';

export interface AnyReply extends Partial<Download>, Partial<StreamedJson> {
  status: number;
  body?: unknown;
}

/** Waits for the first piece, so that a failure until then is still answered as an error. */
async function startStream(pieces: AsyncGenerator<string>): Promise<Readable> {
  const first = await pieces.next();
  const stream = Readable.from(pieces, { objectMode: false });
  if (!first.done) stream.push(first.value);
  return stream;
}

export async function sendReply(
  ctx: Context,
  { status, body, content, filename, expectedBytes, json }: AnyReply,
): Promise<void> {
  if (ctx.state.operation?.sendsEtag) ctx.etag = etagOf((body as { version: number }).version);
  if (json) {
    ctx.body = await startStream(json);
    ctx.type = 'json';
  } else if (content) {
    ctx.attachment(filename);
    if (expectedBytes !== undefined) ctx.set('X-Expected-Bytes', String(expectedBytes));
    ctx.body = Readable.from(content, { objectMode: false });
  } else ctx.body = body ?? null;
  // The status is set after the body, or Koa would turn an empty 202 into a 204.
  ctx.status = status;
}
