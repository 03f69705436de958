import { availableParallelism } from 'node:os';
import { defineConfig, type Plugin } from 'vitest/config';

const MANUALS = ['test/manuals/bundled.test.ts'];

/** These change a module's table or the process, so they cannot share modules. */
const ISOLATED = ['test/formats.test.ts', 'test/verify/sandbox.test.ts', 'test/writers/html/highlight-ahead.test.ts'];

/** Vitest adds the condition "development", under which remark checks itself and takes several times as long. */
const asUsersRunIt: Plugin = {
  name: 'no-development-condition',
  configResolved: ({ ssr }) => void Object.assign(ssr.resolve ?? {}, { conditions: ['node'] }),
};

export default defineConfig({
  plugins: [asUsersRunIt],
  test: {
    globalSetup: 'test/support/each-run.ts',
    setupFiles: 'test/support/each-file.ts',
    env: {
      // `npm test` has just made the bundle, which starts faster than the source and is what users run.
      TRUEMAN_TEST_BUNDLE: process.env.npm_lifecycle_event === 'test' ? '1' : '',
      TRUEMAN_MIRROR: 'off',
      // No test reaches another host, and each of hundreds of commands would read these certificates as it starts.
      NODE_EXTRA_CA_CERTS: '',
    },
    // Tests spend much of their time waiting for processes, so two cores can take two files.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      { extends: true, test: { name: 'manuals', include: MANUALS, sequence: { groupOrder: 1 } } },
      { extends: true, test: { name: 'isolated', include: ISOLATED, sequence: { groupOrder: 2 } } },
      {
        extends: true,
        test: {
          name: 'code',
          include: ['test/**/*.test.ts'],
          exclude: [...MANUALS, ...ISOLATED],
          // Loading the source anew for each file would take a fifth of the whole run.
          isolate: false,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
