import { loadClaims } from '../../checks/claims/load.ts';
import type { Manual } from '../../link/manual.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { isCode, lineOf } from '../../tree/text.ts';
import { walk } from '../../tree/walk.ts';
import type { RunContext } from '../context.ts';
import type { Omission } from '../result.ts';
import { readList } from './lists.ts';
import { identify } from './program.ts';

function codeIn({ tree }: Manual): Set<string> {
  const words = new Set<string>();
  walk(tree, (node) => {
    if (isCode(node)) words.add(lineOf(node).replace(/\(\)$/, ''));
  });
  return words;
}

/** What the program lists, and the manual neither has an entry for nor names as code. */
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
  if ('status' in program || program.isAnother || program.order !== 0) return [];
  const known = codeIn(manual);
  for (const entry of manual.entries) known.add(entry.name);
  const found = await Promise.all(
    [...lists].map(async ([listName, list]) => {
      const { documented: kind, ignore } = list;
      if (kind === undefined) return [];
      const rows = await readList(listName, list, setting, context);
      return (rows instanceof Map ? [...rows.keys()] : [])
        .filter((name) => !known.has(name) && !(ignore && new RegExp(ignore).test(name)))
        .sort()
        .map((name) => ({ kind, name }));
    }),
  );
  return found.flat();
}
