import type { CommandArgument } from 'unbash';
import type { Piece, Usage, Vocabulary } from './piece.ts';

/** Of commands that run commands, as in `command builtin cd`. */
const DEEPEST = 4;
const BINARY_TEST = /^(?:==?|!=|[<>]|-(?:eq|ne|lt|le|gt|ge|nt|ot|ef))$/;

function pieceOf({ pos, end }: CommandArgument, key: string): Piece {
  return { start: pos, end, key };
}

function unquoted(word: CommandArgument | undefined): string {
  return word?.type === 'Word' ? word.value : (word?.text ?? '');
}

/** An operator is told by its place: in `[ -f = "$1" ]`, `-f` is a string. */
function conditionPieces(operands: readonly CommandArgument[]): Piece[] {
  const pieces: Piece[] = [];
  const words = operands.at(-1)?.text === ']' ? operands.slice(0, -1) : operands;
  for (let at = 0, word = words[0]; word; word = words[at]) {
    const next = words[at + 1];
    if (next && words[at + 2] && BINARY_TEST.test(unquoted(next))) {
      pieces.push(pieceOf(next, `test ${unquoted(next)}`));
      at += 3;
    } else if (next && /^[!(]$/.test(unquoted(word))) {
      pieces.push(pieceOf(word, `condition ${unquoted(word)}`));
      at += 1;
      continue;
    } else if (next && /^-[A-Za-z]$/.test(unquoted(word))) {
      pieces.push(pieceOf(word, `test ${unquoted(word)}`));
      at += 2;
    } else at += 1;
    while (unquoted(words[at]) === ')') at += 1;
    const joiner = words[at++];
    if (!joiner || !/^-[ao]$/.test(joiner.text)) break;
    pieces.push(pieceOf(joiner, `condition ${joiner.text}`));
  }
  return pieces;
}

interface Options {
  pieces: Piece[];
  /** The last option, if its value is the next word. */
  awaiting?: string;
}

/** The options in one word, such as `-euo`. Nothing if one is unknown, since the word may then be anything. */
function optionsIn(word: CommandArgument, owner: string, usage: Usage, known: Vocabulary): Options | undefined {
  const { text, pos } = word;
  const [whole = ''] = text.split('=');
  if (known.has(`option ${owner} ${whole}`)) {
    const pieces = [{ start: pos, end: pos + whole.length, key: `option ${owner} ${whole}` }];
    return { pieces, awaiting: whole === text && usage.values?.includes(whole) ? whole : undefined };
  }
  const sign = text.charAt(0);
  if (text.length < 2 || text.startsWith('--') || (sign === '+' && !usage.plus)) return undefined;
  const pieces: Piece[] = sign === '+' ? [{ start: pos, end: pos + 1, key: `plus ${owner}` }] : [];
  for (let at = 1; at < text.length; at++) {
    const option = `-${text[at]}`;
    const key = `option ${owner} ${option}`;
    if (!known.has(key)) return undefined;
    pieces.push({ start: at === 1 ? pos : pos + at, end: pos + at + 1, key, shown: `${sign}${text[at]}` });
    if (usage.values?.includes(option)) return { pieces, awaiting: at === text.length - 1 ? option : undefined };
  }
  return { pieces };
}

/** A simple command's name, options and arguments. Options end at `--` and at the first operand. */
export function commandPieces([name, ...words]: readonly CommandArgument[], known: Vocabulary, depth = 0): Piece[] {
  if (!name) return [];
  const command = unquoted(name);
  const owner = known.usageOf(command)?.like ?? command;
  const usage = known.usageOf(owner) ?? {};
  const pieces = [pieceOf(name, `command ${command}`)];
  if (usage.operands === 'condition') return [...pieces, ...conditionPieces(words)];
  let at = 0;
  for (let word = words[at]; word && /^[-+]/.test(word.text); word = words[at]) {
    const options = optionsIn(word, owner, usage, known);
    const isLast = /^--?$/.test(word.text);
    if (!options && !isLast) return pieces;
    pieces.push(...(options?.pieces ?? []));
    at += 1;
    if (isLast) break;
    const value = options?.awaiting && words[at++];
    if (value) pieces.push(pieceOf(value, `argument ${owner} ${options.awaiting} ${unquoted(value)}`));
  }
  const operands = words.slice(at);
  if (usage.operands === 'command' && depth < DEEPEST) return [...pieces, ...commandPieces(operands, known, depth + 1)];
  return [...pieces, ...operands.map((word) => pieceOf(word, `argument ${owner} ${unquoted(word)}`))];
}
