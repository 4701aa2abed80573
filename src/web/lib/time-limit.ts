const ANSWER_MS = 20_000;
const DOWNLOAD_MS = 600_000;
/** A poor mobile signal: 10 kB a second. */
const SLOW_BYTES_PER_MS = 10;

/** `fetch` that gives up. An upload gets more time by its size, and so does a file once it has begun to arrive. */
export async function fetchInTime(request: Request): Promise<Response> {
  const { size } = await request.clone().blob();
  const limit = new AbortController();
  const timer = setTimeout(() => limit.abort(), ANSWER_MS + size / SLOW_BYTES_PER_MS);
  const response = await fetch(request, { signal: limit.signal });
  if (!response.headers.get('Content-Type')?.includes('json')) {
    clearTimeout(timer);
    setTimeout(() => limit.abort(), DOWNLOAD_MS);
  }
  return response;
}
