import type { Inline, TreeNode } from '../../tree/nodes.ts';
import { isCode } from '../../tree/text.ts';
import { selectAll, walk } from '../../tree/walk.ts';
import { textNode } from './inline.ts';

/** Each is named as Texinfo spells it. */
const GLYPHS = {
  apostrophe: { name: "'", value: '’' },
  opening: { name: '``', value: '“' },
  closing: { name: "''", value: '”' },
  dash: { name: '---', value: '—' },
  copyright: { name: 'copyright', value: '©' },
  print: { name: 'print', value: '⊣' },
  error: { name: 'error', value: 'error→' },
} as const;

/** Only where prose is beyond doubt: a quote that starts with a letter, a dash between words. */
const SPELLINGS = new RegExp(
  [
    String.raw`(?<apostrophe>(?<=\p{L})'(?=\p{Ll})|^'(?=s\b)|(?<=\p{Ll}s)'(?=\s))`,
    String.raw`(?<opening>(?<![^\s(])"(?=\p{L}[^"]{0,200}[\p{L}\p{N}.,!?)]"(?![^\s.,;:!?)-])))`,
    '(?<closing>")',
    `(?<dash>(?<=[a-z]{2}|[a-z][)'"])--(?=[a-z]{2}))`,
    String.raw`(?<copyright>(?<=Copyright )\(C\))`,
  ].join('|'),
  'gu',
);

function typesetText(text: string): Inline[] {
  const nodes: Inline[] = [];
  let done = 0;
  let isQuoting = false;
  for (const { 0: spelling, index, groups = {} } of text.matchAll(SPELLINGS)) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined) as keyof typeof GLYPHS;
    if (kind === 'closing' && !isQuoting) continue;
    if (spelling === '"') isQuoting = kind === 'opening';
    if (index > done) nodes.push(textNode(text.slice(done, index)));
    nodes.push({ type: 'glyph', ...GLYPHS[kind] });
    done = index + spelling.length;
  }
  return done < text.length ? [...nodes, textNode(text.slice(done))] : nodes;
}

function typeset(nodes: Inline[]): Inline[] {
  return nodes.flatMap((node) =>
    node.type === 'text' && /['"]|--|\(C/.test(node.value) ? typesetText(node.value) : node,
  );
}

/** The signs before the lines of an example that a program printed. */
function markOutput(node: Inline): Inline[] {
  if (node.type !== 'text') return [node];
  return node.value.split(/^(-\||error->)/m).flatMap((part, at): Inline[] => {
    if (at % 2 === 1) return [{ type: 'glyph', ...GLYPHS[part === '-|' ? 'print' : 'error'] }];
    return part ? [textNode(part)] : [];
  });
}

/** Gives the prose of an ASCII file the quotes and dashes that it has in print. */
export function restoreTypography(blocks: readonly TreeNode[], conceptIndex: string): void {
  walk(blocks, (node) => {
    if (node.type === 'indexTerm' && node.index === conceptIndex) node.term = typeset(node.term);
    if (node.type === 'example' && node.variant === 'code') {
      for (const lines of selectAll(node, 'preformatted')) lines.children = lines.children.flatMap(markOutput);
    }
    const isLiteral = node.type === 'example' ? node.variant === 'code' : isCode(node) || node.type === 'signature';
    if (isLiteral || !('children' in node)) return 'skip';
    node.children = typeset(node.children as Inline[]);
    return undefined;
  });
}
