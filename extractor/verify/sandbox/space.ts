import { statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { TruemanError } from '../../tree/diagnostics.ts';

const NO_SPACE = /\bENOSPC\b|\bEDQUOT\b|No space left on device|Disk quota exceeded/;

function fullFolder(): TruemanError {
  const advice = 'make room in it, or name another folder in TMPDIR';
  return new TruemanError('sandbox-failed', `the temporary folder ${tmpdir()} is full; ${advice}`);
}

/** Throws the error for a full temporary folder if that is what this error or message comes from. */
export function throwIfOutOfSpace(fault: unknown): void {
  if (NO_SPACE.test(String(fault))) throw fullFolder();
}

/** Some file systems set no limit, and give 0 as their size. */
function isFull(folder: string): boolean {
  const { blocks, bfree, bavail, files, ffree } = statfsSync(folder);
  return (blocks > 0 && (process.getuid?.() === 0 ? bfree : bavail) === 0) || (files > 0 && ffree === 0);
}

/** What a check did on a full disk says nothing about the manual, so the run stops. */
export async function withRoomIn<Value>(folder: string, work: () => Promise<Value>): Promise<Value> {
  const value = await work().catch((error: unknown) => {
    throwIfOutOfSpace(error);
    throw error;
  });
  if (isFull(folder)) throw fullFolder();
  return value;
}
