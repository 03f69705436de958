/** remark's time grows with the square of a document's length, so a long one is parsed in pieces. */
import type { Nodes, Root, RootContent } from 'mdast';
import { normalizeIdentifier } from 'micromark-util-normalize-identifier';
import { descendants } from './descendants.ts';
import { readPlainBlocks } from './plain.ts';

const PIECE_LENGTH = 8192;
const LABEL = /\[((?:[^[\]\\]|\\.){1,1000})\]/gs;

type Parse = (text: string) => Root;

interface Piece {
  start: number;
  end: number;
  /** How many lines come before it. */
  line: number;
  blocks: RootContent[];
  /** It has neither references nor definitions. */
  isPlain?: boolean;
}

function linesIn(text: string): number {
  return text.split('\n').length - 1;
}

/** The blocks of a piece, with their positions in the whole text. It is parsed with `definitions` in sight. */
function parsePiece(
  text: string,
  { start, end, line }: Omit<Piece, 'blocks'>,
  parse: Parse,
  definitions = '',
): RootContent[] {
  // Front matter must stand first in the first piece, and is none in any other. Only the last can end inside a block.
  const [before, after] = start === 0 ? ['', definitions] : [`${definitions}\n`, ''];
  const root = parse(before + text.slice(start, end) + after);
  const lineShift = line - linesIn(before);
  const moved = <Point extends { line: number; offset?: number }>(point: Point): Point => ({
    ...point,
    line: point.line + lineShift,
    offset: (point.offset ?? 0) + start - before.length,
  });
  for (const node of descendants(root)) {
    if (node.position) node.position = { start: moved(node.position.start), end: moved(node.position.end) };
  }
  return root.children.filter((block) => startOf(block) >= start && startOf(block) < end);
}

function startOf(node: Nodes | undefined): number {
  return node?.position?.start.offset ?? -1;
}

/** It ends at a line at the margin after a blank one, if the parser agrees that a new block starts there. */
function nextPiece(text: string, start: number, line: number, parse: Parse): Piece {
  const cut = /\n\n(\S.*)/g;
  for (let length = PIECE_LENGTH; ; length *= 2) {
    cut.lastIndex = start + length;
    const found = cut.exec(text);
    const blocks = parsePiece(text, { start, end: found ? cut.lastIndex : text.length, line }, parse);
    if (!found) return { start, end: text.length, line, blocks };
    const end = found.index + 2;
    if (startOf(blocks.at(-1)) === end) return { start, end, line, blocks: blocks.slice(0, -1) };
    length = end - start;
  }
}

function plainPiece(text: string, start: number, line: number): Piece | undefined {
  const { blocks, end } = readPlainBlocks(text, start, line + 1);
  return blocks.length > 0 ? { start, end, line, blocks, isPlain: true } : undefined;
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

export function parseInPieces(text: string, parse: Parse): Root {
  const pieces: Piece[] = [];
  for (let start = 0, line = 0; start < text.length; ) {
    const piece = plainPiece(text, start, line) ?? nextPiece(text, start, line, parse);
    pieces.push(piece);
    line += linesIn(text.slice(start, piece.end));
    start = piece.end;
  }
  // Brackets are a reference only where the parser has seen the definition, which may be in another piece.
  const parsed = pieces.filter(({ isPlain }) => !isPlain);
  const definitions = parsed.length > 1 ? standIns(parsed) : new Map<string, string>();
  const children = pieces.flatMap((piece) => {
    if (piece.isPlain || definitions.size === 0) return piece.blocks;
    const labels = [...text.slice(piece.start, piece.end).matchAll(LABEL)];
    const needed = new Set(
      labels.map(([, label = '']) => definitions.get(normalizeIdentifier(label.replace(/\n[ >]*/g, ' ')))),
    );
    const inSight = [...needed].join('');
    return inSight ? parsePiece(text, piece, parse, inSight) : piece.blocks;
  });
  return { type: 'root', children };
}
