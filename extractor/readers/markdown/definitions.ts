/** Definition lists, as pandoc, PHP Markdown Extra and MyST write them: lines of terms, then `: ` and a description. */
import type { Paragraph, PhrasingContent, RootContent } from 'mdast';
import type { ParseTitle } from './boxes.ts';
import { type Draft, draft, spanning } from './draft.ts';
import { FIELD, type Hanging } from './syntax.ts';

/** One term for each line. */
function termsOf({ children, position }: Paragraph): Draft[] {
  const lines: PhrasingContent[][] = [[]];
  for (const node of children) {
    const parts = node.type === 'text' ? node.value.split('\n') : node.type === 'break' ? ['', ''] : undefined;
    if (!parts) lines.at(-1)?.push(node);
    for (const [index, value] of parts?.entries() ?? []) {
      if (index > 0) lines.push([]);
      if (value) lines.at(-1)?.push({ type: 'text', value, position: node.position });
    }
  }
  return lines.map((line, index) => {
    const start = position && { line: position.start.line + index, column: position.start.column };
    return { type: 'term', children: line, position: start && { start, end: start } };
  });
}

/** With no term before it, the mark is only text. */
function asTyped({ opening, children, position }: Hanging): Draft[] {
  const [first] = children;
  const mark: PhrasingContent = { type: 'text', value: `${opening} ` };
  if (first?.type !== 'paragraph') return [{ type: 'paragraph', children: [mark], position }, ...children];
  first.children.unshift(mark);
  return children;
}

function isDescription(node: Draft): node is Draft & Hanging {
  return node.type === 'hanging' && /^[:~]$/.test((node as Hanging).opening);
}

export function withDefinitionLists(nodes: Draft[]): Draft[] {
  const out: Draft[] = [];
  for (const node of nodes) {
    if (!isDescription(node)) {
      out.push(node);
      continue;
    }
    if (out.at(-1)?.type === 'paragraph') {
      const paragraph = out.pop() as Paragraph;
      const { position } = paragraph;
      const children = [...termsOf(paragraph), { type: 'description', children: [], position: node.position }];
      if (out.at(-1)?.type !== 'definitionList') out.push({ type: 'definitionList', children: [], position });
      out.at(-1)?.children?.push({ type: 'definitionItem', children, position });
    }
    const list = out.at(-1);
    const item = list?.type === 'definitionList' ? list.children?.at(-1) : undefined;
    const description = item?.children?.at(-1);
    if (!list || !item || !description) for (const block of asTyped(node)) out.push(block);
    else {
      for (const block of node.children as RootContent[]) description.children?.push(block);
      for (const each of [list, item, description]) each.position = spanning(each, node);
    }
  }
  return out;
}

/** MyST's `:name: body`. Fields that follow one another are one list. */
export function withFieldLists(nodes: Draft[], parse: ParseTitle): Draft[] {
  const out: Draft[] = [];
  let list: Draft | undefined;
  for (const node of nodes) {
    const name = node.type === 'hanging' ? FIELD.exec((node as Hanging).opening)?.[1] : undefined;
    const { children, position } = node;
    if (name === undefined) {
      out.push(node);
      list = undefined;
      continue;
    }
    if (!list) {
      list = draft('definitionList', { variant: 'field', children: [], position });
      out.push(list);
    }
    const term = { type: 'term', children: parse(name, node), position };
    list.children?.push({
      type: 'definitionItem',
      children: [term, { type: 'description', children, position }],
      position,
    });
    list.position = spanning(list, node);
  }
  return out;
}
