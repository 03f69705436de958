import type { Inline } from '../../tree/nodes.ts';
import { isCode } from '../../tree/text.ts';

const LIGATURE = /(---?|``?|''?)/;
const LIGATURES: ReadonlyMap<string, string> = new Map(
  Object.entries({ '---': '—', '--': '–', '``': '“', "''": '”', '`': '‘', "'": '’' }),
);
const GLYPHS_IN_CODE: ReadonlyMap<string, string> = new Map(Object.entries({ dots: '...', minus: '-' }));

/** Turns the dashes and quotes of prose into glyphs, each named as it was typed. Code keeps them as they are. */
export function typeset(nodes: Inline[], inCode = false): Inline[] {
  const result: Inline[] = [];
  for (const node of nodes) {
    if (node.type === 'text' && !inCode && LIGATURE.test(node.value)) {
      splitLigatures(node.value, result);
      continue;
    }
    if (node.type === 'glyph' && inCode) node.value = GLYPHS_IN_CODE.get(node.name) ?? node.value;
    else if ('children' in node) node.children = typeset(node.children, holdsCode(node, inCode));
    if (node.type === 'styled' && node.expansion) node.expansion = typeset(node.expansion, inCode);
    result.push(node);
  }
  return result;
}

function holdsCode(node: Inline, inCode: boolean): boolean {
  if (node.type !== 'styled') return inCode;
  return node.style !== 'roman' && (inCode || node.style === 'key' || isCode(node));
}

function splitLigatures(text: string, into: Inline[]): void {
  for (const part of text.split(LIGATURE)) {
    const value = LIGATURES.get(part);
    if (value !== undefined) into.push({ type: 'glyph', name: part, value });
    else if (part) into.push({ type: 'text', value: part });
  }
}
