import { deflateSync } from 'node:zlib';
import type { Manual } from '../manual.ts';
import { objectsOf } from '../objects/published.ts';
import type { NamedObject } from '../objects/table.ts';
import { Targets } from '../targets.ts';

/** How Sphinx's search ranks a type: 0 first, 1 as usual, -1 not at all. */
const PRIORITIES = new Map(
  Object.entries({ 'py:module': 0, 'std:label': -1, 'std:doc': -1, 'std:term': -1, 'std:token': -1 }),
);

/** Python's `\s` and line ends are more than JavaScript's. */
function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** Through bytes, since half a surrogate pair cannot be encoded. */
function encode(part: string): string {
  return encodeURIComponent(Buffer.from(part).toString());
}

function lineOf({ type, name, destination }: NamedObject): string {
  const shown = oneLine(name);
  if ('url' in destination || shown === '') return '';
  const { page, anchor, title } = destination;
  const fragment = anchor === undefined ? '' : `#${encode(anchor)}`;
  const address = `${page.split('/').map(encode).join('/')}.html${fragment}`;
  const shortened = fragment.endsWith(shown) ? `${address.slice(0, -shown.length)}$` : address;
  const ownTitle = oneLine(title) === shown ? '-' : oneLine(title) || '-';
  return `${shown} ${type.replace(/\s/g, '-')} ${PRIORITIES.get(type) ?? 1} ${shortened} ${ownTitle}\n`;
}

/** The manual's `objects.inv`, which belongs in the folder of its first page. */
export function writeInventory(manual: Manual): Uint8Array {
  const header = [
    'Sphinx inventory version 2',
    `Project: ${oneLine(manual.title)}`,
    `Version: ${oneLine(manual.edition ?? manual.tree.meta.version ?? '')}`,
    'The remainder of this file is compressed using zlib.',
  ];
  const lines = objectsOf(manual, new Targets(manual)).map(lineOf);
  return Buffer.concat([Buffer.from(header.map((line) => `# ${line}\n`).join('')), deflateSync(lines.join(''))]);
}
