import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isFolder } from '../files/paths.ts';
import type { Surroundings } from './sandbox/index.ts';

/** What has been worked out, by key. It may be kept from one run to the next. */
export type Memory = Map<string, unknown>;

const CIRCUMSTANCES = 'circumstances';

function changeTimes(path: string, recursive: boolean): Array<number | undefined> {
  const names = isFolder(path) ? readdirSync(path, { recursive, encoding: 'utf8' }) : [];
  return ['', ...names].map((name) => statSync(join(path, name), { throwIfNoEntry: false })?.mtimeMs);
}

/** Empties the memory if what the checks are given has changed since it was filled. */
export function forgetIfOutdated(memory: Memory, all: readonly Surroundings[], shellFiles: readonly string[]): void {
  const programs = all.flatMap(({ programs = [], path = [] }) => [...programs.map(({ file }) => file), ...path]);
  const copied = all.flatMap(({ copies = [] }) => copies.map(({ from }) => from));
  const circumstances = JSON.stringify([
    all,
    [...shellFiles, ...programs].map((path) => changeTimes(path, false)),
    copied.map((path) => changeTimes(path, true)),
  ]);
  if (memory.get(CIRCUMSTANCES) !== circumstances) memory.clear();
  memory.set(CIRCUMSTANCES, circumstances);
}
