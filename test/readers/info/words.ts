// biome-ignore-all lint/suspicious/noControlCharactersInRegex: Info's own markers are control characters
import type { Root, TreeNode } from '../../../extractor/tree/nodes.ts';
import { textOf } from '../../../extractor/tree/text.ts';
import { walk } from '../../../extractor/tree/walk.ts';

/** What Info itself adds, and the tree holds in other ways. */
const SCAFFOLDING = [
  /^.*\n/,
  /\0\x08\[index\0\x08\][\s\S]*/,
  /\0\x08\[image[\s\S]*?\0\x08\]/g,
  /\(\*note\s[^:]*-Footnote-\d+::\)/g,
  /^\* Menu:|^ *-+ Footnotes -+$|\*note\b/gim,
];

function heldBy(node: TreeNode) {
  if (node.type === 'heading') return `${node.division ?? ''} ${node.number ?? ''}`;
  if (node.type === 'signature') return textOf(node.category ?? []);
  if (node.type === 'footnoteReference' || node.type === 'footnoteDefinition') return node.label ?? '';
  if (node.type === 'link' && node.children.length === 0) return node.url;
  return 'value' in node ? node.value : '';
}

function pageTexts(tree: Root) {
  const pages: string[][] = [];
  const visit = (node: TreeNode) => {
    if (node.type === 'node') pages.push([]);
    pages.at(-1)?.push(heldBy(node));
    if (node.type === 'reference') {
      pages.at(-1)?.push(`${textOf(node.children)} ${node.manual ?? ''} ${node.target}`);
      return 'skip';
    }
  };
  walk(tree, visit);
  return pages.map((parts) =>
    parts
      .join('')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]/gu, ''),
  );
}

function holdsLettersOf(page: string, body: string) {
  const spare = new Map<string, number>();
  const add = (letter: string, amount: number) => spare.set(letter, (spare.get(letter) ?? 0) + amount);
  for (const letter of page) add(letter, 1);
  for (const letter of body.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')) add(letter, -1);
  return [...spare.values()].every((count) => count >= 0);
}

/** The words of an Info file's nodes that the tree lacks. */
export function lostWords(info: string, tree: Root) {
  const nodes = info
    .replace(/\x1f\nFile: .*Node: .*-Footnotes,.*/g, '')
    .split(/\x1f\f?\n/)
    .filter((section) => /^File: .*Node: /.test(section));
  const pages = pageTexts(tree);
  return nodes.flatMap((node, at) => {
    const body = SCAFFOLDING.reduce((text, pattern) => text.replace(pattern, ' '), node).replace(
      /^ *(?:\d+|[A-Za-z])\.(?= |$)|^ {3,}o |\(C\)|\.info\)/gm,
      ' ',
    );
    // A table's cells are not in the order of its lines.
    if (holdsLettersOf(pages[at] ?? '', body)) return [];
    let done = 0;
    return (body.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).flatMap((word) => {
      const found = (pages[at] ?? '').indexOf(word, done);
      if (found < 0) return `${word} in ${/Node: ([^,\n]*)/.exec(node)?.[1]}`;
      done = found + word.length;
      return [];
    });
  });
}
