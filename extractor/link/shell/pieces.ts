import { forEachChild, parse, type SyntaxNode } from 'unbash';
import { commandPieces } from './commands.ts';
import { grammarPieces } from './grammar.ts';
import type { Piece, Vocabulary } from './piece.ts';
import { useOf, type WordUse, wordPieces } from './words.ts';

interface Visit {
  node: SyntaxNode;
  parent: SyntaxNode;
  use: WordUse;
}

/** The nodes whose places are in the code, each before those that it holds. */
function visitsOf(root: SyntaxNode): Visit[] {
  const visits: Visit[] = [{ node: root, parent: root, use: 'string' }];
  // The list grows as it is read, so deep nesting needs no deep stack.
  for (const { node: parent, use } of visits) {
    forEachChild(parent, (node) => {
      // The places in backquotes with escapes are those of a decoded copy.
      if (node.type !== 'Script' || node.source === undefined)
        visits.push({ node, parent, use: useOf(node, parent, use) });
    });
  }
  return visits;
}

/** The functions and aliases that the code defines, which hide commands of the same names. */
function namesDefinedBy({ node }: Visit): string[] {
  if (node.type === 'Function') return [node.name.value];
  if (node.type !== 'Command' || node.name?.text !== 'alias') return [];
  return node.args.flatMap(({ text }) => /^([^=]+)=/.exec(text)?.[1] ?? []);
}

/** Where the parser starts to guess: the line of the first error. Code that only stops short, as `if x; then`, is sound. */
function endOfSoundCode(code: string, visits: readonly Visit[]): number {
  const length = code.trimEnd().length;
  const errors = visits.flatMap(({ node }) => (node.type === 'Script' && node.errors) || []);
  const first = errors.reduce((least, { pos }) => Math.min(least, pos), length);
  return first < length ? code.lastIndexOf('\n', first) + 1 : length;
}

/** The pieces of shell code that the vocabulary has, in reading order. */
export function piecesOf(code: string, known: Vocabulary): Piece[] {
  const visits = visitsOf(parse(code));
  const defined = new Set(visits.flatMap(namesDefinedBy));
  const limit = endOfSoundCode(code, visits);
  const piecesAt = ({ node, parent, use }: Visit): Piece[] => {
    if (node.type === 'Negation') {
      return [{ start: node.pos, end: node.end, key: parent.type === 'TestNot' ? 'conditional !' : 'keyword !' }];
    }
    if (node.type !== 'Command') return [...grammarPieces(node, parent, code), ...wordPieces(node, parent, use)];
    return node.name && !defined.has(node.name.value) ? commandPieces([node.name, ...node.args], known) : [];
  };
  return visits
    .flatMap(piecesAt)
    .filter(({ start, key }) => start < limit && known.has(key))
    .sort((a, b) => a.start - b.start);
}
