import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import type { RunnableCheck } from '../../checks/check.ts';
import { encodeLike, readTextFile } from '../../files/decode.ts';
import { packagePath } from '../../files/package-root.ts';
import { isWithin } from '../../files/places.ts';
import { type OutputFile, writeAtomically } from '../../files/write.ts';
import { formatByName } from '../../sources/format.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { Groups } from '../../tree/groups.ts';
import { showControls } from '../compare.ts';
import type { Finding } from '../result.ts';
import { type Edits, editsFor } from './edits.ts';

export interface Failure {
  check: RunnableCheck;
  finding: Finding;
}

/** A block that was rewritten. */
interface Update {
  file: string;
  line: number;
  /** The lines of the file that went, after `-`, and those that came, after `+`. */
  changes: string[];
}

/** The mode is looked at too, since root may write any file. */
function isReadOnly(file: string): boolean {
  try {
    accessSync(file, constants.W_OK);
    return (statSync(file).mode & 0o222) === 0;
  } catch {
    return true;
  }
}

/** Whether the block starts by running the commands of the other again. */
function continues({ task }: RunnableCheck, { task: other }: RunnableCheck): boolean {
  if (task.type !== 'transcript' || other.type !== 'transcript') return false;
  return other.transcript.steps.every(({ command }) => `\n${task.setup ?? ''}\n`.includes(`\n${command}\n`));
}

function changesOf(edits: Edits, source: string[]): string[] {
  const sides = [...edits].sort(([a], [b]) => a - b);
  return sides.flatMap(([number, lines]) => {
    const old = source[number - 1] ?? '';
    const changes =
      lines[0] === old ? lines.slice(1).map((line) => `+${line}`) : [`-${old}`, ...lines.map((line) => `+${line}`)];
    return changes.map(showControls);
  });
}

/** Not a release, an installed manual, or a file of an installed trueman. */
function isUsersOwn({ kind, file, owner }: RunnableCheck, cwd: string): boolean {
  if (isWithin(file, packagePath()) && !isWithin(cwd, packagePath())) return false;
  return kind === 'addition' || owner.source.origin.kind === 'path';
}

function editsOrRefusal({ check, finding }: Failure, source: () => string[], cwd: string): Edits | string {
  const { listing, kind, owner, file } = check;
  if (!isUsersOwn(check, cwd)) return 'it is not one of your own files';
  if (/\.gz$/i.test(file)) return 'the file is compressed';
  if (isReadOnly(file)) return 'the file is read-only';
  if (finding.doubt) return finding.doubt;
  if (!listing || !finding.corrections?.length) return finding.reason ?? 'it has no output to write';
  // The pages of a folder may differ in format.
  const format = (owner.source.documents && formatByName(file)) || owner.source.format;
  return editsFor(listing, kind === 'addition' ? 'markdown' : format, finding.corrections, source());
}

/** Writes the output that was found in place of what was expected, in all files or in none. Returns those mended. */
export function updateSources(failures: readonly Failure[], cwd: string, diagnostics: Diagnostics): Update[] {
  const updated: Update[] = [];
  const blocks = failures.filter(({ check }) => check.kind !== 'claim');
  const files = [...Groups.of(blocks, ({ check }) => check.file)].flatMap(([path, own]): OutputFile[] => {
    const options = {
      diagnostics,
      encoding: own[0]?.check.kind === 'example' ? own[0].check.owner.tree.meta.encoding : undefined,
    };
    let lines: string[] | undefined;
    const source = (): string[] => {
      lines ??= readTextFile(path, options).split('\n');
      return lines;
    };
    const edits: Edits = new Map();
    const doubted = own.filter(({ finding }) => finding.doubt || !finding.corrections).map(({ check }) => check);
    for (const failure of own) {
      const cause = doubted.find((other) => other.line < failure.check.line && continues(failure.check, other));
      const found = cause
        ? `it continues the block at line ${cause.line}, which failed`
        : editsOrRefusal(failure, source, cwd);
      if (typeof found === 'string') diagnostics.report('update-refused', `not updated: ${found}`, failure.check);
      else if (found.size > 0) {
        for (const [number, replacement] of found) edits.set(number, replacement);
        updated.push({ file: path, line: failure.check.line, changes: changesOf(found, source()) });
      }
    }
    if (edits.size === 0) return [];
    const text = source()
      .flatMap((line, index) => edits.get(index + 1) ?? [line])
      .join('\n');
    return [{ path, content: encodeLike(readFileSync(path), text, path, options) }];
  });
  writeAtomically(files);
  return updated;
}
