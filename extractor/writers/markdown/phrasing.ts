import type { PhrasingContent, Text } from 'mdast';

export function text(value: string): Text {
  return { type: 'text', value };
}

type Marked = Extract<PhrasingContent, { type: 'emphasis' | 'strong' | 'delete' }>;

function isMarked(node: PhrasingContent): node is Marked {
  return node.type === 'emphasis' || node.type === 'strong' || node.type === 'delete';
}

function isSpace(node: PhrasingContent | undefined): boolean {
  return node?.type === 'break' || (node?.type === 'text' && node.value.trim() === '');
}

/** The white space and line breaks at each end, apart from what lies between. */
function splitEdges(nodes: PhrasingContent[]): [PhrasingContent[], PhrasingContent[], PhrasingContent[]] {
  const pieces = nodes.flatMap((node): PhrasingContent[] => {
    if (node.type !== 'text') return [node];
    const core = node.value.trim();
    const start = core ? node.value.indexOf(core) : 0;
    return [node.value.slice(0, start), core, node.value.slice(start + core.length)].filter(Boolean).map(text);
  });
  const start = pieces.findIndex((node) => !isSpace(node));
  const end = pieces.findLastIndex((node) => !isSpace(node)) + 1;
  return start < 0 ? [pieces, [], []] : [pieces.slice(0, start), pieces.slice(start, end), pieces.slice(end)];
}

/** Markdown cannot mark a space at the edge of emphasis, so that moves out. */
export function marked(type: Marked['type'], children: PhrasingContent[]): PhrasingContent[] {
  const [before, inside, after] = splitEdges(children);
  return inside.length > 0 ? [...before, { type, children: inside }, ...after] : before;
}

/** Joins neighbours of one type, whose delimiters would run together, and drops emphasis within the same emphasis. */
function joined(nodes: PhrasingContent[], outer: readonly string[] = []): PhrasingContent[] {
  const result: PhrasingContent[] = [];
  const add = (node: PhrasingContent): void => {
    const last = result.at(-1);
    if (isMarked(node) && outer.includes(node.type)) node.children.forEach(add);
    else if ((node.type === 'text' || node.type === 'inlineCode') && last?.type === node.type) last.value += node.value;
    else if (isMarked(node) && last?.type === node.type) for (const child of node.children) last.children.push(child);
    else if (!('value' in node) || node.value) result.push(node);
  };
  nodes.forEach(add);
  for (const [index, node] of result.entries()) {
    if (node.type === 'text')
      node.value = node.value.replace(/[ \t\r\n]+/g, (run) => (run.includes('\n') ? '\n' : ' '));
    if (node.type === 'text' && result[index - 1]?.type === 'break') node.value = node.value.replace(/^[ \n]/, '');
    if (node.type === 'text' && result[index + 1]?.type === 'break') node.value = node.value.replace(/[ \n]$/, '');
    if ('children' in node) node.children = joined(node.children, [...outer, node.type]);
  }
  return result.filter((node) => node.type !== 'text' || node.value);
}

/** The content of a paragraph, in a form that reads back the same. */
export function tidied(nodes: PhrasingContent[]): PhrasingContent[] {
  return joined(splitEdges(nodes)[1]);
}

/** For a heading or a table's cell, which cannot go on to another line. */
export function onOneLine(nodes: PhrasingContent[]): PhrasingContent[] {
  return nodes.map((node) => {
    if (node.type === 'break') return { type: 'html', value: '<br>' };
    if ('children' in node) return { ...node, children: onOneLine(node.children) };
    return 'value' in node ? { ...node, value: node.value.replaceAll('\n', ' ') } : node;
  });
}
