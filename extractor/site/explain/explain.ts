import type { Piece, Vocabulary } from '../../link/shell/piece.ts';
import { piecesOf } from '../../link/shell/pieces.ts';
import { type Explained, isShortLine, type Label, type Labels } from './format.ts';

const LONGEST_PIECE = 48;

/** What may come before a line that is copied from the middle of a script: `-v) …;;`, `elif …`, `done < list`. */
const OPENINGS = ['', 'case x in\n', 'if :; then :\n', 'while :; do :\n', 'if\n', 'while\n'];

function shortened(piece: string): string {
  const characters = [...piece.replace(/\s+/g, ' ')];
  if (characters.length > LONGEST_PIECE)
    characters.splice(LONGEST_PIECE - 10, characters.length - LONGEST_PIECE + 1, '…');
  return characters.join('');
}

function piecesOfLine(line: string, known: Vocabulary): Required<Piece>[] {
  for (const opening of OPENINGS) {
    const code = opening + line;
    const pieces = piecesOf(code, known).filter(({ start }) => start >= opening.length);
    if (pieces.length > 0) return pieces.map((piece) => ({ shown: code.slice(piece.start, piece.end), ...piece }));
  }
  return [];
}

/** The labels of a command line's pieces, each once. A line with few, such as `read -r`, is left to the search. */
export function explain(line: string, { labels, usages }: Labels): Explained[] {
  const pieces = piecesOfLine(line, {
    has: (key) => Object.hasOwn(labels, key),
    usageOf: (command) => (Object.hasOwn(usages, command) ? usages[command] : undefined),
  });
  const found = new Map<string, { label: Label; texts: Set<string> }>();
  for (const { key, shown } of pieces) {
    const group = found.get(key) ?? { label: labels[key] as Label, texts: new Set() };
    found.set(key, group);
    group.texts.add(shortened(shown));
  }
  return found.size < (isShortLine(line) ? 3 : 2)
    ? []
    : [...found.values()].map(({ label, texts }) => ({ ...label, pieces: [...texts] }));
}
