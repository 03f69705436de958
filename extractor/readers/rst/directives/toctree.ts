import { posix } from 'node:path';
import type { Menu, MenuItem } from '../../../tree/nodes.ts';
import { linkTo, text } from '../../sphinx/nodes.ts';
import { type Line, positionOf } from '../lines.ts';
import { addBlock, type Call, type Directive } from './directive.ts';
import { matchesGlob } from './glob.ts';
import { ANY, COMMON, each, FLAG, INTEGER, OPTIONAL_COUNT } from './options.ts';

/** Deeper than any manual's outline. */
const ALL_LEVELS = 99;

/** Pages that Sphinx makes itself. The site has its own index and search. */
const GENERATED_PAGES = new Set(['genindex', 'modindex', 'py-modindex', 'search']);

type ToctreeItem = Menu['children'][number];

function itemFor(name: string, title: string | undefined, line: Line): MenuItem {
  const children = title === undefined ? [] : [text(title)];
  const position = positionOf(line);
  return {
    type: 'menuItem',
    children: [{ type: 'reference', kind: 'document', target: `/${name}`, children, position }],
  };
}

function splitEntry(entry: string): { title?: string; target: string } {
  const open = entry.endsWith('>') ? entry.lastIndexOf('<') : -1;
  return open > 0 ? { title: entry.slice(0, open).trim(), target: entry.slice(open + 1, -1) } : { target: entry };
}

/** `listed` gathers the documents in order. A pattern passes over those that are in it already. */
function entriesOf({ document, options }: Call, line: Line, listed: Map<string, Line>): ToctreeItem[] {
  const { title, target } = splitEntry(line.text.trimEnd());
  const { documentNames = new Set<string>() } = document.project;
  if (/^[a-z][a-z0-9+.-]*:\/\//i.test(target))
    return [{ type: 'paragraph', children: [linkTo(target, title ?? target)] }];
  if (target === 'self') return [itemFor(document.name, title, line)];
  const path = posix.resolve('/', posix.dirname(document.name), target).slice(1);
  const name = (documentNames.has(path) ? path : path.replace(/\.(?:rst|rest|md|txt)$/, '')).normalize('NFC');
  if (GENERATED_PAGES.has(target) && !documentNames.has(name)) return [];
  const isPattern = options.has('glob') && title === undefined && /[*?[]/.test(target);
  const names = isPattern
    ? [...documentNames].filter((each) => each !== document.name && !listed.has(each) && matchesGlob(name, each)).sort()
    : [name];
  if (names.length === 0) document.report('rst-toctree', `no document matches "${target}"`, line);
  for (const each of names) listed.set(each, line);
  return names.map((each) => itemFor(each, title, line));
}

export const toctree: Directive = {
  options: {
    ...COMMON,
    ...each('glob hidden includehidden titlesonly reversed', FLAG),
    maxdepth: INTEGER,
    numbered: OPTIONAL_COUNT,
    caption: ANY,
  },
  content: 'optional',
  run(call) {
    const { document, options, content } = call;
    const listed = new Map<string, Line>();
    const inOrder = <Item>(items: Item[]): Item[] => (options.has('reversed') ? items.reverse() : items);
    const children = inOrder(content.lines.flatMap((line) => (line.text ? entriesOf(call, line, listed) : [])));
    const numbered = options.get('numbered');
    document.toctrees.push({
      documents: inOrder([...listed].map(([name, line]) => ({ name, position: positionOf(line) }))),
      numberedLevels: numbered === '' ? ALL_LEVELS : Number(numbered ?? 0),
      section: document.headings.at(-1),
    });
    const caption = options.get('caption');
    const isHidden = options.has('hidden');
    if (caption && !isHidden)
      addBlock(call, { type: 'rubric', depth: document.sectionDepth + 1, children: [text(caption)] });
    const levels = Number(options.get('maxdepth'));
    const maxDepth = options.has('titlesonly') ? 1 : levels > 0 ? levels : ALL_LEVELS;
    addBlock(call, { type: 'menu', variant: isHidden ? 'hidden' : undefined, maxDepth, children });
  },
};
