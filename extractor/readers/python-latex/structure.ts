import type { Block, Container, Heading } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { declaringAnchor, indexTerm, text } from '../sphinx/nodes.ts';
import { type Handler, sameFor, type TexCall, type TexTable } from './call.ts';
import { blocksOf, type Item, isMark, PARAGRAPH_END, splitLine, trimmed } from './flow.ts';
import { definitionItem } from './lists.ts';

const LEVELS = ['title', 'part', 'chapter', 'section', 'subsection', 'subsubsection', 'paragraph', 'subparagraph'];
const VALUES = { release: 'version', setshortversion: 'shortversion', setreleaseinfo: 'releaseinfo' };

/** `depth` is the macro's rank, until the document is whole and its outermost heading is known. */
function heading(call: TexCall): Item[] {
  const { document, position, cursor } = call;
  const depth = LEVELS.indexOf(call.name);
  if (depth <= LEVELS.indexOf('chapter')) document.project.moduleTable = undefined;
  if (depth <= LEVELS.indexOf('section')) Object.assign(document, { scope: {}, indexSuffix: '', synopsis: undefined });
  cursor.text(/^\*/);
  cursor.optional();
  const { line, after } = splitLine(call.content('prose'));
  const children = trimmed(line.filter((node) => !isMark(node)));
  const node: Heading = { type: 'heading', depth, children, id: document.ids.forLabel(lineOf(children)), position };
  if (call.name === 'title') document.project.meta.title ??= lineOf(children);
  return [PARAGRAPH_END, ...line.filter(isMark), node, ...after];
}

function declareModule(call: TexCall, name: string, key = name): Item[] {
  const { document, position } = call;
  const { ids, project } = document;
  document.scope = { module: name };
  document.indexSuffix = `(in module ${name})`;
  const anchor = { ...declaringAnchor('py-module', name, ids.forObject('module', name)), position };
  const shown: Item = { type: 'inlineCode', value: name };
  const term: Item = { type: 'reference', kind: 'object', role: 'py:mod', target: name, children: [shown] };
  const item = definitionItem([term], [], position);
  document.synopsis = item.children.find((part) => part.type === 'description')?.children;
  project.moduleTable?.children.push(item);
  const label = `module-${key}`;
  const labels: Item[] = label === anchor.name ? [] : [{ type: 'anchor', name: label, id: ids.forLabel(label) }];
  return [...labels, anchor, indexTerm(`${name} (module)`)];
}

/** A printed page does not show these either. They stay in the tree. */
function unprinted(count: number): Handler {
  return (call) => {
    const values = Array.from({ length: count }, () => call.string('prose'));
    return { type: 'comment', value: `${call.name}: ${values.join(', ')}`, position: call.position };
  };
}

function container(role: Container['role'], title?: string): Handler {
  return (call) => ({
    type: 'container',
    role,
    title: title ? [text(title)] : undefined,
    children: blocksOf(call.body()),
  });
}

function figure(call: TexCall): Item {
  call.cursor.optional();
  const children: Block[] = blocksOf(call.until((name) => name === 'caption'));
  for (const caption of call.parts((name) => name === 'caption')) {
    caption.cursor.optional();
    children.push({ type: 'caption', children: blocksOf([...caption.blocks(), ...call.body()]) });
  }
  return { type: 'figure', children, position: call.position };
}

export const STRUCTURE_MACROS: TexTable = {
  ...sameFor(LEVELS.join(' '), heading),
  declaremodule(call) {
    const key = call.optionalString();
    call.argument();
    return declareModule(call, call.string(), key);
  },
  ...sameFor('modindex bimodindex exmodindex stmodindex', (call) => declareModule(call, call.string())),
  modulesynopsis(call) {
    const value = call.string('prose');
    call.document.synopsis?.push({ type: 'paragraph', children: [text(value)] });
    return { type: 'comment', value: `${call.name}: ${value}`, position: call.position };
  },
  ...sameFor('moduleauthor sectionauthor', unprinted(2)),
  localmoduletable({ document: { project } }) {
    project.moduleTable = { type: 'definitionList', children: [] };
    return project.moduleTable;
  },
  ...sameFor('documentclass usepackage', (call) => {
    const options = call.optionalString();
    return { type: 'comment', value: `${call.name}: ${call.string()} ${options ?? ''}`.trim() };
  }),
  ...sameFor('author developer developers', (call) => {
    const { meta } = call.document.project;
    const blocks = call.blocks();
    meta.authors ??= [];
    meta.authors.push(lineOf(blocks));
    return blocks;
  }),
  ...sameFor('authoraddress developersaddress', (call) => call.blocks()),
  and: () => text(', '),
  date(call) {
    call.document.project.meta.date = call.string('prose') || undefined;
    return [];
  },
  ...Object.fromEntries(
    Object.entries(VALUES).flatMap(([setter, name]): Array<[string, Handler]> => {
      const set: Handler = (call) => {
        call.document.project.values.set(name, call.string());
        return [];
      };
      return [
        [setter, set],
        [name, ({ document }) => text(document.project.values.get(name) ?? '')],
      ];
    }),
  ),
  // The same input always gives the same output, so there is no date to put in.
  ...sameFor('today maketitle', () => []),
  tableofcontents: () => ({ type: 'generated', what: 'contents' }),
  centerline: (call) => ({ type: 'container', role: 'center', children: call.blocks() }),
};

export const STRUCTURES: TexTable = {
  ...sameFor('document sloppypar small footnotesize', (call) => [PARAGRAPH_END, ...call.body(), PARAGRAPH_END]),
  ...sameFor('quote quotation', (call) => ({ type: 'blockquote', children: blocksOf(call.body()) })),
  ...sameFor('figure table', figure),
  abstract: container('topic', 'Abstract'),
  center: container('center'),
  flushleft: container('flushLeft'),
  flushright: container('flushRight'),
};
