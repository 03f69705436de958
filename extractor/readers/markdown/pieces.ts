/** remark's time grows with the square of a document's length, so a long one is parsed in pieces. */
import type { Nodes, Root, RootContent } from 'mdast';
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { descendants } from '../../tree/descendants.ts';

/** What remark makes of so little is gone before the garbage collector has to move it. */
const PIECE_LENGTH = 2048;
const LABEL = /\[((?:[^[\]\\]|\\.){1,1000})\]/gs;

type Parse = (text: string) => Root;

interface Piece {
  start: number;
  end: number;
  /** How many lines come before it. */
  line: number;
  blocks: RootContent[];
}

function linesIn(text: string): number {
  return text.split(/\r\n?|\n/).length - 1;
}

/** The blocks of a piece and of its next line, with their positions in the whole text and `definitions` in sight. */
function parsePiece(
  text: string,
  { start, end, line }: Omit<Piece, 'blocks'>,
  parse: Parse,
  definitions = '',
): RootContent[] {
  // The rule ends a footnote, which would take in indented lines. After an empty line, nothing is front matter.
  const before = definitions ? `${definitions}***\n\n` : '\n';
  // How a block ends may depend on the line that follows it.
  const lineEnd = text.indexOf('\n', end);
  const root = parse(before + text.slice(start, lineEnd < 0 ? undefined : lineEnd));
  const lineShift = line - linesIn(before);
  const moved = <Point extends { line: number; offset?: number }>(point: Point): Point => ({
    ...point,
    line: point.line + lineShift,
    offset: (point.offset ?? 0) + start - before.length,
  });
  for (const node of descendants(root)) {
    if (node.position) node.position = { start: moved(node.position.start), end: moved(node.position.end) };
  }
  return root.children.filter((block) => startOf(block) >= start);
}

function startOf(node: Nodes | undefined): number {
  return node?.position?.start.offset ?? -1;
}

function frontMatterPiece(text: string, parse: Parse): Piece | undefined {
  const closing = text.startsWith('---') && /[\r\n]---[ \t]*(?:\r\n?|\n|$)/.exec(text);
  if (!closing) return undefined;
  const end = closing.index + closing[0].length;
  const blocks = parse(text.slice(0, end)).children;
  return blocks[0]?.type === 'yaml' ? { start: 0, end, line: 0, blocks } : undefined;
}

/** It ends at a heading, or at the margin after a blank line, if the parser agrees that a new block starts there. */
function nextPiece(text: string, start: number, line: number, parse: Parse): Piece {
  const cut = /\n\n(?=\S)|\n(?=#{1,6} )/g;
  for (let length = PIECE_LENGTH; ; length *= 2) {
    cut.lastIndex = start + length;
    const end = cut.test(text) ? cut.lastIndex : text.length;
    const blocks = parsePiece(text, { start, end, line }, parse);
    if (end === text.length) return { start, end, line, blocks };
    if (startOf(blocks.at(-1)) === end) return { start, end, line, blocks: blocks.slice(0, -1) };
    length = end - start;
  }
}

/** A stand-in for each definition of a link or footnote, by its label as references spell it. */
function standIns(pieces: Piece[]): Map<string, string> {
  const found = new Map<string, string>();
  for (const node of descendants({ type: 'root', children: pieces.flatMap(({ blocks }) => blocks) })) {
    if (node.type !== 'definition' && node.type !== 'footnoteDefinition') continue;
    const label = `${node.type === 'definition' ? '' : '^'}${node.identifier}`;
    found.set(normalizeIdentifier(label), `[${label}]: x\n\n`);
  }
  return found;
}

/** `known` has the definitions of the text around this one, and gains those that are found here. */
export function parseInPieces(text: string, parse: Parse, known = new Map<string, string>()): Root {
  const pieces: Piece[] = [];
  for (let start = 0, line = 0; start < text.length; ) {
    const piece = (start === 0 && frontMatterPiece(text, parse)) || nextPiece(text, start, line, parse);
    pieces.push(piece);
    line += linesIn(text.slice(start, piece.end));
    start = piece.end;
  }
  // Brackets are a reference only where the parser has seen the definition, which may be in another piece.
  const definitions = pieces.length > 1 || known.size > 0 ? known : new Map<string, string>();
  if (text.includes(']:')) for (const [label, standIn] of standIns(pieces)) known.set(label, standIn);
  const children = pieces.flatMap((piece) => {
    if (piece.blocks[0]?.type === 'yaml' || definitions.size === 0) return piece.blocks;
    const labels = [...text.slice(piece.start, piece.end).matchAll(LABEL)];
    const needed = new Set(
      labels.map(([, label = '']) => definitions.get(normalizeIdentifier(label.replace(/\n[ >]*/g, ' ')))),
    );
    const inSight = [...needed].join('');
    return inSight
      ? parsePiece(text, piece, parse, inSight).filter((block) => startOf(block) < piece.end)
      : piece.blocks;
  });
  return { type: 'root', children };
}
