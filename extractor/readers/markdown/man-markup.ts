/** What the sources of man pages write in ways of their own: ronn's and go-md2man's tagged paragraphs, and `<name>`. */
import { slug } from 'github-slugger';
import { type Draft, draft, spanning } from './draft.ts';

export type InlineParser = (source: string, at: Draft) => Draft[];

const PLACEHOLDER = /<(\p{L}[\p{L}\p{N}_ .|/-]{0,60})>/u;
const EMPTY_ELEMENT = /^(?:br|hr|wbr)\b/i;

/** The inline nodes of the first line, and those after it. */
export function splitFirstLine(nodes: Draft[]): [Draft[], Draft[]] {
  const index = nodes.findIndex(({ type, value }) => type === 'break' || (type === 'text' && value?.includes('\n')));
  const node = nodes[index];
  if (!node) return [nodes, []];
  const [, before, after] = /^(.*)\n\s*([\s\S]*)$/.exec(node.value ?? '') ?? [];
  const text = (value?: string): Draft[] => (value ? [{ type: 'text', value, position: node.position }] : []);
  return [
    [...nodes.slice(0, index), ...text(before)],
    [...text(after), ...nodes.slice(index + 1)],
  ];
}

/** An item whose term is `term`, and whose description starts with what is left of the paragraph. */
function itemOf(paragraph: Draft, term: Draft[], rest: Draft[], blocks: Draft[]): Draft {
  const { position } = paragraph;
  const description = rest.length > 0 ? [{ ...paragraph, children: rest }, ...blocks] : blocks;
  const children = [
    draft('term', { children: term, position }),
    draft('description', { children: description, position }),
  ];
  return draft('definitionItem', { children, position: spanning(paragraph, blocks.at(-1) ?? paragraph) });
}

/** The term ends at the colon that ends the first line. After the first item, the description may follow on that line. */
function ronnItem({ children: [paragraph, ...blocks] = [] }: Draft, index: number): Draft | undefined {
  const nodes = paragraph?.type === 'paragraph' ? (paragraph.children ?? []) : [];
  const [line] = splitFirstLine(nodes);
  const endsLine = line.at(-1)?.type === 'text' && /:\s*$/.test(line.at(-1)?.value ?? '');
  const inLine = index === 0 ? -1 : line.findIndex(({ type, value }) => type === 'text' && value?.includes(': '));
  const at = endsLine ? line.length - 1 : inLine;
  const before = (endsLine ? /^(.*):/ : /^(.*?): /).exec(line[at]?.value ?? '')?.[1];
  if (!paragraph || before === undefined) return undefined;
  const text = (value?: string): Draft[] => (value ? [{ type: 'text', value, position: nodes[at]?.position }] : []);
  const rest = endsLine
    ? splitFirstLine(nodes)[1]
    : [...text(nodes[at]?.value?.slice(before.length + 2)), ...nodes.slice(at + 1)];
  return itemOf(paragraph, [...line.slice(0, at), ...text(before)], rest, blocks);
}

/** For ronn, a bullet list is a definition list if its items start with a term and a colon. */
function withRonnList(node: Draft): Draft {
  const items = node.type === 'list' && !Reflect.get(node, 'ordered') ? (node.children ?? []).map(ronnItem) : [];
  if (items.length === 0 || items.includes(undefined)) return node;
  return draft('definitionList', { children: items as Draft[], position: node.position });
}

/** In ronn, `[FILES][]` is a link to that section. */
function withSectionLinks(node: Draft): Draft[] {
  const parts = node.type === 'text' ? (node.value ?? '').split(/\[([A-Z][A-Z ]{1,60})\]\[\]/) : [];
  if (parts.length < 3) return [node];
  return parts.map((value, index) => {
    const text = { ...node, value };
    return index % 2 === 0
      ? text
      : draft('link', { url: `#${slug(value)}`, children: [text], position: node.position });
  });
}

/** ronn looks up `[text][page(1)]` and `[page(1)][]` in a list of addresses. The text says enough without one. */
function dropPageLabels(nodes: Draft[]): void {
  for (const [index, node] of nodes.entries()) {
    if (node.type !== 'text' || !node.value?.includes('][')) continue;
    node.value = node.value.replace(/\[([^[\]]+)\]\[[\w.:+ -]+\(\d\w*\)\]|\[([\w.:+-]+\(\d\w*\))\]\[\]/g, '$1$2');
    // The text is one piece of code or emphasis.
    const before = nodes[index - 2];
    const label = /^\]\[[\w.:+ -]+\(\d\w*\)\]/.exec(node.value)?.[0];
    if (!label || before?.type !== 'text' || !before.value?.endsWith('[')) continue;
    before.value = before.value.slice(0, -1);
    node.value = node.value.slice(label.length);
  }
}

