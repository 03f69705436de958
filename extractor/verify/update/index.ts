import { readFileSync } from 'node:fs';
import type { RunnableCheck } from '../../checks/check.ts';
import { encodeLike, readTextFile } from '../../files/decode.ts';
import { packagePath } from '../../files/package-root.ts';
import { type OutputFile, writeAtomically } from '../../files/write.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { Groups } from '../../tree/groups.ts';
import type { Finding } from '../result.ts';
import { isWithin } from '../sandbox/view.ts';
import { type Edits, editsFor } from './edits.ts';

export interface Failure {
  check: RunnableCheck;
  finding: Finding;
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
  if (!listing || !finding.corrections?.length) return finding.reason ?? 'it has no output to write';
  return editsFor(listing, kind === 'addition' ? 'markdown' : owner.source.format, finding.corrections, source());
}

/** Writes the output that was found in place of what was expected, in all files or in none. Returns those mended. */
export function updateSources(failures: readonly Failure[], cwd: string, diagnostics: Diagnostics): RunnableCheck[] {
  const updated: RunnableCheck[] = [];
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
    for (const failure of own) {
      const found = editsOrRefusal(failure, source, cwd);
      if (typeof found === 'string') diagnostics.report('update-refused', `not updated: ${found}`, failure.check);
      else if (found.size > 0) {
        for (const [number, replacement] of found) edits.set(number, replacement);
        updated.push(failure.check);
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
