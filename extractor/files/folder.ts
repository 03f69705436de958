import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { TruemanError } from '../tree/diagnostics.ts';
import { errorCode } from './bytes.ts';
import { isFile, isFolder } from './paths.ts';
import { withStagingFolder } from './staging.ts';
import { asWriteFailure, writeAtomically } from './write.ts';

/** Lists, one to a line, the files that trueman wrote: the only ones that it will replace or remove. */
const MANIFEST = '.trueman-files';

/** The paths from `root` of all that is not a folder under `name`. Symbolic links are not followed. */
function filesUnder(root: string, name: string): string[] {
  return readdirSync(join(root, name), { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(name, entry.name);
    return entry.isDirectory() ? filesUnder(root, path) : [path];
  });
}

function readManifest(out: string): Set<string> {
  const file = join(out, MANIFEST);
  const lines = existsSync(file) ? readFileSync(file, 'utf8').split('\n') : [];
  return new Set(lines.filter(Boolean));
}

function writeManifest(out: string, paths: Iterable<string>): void {
  const content = [...new Set(paths)].sort().map((path) => `${path}\n`);
  writeAtomically([{ path: join(out, MANIFEST), content: content.join('') }]);
}

function refuseToOverwrite(out: string, staging: string, unrecorded: string[]): void {
  for (const path of unrecorded) {
    const target = join(out, path);
    if (!lstatSync(target, { throwIfNoEntry: false })) continue;
    if (isFile(target) && readFileSync(target).equals(readFileSync(join(staging, path)))) continue;
    throw new TruemanError('output-foreign', `${target} was not written by trueman; move it, or give another --out`);
  }
}

function moveFile(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  try {
    renameSync(from, to);
  } catch (error) {
    if (errorCode(error) !== 'EXDEV') throw error;
    writeAtomically([{ path: to, content: readFileSync(from) }]);
  }
}

function removeWithEmptyParents(out: string, path: string): void {
  rmSync(join(out, path));
  for (let folder = posix.dirname(path); folder.includes('/'); folder = posix.dirname(folder)) {
    if (readdirSync(join(out, folder)).length > 0) return;
    rmdirSync(join(out, folder));
  }
}

/** A folder that is all ours is exchanged in one step. One that is shared is updated file by file. */
function replaceFolder(out: string, staging: string, name: string, ours: ReadonlySet<string>): void {
  const target = join(out, name);
  const present = isFolder(target) ? filesUnder(out, name) : [];
  const existing = lstatSync(target, { throwIfNoEntry: false });
  const isOwnFolder = existing?.isDirectory() && existing.dev === lstatSync(staging).dev && present.length > 0;
  if (!existing || (isOwnFolder && present.every((path) => ours.has(path)))) {
    if (existing) renameSync(target, join(staging, `${name}.old`));
    renameSync(join(staging, name), target);
    return;
  }
  const fresh = new Set(filesUnder(staging, name));
  for (const path of fresh) moveFile(join(staging, path), join(out, path));
  for (const path of present) if (ours.has(path) && !fresh.has(path)) removeWithEmptyParents(out, path);
}

/** Synchronous, so that no signal handler runs half-way. */
function putInPlace(out: string, staging: string): void {
  const ours = readManifest(out);
  const fresh = filesUnder(staging, '.');
  refuseToOverwrite(
    out,
    staging,
    fresh.filter((path) => !ours.has(path)),
  );
  writeManifest(out, [...ours, ...fresh]);
  for (const entry of readdirSync(staging, { withFileTypes: true })) {
    if (entry.isDirectory()) replaceFolder(out, staging, entry.name, ours);
    else moveFile(join(staging, entry.name), join(out, entry.name));
  }
  writeManifest(out, fresh);
}

/** Lets `fill` write a whole new output in an empty folder, and only then puts it in the place of the last one. */
export async function publish(out: string, fill: (staging: string) => Promise<void>): Promise<void> {
  try {
    await withStagingFolder(out, async (staging) => {
      await fill(staging);
      putInPlace(out, staging);
    });
  } catch (error) {
    throw asWriteFailure(error, out);
  }
}