/** A line of options and their arguments, with no prose: `**-t**, **--time**=*minutes*`. */
function isOptionLine(line: Draft[]): boolean {
  const [first] = line;
  const name = first?.type === 'strong' ? first.children?.[0]?.value : first?.type === 'inlineCode' ? first.value : '';
  const hasProse = line.some(({ type, value = '' }) => type === 'text' && /(?:^|\s)\p{Ll}+\s+\p{Ll}|\.$/u.test(value));
  return name?.[0] === '-' && !hasProse;
}

/** go-md2man's users write an option on a line of its own, and its description on the lines or paragraphs below, indented. */
function withOptionParagraphs(nodes: Draft[], lines: readonly string[]): Draft[] {
  const isIndented = (line = 0): boolean => /^[ \t]/.test(lines[line - 1] ?? '');
  const out: Draft[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Draft;
    const start = node.position?.start.line ?? 0;
    const [term, rest] = splitFirstLine(node.type === 'paragraph' ? (node.children ?? []) : []);
    const isMarked = term[0]?.type === 'strong' || term[0]?.type === 'inlineCode';
    const isTerm = isOptionLine(term) || (isMarked && rest.length > 0 && isIndented(start + 1));
    let end = index + 1;
    while (isTerm && nodes[end]?.type !== 'hanging' && isIndented(nodes[end]?.position?.start.line)) end++;
    // A paragraph before `: ` is already the term of a definition list.
    const hasText = (rest.length > 0 || end > index + 1) && nodes[end]?.type !== 'hanging';
    if (!isTerm || !hasText || isIndented(start)) {
      out.push(node);
      continue;
    }
    const item = itemOf(node, term, rest, nodes.slice(index + 1, end));
    const list = out.at(-1);
    if (list?.type !== 'definitionList')
      out.push(draft('definitionList', { children: [item], position: item.position }));
    else Object.assign(list, { position: spanning(list, item) }).children?.push(item);
    index = end - 1;
  }
  return out;
}

/** `<file>` is something to replace, unless the file closes it as an element of HTML or escapes it. */
function placeholderTest(text: string): (name: string) => boolean {
  const closed = new Set(Array.from(text.matchAll(/<\/(\w+)/g), ([, name]) => name));
  const escaped = new Set(Array.from(text.matchAll(/(?:\\<|&lt;)(\w+)/g), ([, name]) => name));
  return (name) => {
    const word = /^\w+/.exec(name)?.[0];
    return !EMPTY_ELEMENT.test(name) && !closed.has(word) && !escaped.has(word);
  };
}

function withPlaceholders(node: Draft, isPlaceholder: (name: string) => boolean): Draft[] {
  const { type, value = '', position } = node;
  const parts = type === 'text' || type === 'html' ? value.split(PLACEHOLDER) : [];
  if (parts.length < 3 || (type === 'html' && (parts.length > 3 || parts[0] || !isPlaceholder(parts[1] ?? ''))))
    return [node];
  return parts.flatMap((part, index): Draft[] => {
    const text = { type: 'text', value: part, position };
    if (index % 2 === 0) return part ? [text] : [];
    return [
      isPlaceholder(part)
        ? draft('styled', { style: 'variable', children: [text], position })
        : { ...text, value: `<${part}>` },
    ];
  });
}

export function readManMarkup(root: Draft, text: string, parseInline: InlineParser): void {
  const isPlaceholder = placeholderTest(text);
  // CommonMark takes a paragraph that starts with `<dir>` for a block of HTML.
  const asParagraph = (node: Draft): Draft => {
    const opening = node.type === 'html' ? PLACEHOLDER.exec(node.value ?? '') : null;
    if (opening?.index !== 0 || !isPlaceholder(opening[1] ?? '')) return node;
    return { type: 'paragraph', children: parseInline(node.value ?? '', node), position: node.position };
  };
  const parents: Draft[] = [root];
  for (const parent of parents) {
    const holdsBlocks = /^(?:root|blockquote|listItem|hanging)$/.test(parent.type);
    dropPageLabels(parent.children ?? []);
    parent.children = parent.children?.flatMap((node) =>
      holdsBlocks ? asParagraph(node) : withPlaceholders(node, isPlaceholder).flatMap(withSectionLinks),
    );
    for (const child of parent.children ?? []) if (child.children && child.type !== 'styled') parents.push(child);
  }
  // From the inside out, since a list that is replaced hands on its items' blocks.
  for (const parent of parents.toReversed()) parent.children = parent.children?.map(withRonnList);
  root.children = withOptionParagraphs(root.children ?? [], text.split('\n'));
}
