import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/theme.ts',
    // `npm test` has just made the bundle, which starts faster than the source and is what users run.
    env: { TRUEMAN_MIRROR: 'off', TRUEMAN_TEST_BUNDLE: process.env.npm_lifecycle_event === 'test' ? '1' : '' },
    // Tests spend much of their time waiting for processes, so two cores can take two files.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
