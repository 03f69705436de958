import type { Block, DefinitionItem, DefinitionList, ListItem, Term } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { sameFor, type TexCall, type TexTable } from './call.ts';
import { blocksOf, type Item, splitLine } from './flow.ts';

function isItem(name: string): boolean {
  return name === 'item' || name === 'term';
}

export function definitionItem(term: Item[], body: Block[], position: Position): DefinitionItem {
  const { line, after } = splitLine(term);
  const head: Term = { type: 'term', children: line, position };
  return { type: 'definitionItem', children: [head, { type: 'description', children: [...after, ...body] }], position };
}

function labelOf(item: TexCall): Item[] {
  return item.name === 'term' ? item.content() : item.document.convert(item.cursor.optional() ?? []);
}

function list(call: TexCall): Item[] {
  const before = call.until(isItem);
  const children: ListItem[] = [];
  for (const item of call.parts(isItem)) {
    const content: Item[] = [...labelOf(item), { type: 'text', value: ' ' }, ...call.until(isItem)];
    children.push({ type: 'listItem', children: blocksOf(content), position: item.position });
  }
  if (children.length === 0) return before;
  return [...before, { type: 'list', ordered: call.name === 'enumerate', children, position: call.position }];
}

/** Terms with no text between them share the description that follows. */
function definitions(call: TexCall): Item[] {
  const before = call.until(isItem);
  const node: DefinitionList = { type: 'definitionList', children: [], position: call.position };
  for (const part of call.parts(isItem)) {
    const item = definitionItem(labelOf(part), blocksOf(call.until(isItem)), part.position);
    const previous = node.children.at(-1)?.children;
    if (previous?.at(-1)?.children.length === 0) previous.splice(-1, 1, ...item.children);
    else node.children.push(item);
  }
  return node.children.length === 0 ? before : [...before, node];
}

export const LISTS: TexTable = {
  ...sameFor('itemize enumerate', list),
  ...sameFor('description definitions fulllineitems', definitions),
};
