import { LIMITS } from '../../tree/limits.ts';
import type { BaseNode } from '../../tree/nodes.ts';
import { labelId } from '../sphinx/ids.ts';

/** Stands for a backslash that escapes the next character, so that offsets stay as they are. */
export const ESCAPE = '\0';

/** A reference name that needs no backquotes, as the source of a Unicode pattern. */
export const SIMPLE_NAME = String.raw`[\p{L}\p{N}]+(?:[-._+:][\p{L}\p{N}]+)*`;

export function markEscapes(source: string): string {
  return source.includes('\\') ? source.replace(/\\(.?)/gs, `${ESCAPE}$1`) : source;
}

/** Escaped white space goes with its backslash. */
export function dropEscapes(marked: string): string {
  return marked.includes(ESCAPE) ? marked.replace(/\0[ \n]?/g, '') : marked;
}

export function asTyped(marked: string): string {
  return marked.replaceAll(ESCAPE, '\\');
}

export function foldName(name: string): string {
  return name.trim().replace(/\s+/g, ' ');
}

export function referenceName(name: string): string {
  return foldName(name).toLowerCase();
}

/** White space in an address only counts where it is escaped. */
export function joinAddress(marked: string): string {
  return dropEscapes(marked.replace(/\0?\s/g, (space) => (space.length > 1 ? ' ' : '')));
}

/** Nothing, if a word cannot be made into a class name. */
export function classNames(words: string): string[] | undefined {
  const names = foldName(words).split(' ').map(labelId);
  return names.includes('') || words.length > LIMITS.nameCharacters ? undefined : names;
}

export function addClasses(node: BaseNode, classes: string[] = []): void {
  node.classes = node.classes?.concat(classes) ?? classes;
}
