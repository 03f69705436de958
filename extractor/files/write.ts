import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { TruemanError } from '../tree/diagnostics.ts';
import { errorCode, reasonOf } from './bytes.ts';
import { isFolder } from './paths.ts';

export interface OutputFile {
  path: string;
  content: string | Uint8Array;
}

/** Turns what the file system throws into a diagnostic. */
export function asWriteFailure(error: unknown, path: string): unknown {
  if (error instanceof TruemanError || errorCode(error) === undefined) return error;
  return new TruemanError('output-failed', `cannot write ${path}: ${reasonOf(error)}`);
}

/** As `mkdir -p`. Node's recursive `mkdirSync` never returns where a folder that exists says ENOENT, as `/proc` does. */
export function makeFolder(path: string): void {
  if (isFolder(path)) return;
  if (dirname(path) !== path && !existsSync(dirname(path))) makeFolder(dirname(path));
  try {
    mkdirSync(path);
  } catch (error) {
    // Another process may have made it meanwhile.
    if (!isFolder(path)) throw error;
  }
}

/** Gives the draft the owner and mode of the file that it is to replace. Returns whether that was allowed. */
function passOn({ uid, gid, mode }: Stats, draft: string): boolean {
  try {
    chownSync(draft, uid, gid);
    chmodSync(draft, mode);
    return true;
  } catch {
    return false;
  }
}

/** Writes beside the file, and returns the step that puts it in place. */
function prepare({ path, content }: OutputFile, drafts: string[]): () => void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing?.isDirectory()) throw new TruemanError('output-failed', `cannot write ${path}: it is a folder`);
  // Renaming over `/dev/null` or a pipe would replace it.
  if (existing && !existing.isFile()) return () => writeFileSync(path, content);
  const target = existing && lstatSync(path).isSymbolicLink() ? realpathSync(path) : path;
  const isFolderKnown = existing || dirname(drafts.at(-1) ?? '') === dirname(target);
  if (!isFolderKnown) makeFolder(dirname(target));
  const draft = join(dirname(target), `.${basename(target).slice(0, 50)}.${process.pid}-${drafts.length}.part`);
  drafts.push(draft);
  writeFileSync(draft, content);
  if (!existing || (existing.nlink === 1 && passOn(existing, draft))) return () => renameSync(draft, target);
  // A rename would cut the file off from its other names or its owner. The draft has shown that there is room.
  accessSync(target, constants.W_OK);
  return () => {
    rmSync(draft);
    writeFileSync(target, content, { flag: 'r+' });
    truncateSync(target, Buffer.byteLength(content));
  };
}

/** No file is replaced until all have been written in full. */
export function writeAtomically(files: readonly OutputFile[]): void {
  const drafts: string[] = [];
  const attempt = <Value>(path: string, step: () => Value): Value => {
    try {
      return step();
    } catch (error) {
      for (const draft of drafts) rmSync(draft, { force: true });
      throw asWriteFailure(error, path);
    }
  };
  const steps = files.map((file) => ({ ...file, finish: attempt(file.path, () => prepare(file, drafts)) }));
  for (const { path, finish } of steps) attempt(path, finish);
}
