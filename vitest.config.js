import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The workflow parser ships source maps without their sources, and each would be a warning.
  logLevel: 'error',
  // Most tests start real processes, which a busy machine can slow down a lot.
  test: {
    server: { deps: { external: [/\/dist\/lib\//], inline: ['@actions/workflow-parser'] } },
    include: ['test/**/*.test.{js,ts}'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 3,
    globalSetup: 'test/support/setup.js',
  },
});
