import { api, call, Failure } from '../../../lib/api.js';
import { fileNameOf } from '../../../lib/files.js';
import type { Question } from './question.js';

export interface Progress {
  received: number;
  /** The server's estimate, which `received` may pass. */
  expected: number;
}

/** Chunks are gathered into blobs, which a browser can move to disk. Loose chunks would fill a phone's memory. */
const CHUNKS_PER_BLOB = 64;
const ZIP_END = { bytes: 22, signature: 0x06054b50 };

const cutOff = (): Failure => new Failure('La descarga se cortó, y no se guardó nada. Intente de nuevo');

/** A proxy can make a cut download look complete, so this checks the record that ends every zip against its size. */
async function isWhole(zip: Blob): Promise<boolean> {
  if (zip.size < ZIP_END.bytes) return false;
  const end = new DataView(await zip.slice(-ZIP_END.bytes).arrayBuffer());
  const [indexBytes, indexStart] = [end.getUint32(12, true), end.getUint32(16, true)];
  return end.getUint32(0, true) === ZIP_END.signature && indexStart + indexBytes + ZIP_END.bytes === zip.size;
}

async function collect(
  body: ReadableStream<BufferSource>,
  onBytes: (received: number) => void,
): Promise<Blob> {
  const reader = body.getReader();
  const [blobs, chunks]: [Blob[], BufferSource[]] = [[], []];
  for (let received = 0; ;) {
    onBytes(received);
    const { done, value } = await reader.read();
    if (done) return new Blob([...blobs, ...chunks], { type: 'application/zip' });
    received += value.byteLength;
    if (chunks.push(value) === CHUNKS_PER_BLOB) blobs.push(new Blob(chunks.splice(0)));
  }
}

/** Resolves to the whole zip, or throws a `Failure`. */
export async function fetchPack(
  query: Question & { incluirReservados: boolean },
  signal: AbortSignal,
  onProgress: (progress: Progress) => void,
): Promise<{ name: string; zip: Blob }> {
  const request = api.GET('/api/standings/pack', { params: { query }, parseAs: 'stream', signal });
  const body = await call(request);
  const { response } = await request;
  const expected = Number(response.headers.get('X-Expected-Bytes'));
  const zip =
    body && (await collect(body, (received) => onProgress({ received, expected })).catch(() => null));
  if (!zip || !(await isWhole(zip))) throw cutOff();
  return { name: fileNameOf(response) ?? 'paquete.zip', zip };
}
