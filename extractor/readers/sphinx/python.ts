import type { Inline } from '../../tree/nodes.ts';
import { styled, text } from './nodes.ts';

export interface PythonScope {
  module?: string;
  /** The class, without its module. */
  parent?: string;
}

interface PythonSignature {
  /** With module and class. */
  name: string;
  /** The class that the description's own declarations and references belong to. */
  innerParent?: string;
  children: Inline[];
}

const DOTTED_NAME = /^[\p{L}\p{N}_.]+/u;
const PARAMETER_NAME = /[\p{L}_][\p{L}\p{N}_]*/uy;
const HOLDS_MEMBERS = new Set(['class', 'exception']);

export function qualify(...parts: Array<string | undefined>): string {
  return parts.filter(Boolean).join('.');
}

function endOfString(source: string, start: number): number {
  let index = start + 1;
  while (index < source.length && source[index] !== source[start]) index += source[index] === '\\' ? 2 : 1;
  return index;
}

/** Marks each parameter's name. Brackets around optional parameters stay as typed, as do defaults and annotations. */
function parameterList(source: string): Inline[] {
  const nodes: Inline[] = [];
  let done = 0;
  let depth = 0;
  let inValue = false;
  for (let index = 1; index < source.length && depth >= 0; index++) {
    const character = source.charAt(index);
    const isOptionalMark = character === '[' && (!inValue || /^\[\s?,/.test(source.slice(index, index + 3)));
    if (character === '"' || character === "'") index = endOfString(source, index);
    else if ('([{'.includes(character)) depth += isOptionalMark ? 0 : 1;
    else if (')]}'.includes(character)) depth -= character === ']' && depth === 0 ? 0 : 1;
    else if (depth === 0 && ',=:'.includes(character)) inValue = character !== ',';
    else if (!inValue && character !== ' ') {
      PARAMETER_NAME.lastIndex = index;
      const name = PARAMETER_NAME.exec(source)?.[0];
      if (name === undefined) continue;
      nodes.push(text(source.slice(done, index)), styled('variable', name));
      done = index + name.length;
      index = done - 1;
    }
  }
  nodes.push(text(source.slice(done)));
  return nodes;
}

function isWellFormed(rest: string): boolean {
  if (rest === '') return true;
  if (rest.startsWith('[')) return rest.endsWith(']') || rest.includes('](');
  return rest.startsWith('(') && (rest.endsWith(')') || /\)\s?->/.test(rest));
}

/** `lead` stands before the name: `class `, `@`. Nothing comes of a signature that does not start with a name. */
export function pythonSignature(
  source: string,
  objectType: string,
  { module, parent }: PythonScope,
  lead = '',
): PythonSignature | undefined {
  const written = DOTTED_NAME.exec(source)?.[0] ?? '';
  const cut = written.lastIndexOf('.') + 1;
  const [prefix, ownName] = [written.slice(0, cut), written.slice(cut)];
  const rest = source.slice(written.length).trimStart();
  if (ownName === '' || !isWellFormed(rest)) return undefined;

  const repeatsParent = parent !== undefined && prefix.startsWith(`${parent}.`);
  const path = repeatsParent ? written : qualify(parent, written);
  const shownPrefix = repeatsParent
    ? prefix.slice(parent.length + 1)
    : prefix || (module && !parent ? `${module}.` : '');
  const isCalled = objectType === 'function' || objectType === 'method';
  const children: Inline[] = [styled('declared', ownName)];
  if (lead || shownPrefix) children.unshift(text(lead + shownPrefix));
  const tail = rest || (isCalled && !lead.endsWith('@') ? '()' : '');
  return {
    name: qualify(module, path),
    innerParent: HOLDS_MEMBERS.has(objectType) ? path : (!repeatsParent && prefix.slice(0, -1)) || parent,
    children: tail.startsWith('(') ? children.concat(parameterList(tail)) : children.concat(tail ? text(tail) : []),
  };
}
