import type { Inline } from '../../tree/nodes.ts';
import { isCode } from '../../tree/text.ts';

const LIGATURE = /(---?|``?|''?)/;
const HAS_LIGATURE = /--|[`']/;
const LIGATURES: ReadonlyMap<string, string> = new Map(
  Object.entries({ '---': '—', '--': '–', '``': '“', "''": '”', '`': '‘', "'": '’' }),
);
const GLYPHS_IN_CODE: ReadonlyMap<string, string> = new Map(Object.entries({ dots: '...', minus: '-' }));

/** Turns the dashes and quotes of prose into glyphs, each named as it was typed. Code keeps them as they are. */
export function typeset(nodes: Inline[], inCode = false): Inline[] {
  if (inCode && nodes.length === 1 && nodes[0]?.type === 'text') return nodes;
  let split: Inline[] | undefined;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Inline;
    const { type } = node;
    if (type === 'text') {
      if (!inCode && HAS_LIGATURE.test(node.value)) {
        split ??= nodes.slice(0, index);
        splitLigatures(node.value, split);
        continue;
      }
    } else if (type === 'glyph') {
      if (inCode) node.value = GLYPHS_IN_CODE.get(node.name) ?? node.value;
    } else if (type === 'styled' && !node.expansion) node.children = typeset(node.children, holdsCode(node, inCode));
    else if ('children' in node) {
      node.children = typeset(node.children, holdsCode(node, inCode));
      if (node.type === 'styled' && node.expansion) node.expansion = typeset(node.expansion, inCode);
    }
    split?.push(node);
  }
  return split ?? nodes;
}

function holdsCode(node: Inline, inCode: boolean): boolean {
  if (node.type !== 'styled') return inCode;
  return node.style !== 'roman' && (inCode || node.style === 'key' || isCode(node));
}

function splitLigatures(text: string, into: Inline[]): void {
  const parts = text.split(LIGATURE);
  for (let index = 0; index < parts.length; index++) {
    const part = parts[index] as string;
    if (index % 2 === 1) into.push({ type: 'glyph', name: part, value: LIGATURES.get(part) ?? part });
    else if (part) into.push({ type: 'text', value: part });
  }
}
