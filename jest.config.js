export default {
  roots: ['test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['ts-jest', { useESM: true, diagnostics: false }] },
  moduleNameMapper: { '^(\\.\\.?/.*)\\.js$': '$1' },
  setupFiles: ['./test/support/each-file.js'],
  globalSetup: './test/support/global-setup.js',
  globalTeardown: './test/support/global-teardown.js',
  // Most of a test is spent waiting for a server, so even a small machine runs two at once.
  maxWorkers: 2,
  testTimeout: 90_000,
};
