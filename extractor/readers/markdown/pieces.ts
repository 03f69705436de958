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
  return blocks[0]?.type === 'yaml' ? { start: 0, end, line: 0, blocks, isPlain: true } : undefined;
}

/** It ends at a line at the margin after a blank one, if the parser agrees that a new block starts there. */
function nextPiece(text: string, start: number, line: number, parse: Parse, isMostlyPlain: boolean): Piece {
  // From a fence on, the blocks may well be plain again. In other text, short pieces only cost time.
  const toFence = isMostlyPlain ? text.slice(start, start + PIECE_LENGTH).indexOf('\n\n```') : -1;
  const cut = /\n\n(?=\S)/g;
  for (let length = toFence < 0 ? PIECE_LENGTH : toFence; ; length *= 2) {
    cut.lastIndex = start + length;
    const end = cut.test(text) ? cut.lastIndex : text.length;
    const blocks = parsePiece(text, { start, end, line }, parse);
    if (end === text.length) return { start, end, line, blocks };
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
  for (let start = 0, line = 0, plainLength = 0; start < text.length; ) {
    const frontMatter = start === 0 ? frontMatterPiece(text, parse) : undefined;
    const piece =
      frontMatter ?? plainPiece(text, start, line) ?? nextPiece(text, start, line, parse, plainLength * 2 >= start);
    pieces.push(piece);
    if (piece.isPlain) plainLength += piece.end - start;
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
    return inSight
      ? parsePiece(text, piece, parse, inSight).filter((block) => startOf(block) < piece.end)
      : piece.blocks;
  });
  return { type: 'root', children };
}
