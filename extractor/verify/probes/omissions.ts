import { loadClaims } from '../../checks/claims/load.ts';
import type { Entry, Manual } from '../../link/manual.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { isCode, lineOf } from '../../tree/text.ts';
import { walk } from '../../tree/walk.ts';
import type { RunContext } from '../context.ts';
import type { Omission } from '../result.ts';
import { readList } from './lists.ts';
import { identify } from './program.ts';

function bare(name: string): string {
  return name.replace(/(?:\(\)|;)$/, '');
}

function codeIn({ body }: Entry): string[] {
  const words: string[] = [];
  walk(body, (node) => {
    if (isCode(node)) words.push(bare(lineOf(node)));
  });
  return words;
}

/** A name needs no entry of its own if one of its kind names it, as a synonym, or its parent does: `hash -l`. */
function namesKnown(codeByEntry: Array<[Entry, string[]]>, kind: string): Set<string> {
  return new Set(
    codeByEntry.flatMap(([entry, code]) => [
      bare(entry.name),
      ...(entry.kind === kind ? code : []),
      ...code.map((word) => `${entry.name} ${word}`),
    ]),
  );
}

/** What the program lists, and the manual has no entry for. */
export async function findOmissions(
  manual: Manual,
  context: RunContext,
  diagnostics: Diagnostics,
): Promise<Array<Pick<Omission, 'kind' | 'name'>>> {
  const loaded = loadClaims(manual, diagnostics);
  if (!loaded) return [];
  const { setting, lists } = loaded;
  const program = await identify(setting, context);
  // What another program or version has is nothing that this edition should have said.
  if ('status' in program || !program.isAsDescribed) return [];
  const codeByEntry = manual.entries.map((entry): [Entry, string[]] => [entry, codeIn(entry)]);
  const found = await Promise.all(
    [...lists].map(async ([listName, { list, place }]) => {
      const { documented: kind, ignore } = list;
      if (kind === undefined) return [];
      const rows = await readList(listName, list, setting, context);
      if (!(rows instanceof Map)) {
        if (rows.status === 'failed')
          diagnostics.report('claim-list-failed', `${rows.reason}, so omissions are not known`, place);
        return [];
      }
      const known = namesKnown(codeByEntry, kind);
      return [...rows.keys()]
        .filter((name) => !known.has(name) && !(ignore && new RegExp(ignore).test(name)))
        .sort()
        .map((name) => ({ kind, name }));
    }),
  );
  return found.flat();
}
