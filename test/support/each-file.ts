/** Runs before each test file. Files share a process, so none may leave anything behind for the next. */
import { afterAll, vi } from 'vitest';
import { removeScratchFolders } from './environment.ts';

afterAll(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
  removeScratchFolders();
});
