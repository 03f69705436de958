import { isCode, textOf } from '../../tree/text.ts';
import type { Manual } from '../manual.ts';
import type { Candidate } from './candidate.ts';
import { itemsAtDepth, termsOf } from './candidates.ts';
import type { EntryRegister } from './register.ts';

const OPTION = /^--?[^\s=[,-][^\s=[,]*/;

function isCodeTerm({ head }: Candidate): boolean {
  const first = head?.children.find((node) => textOf(node).trim() !== '');
  return first !== undefined && isCode(first);
}

/** For a manual with no rules: each table item that starts with code. A name on several pages is told by its page. */
export function addGuessed(manual: Manual, register: EntryRegister): void {
  const named = manual.pages
    .flatMap((page) => termsOf(itemsAtDepth(page.content, 1), { page, blocks: page.content }))
    .filter((candidate) => isCodeTerm(candidate) && candidate.head?.id === undefined)
    .map((candidate) => {
      const option = OPTION.exec(candidate.text)?.[0];
      return { candidate, kind: option ? 'option' : 'item', name: option ?? candidate.text };
    });
  const firstPages = new Map(named.toReversed().map(({ name, candidate }) => [name, candidate.page]));
  const shared = new Set(
    named.filter(({ name, candidate }) => firstPages.get(name) !== candidate.page).map(({ name }) => name),
  );
  for (const { candidate, kind, name } of named) {
    register.add(kind, shared.has(name) ? `${name} (${candidate.page.title})` : name, [name], candidate);
  }
}
