import type { DefinitionItem, Term } from '../../../tree/nodes.ts';
import { lineOf } from '../../../tree/text.ts';
import { Cursor, type Line, positionOf, regionOf } from '../lines.ts';
import type { DocumentState } from '../state.ts';
import { addBlock, type Directive, DirectiveFault } from './directive.ts';
import { FLAG } from './options.ts';

function isComment({ text }: Line): boolean {
  return text === '..' || text.startsWith('.. ');
}

/** What follows ` : ` only groups the term in Sphinx's index. */
function termOf(document: DocumentState, line: Line): Term {
  const children = document.inline(line.text.split(' : ')[0]?.trimEnd() ?? '', line);
  return { type: 'term', id: document.ids.forObject('term', lineOf(children)), children, position: positionOf(line) };
}

function sorted(items: DefinitionItem[]): DefinitionItem[] {
  return items
    .map((item) => ({ item, key: lineOf(item.children.slice(0, 1)).toLowerCase().normalize('NFD') }))
    .sort((one, other) => Number(one.key > other.key) - Number(one.key < other.key))
    .map(({ item }) => item);
}

export const glossary: Directive = {
  options: { sorted: FLAG },
  content: 'required',
  run(call) {
    const { document, content, options } = call;
    const cursor = new Cursor(regionOf(content.lines));
    const items: DefinitionItem[] = [];
    for (let first = cursor.peek(); first; first = cursor.skipBlank()) {
      if (cursor.isIndented()) throw new DirectiveFault('a term must come first');
      const heads = cursor.takeWhile(({ indent }) => indent <= cursor.margin);
      const body = regionOf(cursor.takeIndented());
      const terms = heads.filter((line) => !isComment(line)).map((line) => termOf(document, line));
      if (terms.length === 0) continue;
      const description = { type: 'description' as const, children: document.blocks(body) };
      items.push({ type: 'definitionItem', children: [...terms, description], position: cursor.positionFrom(first) });
    }
    addBlock(call, {
      type: 'definitionList',
      variant: 'glossary',
      children: options.has('sorted') ? sorted(items) : items,
    });
  },
};
