import type { Inline } from '../../tree/nodes.ts';
import { styled, text } from './nodes.ts';

interface CToken {
  value: string;
  start: number;
}

const TOKEN = /@?[\p{L}_][\p{L}\p{N}_]*(?:\.@?[\p{L}_][\p{L}\p{N}_]*)*|\d\w*|\S/gu;
const QUALIFIERS = new Set(
  'const volatile restrict struct union enum register static extern inline typedef'.split(' '),
);
const BASIC_TYPES = new Set('void char short int long float double signed unsigned _Bool _Complex'.split(' '));
const ATTRIBUTES = new Set(['__attribute__', '__declspec', '_Alignas', 'alignas']);
const SHOWS_KEYWORD = new Set(['type', 'struct', 'union', 'enum', 'enumerator']);

export function isCKeyword(word: string): boolean {
  return QUALIFIERS.has(word) || BASIC_TYPES.has(word);
}

function isName({ value }: CToken): boolean {
  return /^[@\p{L}_]/u.test(value) && !isCKeyword(value);
}

/** Cuts what the parentheses that open at `open` hold at its commas. `end` is the index of the closing one. */
function argumentsAt(tokens: CToken[], open: number): { parts: CToken[][]; end: number } {
  const parts: CToken[][] = [[]];
  let end = open + 1;
  for (let depth = 0; end < tokens.length; end++) {
    const token = tokens[end] as CToken;
    if (token.value === '(') depth++;
    if (token.value === ')' && depth-- === 0) break;
    if (token.value === ',' && depth === 0) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return { parts, end };
}

/** The last name before the parameters, bounds or value. A `(` before `*` only groups, as in `int (*name)(void)`. */
function declaredName(tokens: CToken[]): CToken | undefined {
  let name: CToken | undefined;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as CToken;
    if (ATTRIBUTES.has(token.value)) index = argumentsAt(tokens, index + 1).end;
    else if (isName(token)) name = token;
    else if (token.value === '(' && tokens[index + 1]?.value === '*') name = undefined;
    else if ('([)=:;'.includes(token.value)) break;
  }
  return name;
}

/** A parameter of a function that is one name is a type; one of a macro is a name. */
function parameterNames(tokens: CToken[], name: CToken, isMacro: boolean): CToken[] {
  let open = tokens.indexOf(name) + 1;
  if (tokens[open]?.value === ')') open++;
  if (tokens[open]?.value !== '(') return [];
  return argumentsAt(tokens, open).parts.flatMap((parameter) => {
    const found = declaredName(parameter);
    const isType = found === parameter.find(({ value }) => !QUALIFIERS.has(value));
    return found && (isMacro || !isType) ? [found] : [];
  });
}

/** The declaration as typed, with its name and those of its parameters marked. Nothing, if it declares no name. */
export function cSignature(source: string, objectType: string): { name: string; children: Inline[] } | undefined {
  const tokens = [...source.matchAll(TOKEN)].map((match): CToken => ({ value: match[0], start: match.index }));
  const name = declaredName(tokens);
  if (!name) return undefined;
  const keyword = objectType === 'type' && tokens.length > 1 ? 'typedef' : objectType;
  const children: Inline[] = SHOWS_KEYWORD.has(objectType) && tokens[0]?.value !== keyword ? [text(`${keyword} `)] : [];
  let done = 0;
  for (const token of [name, ...parameterNames(tokens, name, objectType === 'macro')]) {
    if (token.start > done) children.push(text(source.slice(done, token.start)));
    children.push(styled(token === name ? 'declared' : 'variable', token.value));
    done = token.start + token.value.length;
  }
  if (done < source.length) children.push(text(source.slice(done)));
  return { name: name.value, children };
}
