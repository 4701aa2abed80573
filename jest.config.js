export default {
  roots: ['test'],
  testMatch: ['**/*.test.ts'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': './test/support/transform.js' },
  moduleNameMapper: { '^(\\.\\.?/.*)\\.js$': '$1' },
  testEnvironment: './test/support/environment.js',
  globalSetup: './test/support/global-setup.js',
  globalTeardown: './test/support/global-teardown.js',
  // Most of a test is spent waiting for a server, so even a small machine runs four at once.
  maxWorkers: 4,
  testTimeout: 90_000,
};
