const ANSWER_MS = 20_000;
const STALLED_MS = 60_000;
/** A poor mobile signal: 10 kB a second. */
const SLOW_BYTES_PER_MS = 10;
/** Only a photo or a list makes a larger body. */
const SMALL_BYTES = 16_384;

function responseOf(xhr: XMLHttpRequest): Response {
  const headers = new Headers();
  for (const line of xhr.getAllResponseHeaders().split('\r\n')) {
    const colon = line.indexOf(':');
    if (colon > 0) headers.append(line.slice(0, colon), line.slice(colon + 1));
  }
  return new Response(xhr.responseText || null, { status: xhr.status, headers });
}

/** Gives up after `patience` milliseconds with no progress. It uses XMLHttpRequest because `fetch` reports no progress. */
function upload(request: Request, body: Blob, patience: number): Promise<Response> {
  const xhr = new XMLHttpRequest();
  let timer: number | undefined;
  function waitAgain(): void {
    clearTimeout(timer);
    timer = setTimeout(() => xhr.abort(), patience);
  }
  return new Promise((resolve, reject) => {
    xhr.upload.onprogress = waitAgain;
    xhr.onloadend = () => {
      clearTimeout(timer);
      if (xhr.status === 0) reject(new Error('The upload got no answer'));
      else resolve(xhr);
    };
    xhr.open(request.method, request.url);
    request.headers.forEach((value, name) => xhr.setRequestHeader(name, value));
    xhr.send(body);
    waitAgain();
  }).then(() => responseOf(xhr));
}

/** A person's export counts as a download although it is JSON, because it holds their photos. */
const isDownload = (request: Request, { headers }: Response): boolean =>
  request.url.endsWith('/me/export') || !headers.get('Content-Type')?.includes('json');

/** Passes the bytes through, and calls `giveUp` if they stop coming. */
function watched(body: ReadableStream<Uint8Array>, giveUp: () => void): ReadableStream<Uint8Array> {
  const reader = body.getReader();
  return new ReadableStream({
    async pull(stream) {
      const timer = setTimeout(giveUp, STALLED_MS);
      const { done, value } = await reader.read().finally(() => clearTimeout(timer));
      if (done) stream.close();
      else stream.enqueue(value);
    },
    cancel: (reason) => reader.cancel(reason),
  });
}

/** `fetch` that gives up, but not on an upload or a download that is moving. */
export async function fetchInTime(request: Request): Promise<Response> {
  const body = await request.clone().blob();
  // The limit grows with the size, because bytes that count as sent may still be in the phone's or a proxy's buffer.
  const patience = ANSWER_MS + body.size / SLOW_BYTES_PER_MS;
  if (body.size > SMALL_BYTES) return upload(request, body, patience);

  const limit = new AbortController();
  const giveUp = (): void => limit.abort();
  if (request.signal.aborted) giveUp();
  request.signal.addEventListener('abort', giveUp);
  const timer = setTimeout(giveUp, patience);
  const response = await fetch(request, { signal: limit.signal });
  if (response.status !== 200 || !response.body || !isDownload(request, response)) return response;
  clearTimeout(timer);
  return new Response(watched(response.body, giveUp), response);
}
