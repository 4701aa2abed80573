/**
 * A module hook. Slonik retires a connection after half an hour by `Date`, so each jump of the tests' clock would
 * cost the service all its connections, and Postgres all that they have cached. This keeps the pool on real time.
 */
export async function load(url, context, nextLoad) {
  const loaded = await nextLoad(url, context);
  if (!url.endsWith('/slonik/dist/factories/createConnectionPool.js')) return loaded;
  return { ...loaded, source: String(loaded.source).replaceAll('Date.now()', 'performance.now()') };
}
