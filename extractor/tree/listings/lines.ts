/** What the markup of an example says about each of its lines. */
import type { Example, Style, TreeNode } from '../nodes.ts';
import { textOf } from '../text.ts';

export interface ListingLine {
  /** Without the author's notes. */
  text: string;
  hasNote?: boolean;
  hasPlaceholder?: boolean;
  /** What stands before the keyboard input, if the line ends with some. */
  beforeTyped?: string;
}

/** As they would be typed. An ellipsis is a wildcard. */
const GLYPHS: ReadonlyMap<string, string> = new Map([
  ['dots', '...'],
  ['enddots', '...'],
  ['minus', '-'],
]);

/** Unicode keeps these characters for a program's own use. */
const [NOTE, TYPED, PLACEHOLDER, END] = ['\ufdd0', '\ufdd1', '\ufdd2', '\ufdd3'];
const SIGNS = /([\ufdd0-\ufdd3])/;
const OPENERS: Partial<Record<Style, string>> = { roman: NOTE, italic: NOTE, keyboard: TYPED, variable: PLACEHOLDER };

function withSigns(node: TreeNode): TreeNode {
  if (node.type === 'glyph') return { type: 'text', value: GLYPHS.get(node.name) ?? node.value };
  if (!('children' in node)) return node;
  const children: readonly TreeNode[] = node.children;
  const signed = { ...node, children: children.map(withSigns) } as TreeNode;
  const opener = node.type === 'styled' ? OPENERS[node.style] : undefined;
  // The brackets of a synopsis are set in roman too, and are no note.
  if (!opener || (opener === NOTE && !/\p{L}/u.test(textOf(node)))) return signed;
  return { type: 'text', value: opener + textOf(opener === PLACEHOLDER ? node : signed) + END };
}

/** Code between two notes in the margin is a part of them: `1234   @i{in the} "C" @i{locale}`. */
const SPLIT_NOTE =
  /(?<=\S {2,80})(\ufdd0[^\ufdd0-\ufdd3]*)\ufdd3([^\ufdd0-\ufdd3]*)\ufdd0(?=[^\ufdd0-\ufdd3]*\ufdd3 *$)/;

/** `open` holds the signs that are in force, and is carried from line to line. */
function readLine(signed: string, open: string[]): ListingLine {
  const line: ListingLine = { text: '' };
  for (const piece of signed.split(SIGNS)) {
    if (piece === END) open.pop();
    else if (piece === NOTE && !open.includes(NOTE) && /[^\s#]$/.test(line.text)) open.push('');
    else if (SIGNS.test(piece)) open.push(piece);
    else if (open.includes(NOTE)) line.hasNote = true;
    else {
      if (open.includes(PLACEHOLDER)) line.hasPlaceholder = true;
      if (open.includes(TYPED)) line.beforeTyped ??= line.text;
      else if (piece.trim() !== '' && line.beforeTyped?.trim() !== '') line.beforeTyped = undefined;
      line.text += piece;
    }
  }
  if (!line.hasNote) return line;
  // After a prompt that has nothing else, the words are the command.
  if (/^\s*\$\s+$/.test(line.text)) return { text: signed.split(SIGNS).filter(isText).join('') };
  return { ...line, text: line.text.trimEnd() };
}

function isText(piece: string): boolean {
  return !SIGNS.test(piece);
}

/** The example's whole text, and its lines. */
export function readExample(node: Example): { text: string; lines: ListingLine[] } {
  const signed = textOf(withSigns(node));
  const open: string[] = [];
  return {
    text: signed.split(SIGNS).filter(isText).join(''),
    lines: signed.split('\n').map((line) => readLine(line.replace(SPLIT_NOTE, '$1$2'), open)),
  };
}
