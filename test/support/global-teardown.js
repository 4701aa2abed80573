export default function globalTeardown() {
  return globalThis.stopServers();
}
