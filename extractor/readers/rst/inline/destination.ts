import { foldSpaces } from '../../../tree/text.ts';
import { dropEscapes, joinAddress, referenceName, SIMPLE_NAME } from '../names.ts';
import type { Target } from '../targets.ts';
import { withMailScheme } from './addresses.ts';

const ALIAS = new RegExp(`^(?:(${SIMPLE_NAME})|\`(?! )(.+)(?<![ \\0])\`)_$`, 'u');

/** What a target leads to: an address, another target's name with `_` after it, or nothing. */
export function destinationOf(marked: string): Target {
  const alias = marked.endsWith('_') ? ALIAS.exec(foldSpaces(marked)) : null;
  if (alias) return { alias: referenceName(dropEscapes(alias[1] ?? alias[2] ?? '')) };
  const url = joinAddress(marked);
  return url === '' ? {} : { url: withMailScheme(url) };
}
