import { register } from 'tsx/esm/api';

/** One Postgres and one mongod for the run. Each test service gets a database of its own on them. */
export default async function globalSetup() {
  // Jest loads this file by itself, without the mapping from `.js` imports to `.ts` files.
  const loader = register({ namespace: 'global-setup' });
  const { startServers } = await loader.import('./servers.js', import.meta.url);
  globalThis.stopServers = await startServers();
}
