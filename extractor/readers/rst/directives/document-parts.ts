import type { Block, Container, Heading, List, ListItem } from '../../../tree/nodes.ts';
import { become } from '../../../tree/placeholder.ts';
import { lineOf } from '../../../tree/text.ts';
import { walk } from '../../../tree/walk.ts';
import { linkTo, text } from '../../sphinx/nodes.ts';
import { referenceName } from '../names.ts';
import { numberSection, sectionsOf } from '../sections.ts';
import { addBlock, type Call, type Directive, type Directives } from './directive.ts';
import { CLASSES, COUNT, each, FLAG, INTEGER, oneOf, TEXT } from './options.ts';

/** What an item of a table of contents counts as against the limit on expansion, beside its text. */
const ITEM_COST = 1000;

function bulletList(): List {
  return { type: 'list', ordered: false, children: [] };
}

function listOfSections({ document, options, position }: Call, headings: Heading[]): List {
  const top = bulletList();
  const open: ListItem[] = [];
  const levels = Number(options.get('depth')) || Number.POSITIVE_INFINITY;
  for (const heading of headings) {
    const level = heading.depth - (headings[0]?.depth ?? 0);
    const title = `${heading.number ?? ''} ${lineOf(heading)}`.trim();
    if (!document.project.mayExpand(ITEM_COST + title.length, position)) break;
    if (level >= levels) continue;
    const parent = open[level - 1];
    if (parent?.children.length === 1) parent.children.push(bulletList());
    const reference = { type: 'reference', kind: 'document', target: `#${heading.id}` } as const;
    const item: ListItem = {
      type: 'listItem',
      children: [{ type: 'paragraph', children: [{ ...reference, children: [text(title)] }] }],
    };
    ((parent?.children[1] as List | undefined) ?? top).children.push(item);
    open[level] = item;
  }
  return top;
}

function subsectionsOf(headings: Heading[], index: number): Heading[] {
  const depth = headings[index]?.depth ?? 0;
  let end = index + 1;
  while ((headings[end]?.depth ?? 0) > depth) end++;
  return headings.slice(index + 1, end);
}

const contents: Directive = {
  argument: 'optional',
  options: { depth: COUNT, local: FLAG, backlinks: oneOf('top', 'entry', 'none'), class: CLASSES },
  run(call) {
    const { document, argument, options, line, holder } = call;
    if (holder === 'body') document.report('rst-directive', 'contents cannot stand inside another block', line);
    const isLocal = options.has('local');
    const title = argument || !isLocal ? document.inline(argument || 'Contents', line) : undefined;
    const name = referenceName(title ? lineOf(title) : 'contents');
    const id = document.ids.forLabel(name);
    document.targets.defineImplicit(name, id);
    const node: Container = { type: 'container', role: 'topic', id, title, classes: ['contents'], children: [] };
    const enclosing = document.headings.length - 1;
    addBlock(call, node);
    // After the substitutions in titles are filled, and the sections numbered.
    document.lastFinishers.push(() => {
      if (!document.project.mayExpand(0, call.position)) return;
      const headings = isLocal && enclosing >= 0 ? subsectionsOf(document.headings, enclosing) : sectionsOf(document);
      if (headings.length > 0) node.children.push(listOfSections(call, headings));
      else become(node, { type: 'container', role: 'plain', id, children: [] });
    });
  },
};

const sectnum: Directive = {
  options: { ...each('depth start', INTEGER), ...each('prefix suffix', TEXT) },
  run({ document, options }) {
    const numbering = {
      levels: Number(options.get('depth') ?? Number.POSITIVE_INFINITY),
      counters: [Number(options.get('start') ?? 1) - 1],
      prefix: options.get('prefix'),
      suffix: options.get('suffix'),
    };
    document.numberSections = () => {
      const sections = sectionsOf(document);
      for (const heading of sections) numberSection(heading, heading.depth - (sections[0]?.depth ?? 0), numbering);
    };
  },
};

function decoration(place: 'header' | 'footer'): Directive {
  return {
    content: 'required',
    run({ document, content, position }) {
      document[place].push({
        type: 'container',
        role: 'plain',
        classes: [place],
        children: document.blocks(content),
        position,
      });
    },
  };
}

/** A footnote for each address that a link reaches by name, and a mark after each such link. */
function addTargetNotes({ document, position }: Call, notes: Container, blocks: Block[]): void {
  const links = new Set(document.targets.external.splice(0));
  if (links.size === 0) return;
  const labels = new Map<string, { identifier: string; label: string }>();
  const markFor = (url: string): { identifier: string; label: string } => {
    const known = labels.get(url);
    if (known) return known;
    const label = document.footnotes.takeNumber();
    const note = document.footnotes.define(label, position, notes.children);
    note.children.push({ type: 'paragraph', children: [linkTo(url, url)] });
    labels.set(url, { identifier: note.identifier, label });
    return markFor(url);
  };
  walk(blocks, (node) => {
    if (node.type !== 'link' || !links.has(node)) return undefined;
    const children = [{ ...node }, text(' '), { type: 'footnoteReference' as const, ...markFor(node.url) }];
    become(node, { type: 'styled', style: 'plain', children });
    return 'skip';
  });
}

export const DOCUMENT_PARTS: Directives = {
  contents,
  sectnum,
  'section-numbering': sectnum,
  header: decoration('header'),
  footer: decoration('footer'),
  'target-notes': {
    options: { class: CLASSES, name: TEXT },
    run(call) {
      const notes: Container = { type: 'container', role: 'plain', children: [] };
      addBlock(call, notes);
      call.document.lastFinishers.push((blocks) => addTargetNotes(call, notes, blocks));
    },
  },
};
