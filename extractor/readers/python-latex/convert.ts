import { LIMITS } from '../../tree/limits.ts';
import { text } from '../sphinx/nodes.ts';
import { type Handler, sameFor, TexCall } from './call.ts';
import { CHARACTER_MACROS, typeset } from './characters.ts';
import { CONDITIONAL_MACROS, CONDITIONALS } from './conditionals.ts';
import { TexCursor } from './cursor.ts';
import { DESCRIPTIONS, LINE_MACROS } from './descriptions.ts';
import { type Item, mapRuns, PARAGRAPH_END } from './flow.ts';
import { INCLUDE_MACROS } from './includes.ts';
import { INDEX_MACROS } from './index-terms.ts';
import { FONTS, INLINE_MACROS } from './inline.ts';
import { LISTINGS, rawItem } from './listings.ts';
import { LISTS } from './lists.ts';
import { NOTE_MACROS, NOTES } from './notes.ts';
import type { Mode, TexDocument } from './state.ts';
import { STRUCTURE_MACROS, STRUCTURES } from './structure.ts';
import type { Syntax } from './syntax.ts';
import { ROW_MACROS, TABLES } from './tables.ts';

/** The text of the groups that follow a macro, which cannot be told from its arguments. */
function followingGroups({ cursor, document, mode }: TexCall): Item[] {
  const groups: Item[][] = [];
  for (let group = cursor.group(false); group; group = cursor.group(false)) groups.push(document.convert(group, mode));
  return groups.flatMap((items, index) => (index > 0 ? [text(' '), ...items] : items));
}

function misplaced(call: TexCall): Item[] {
  call.complain('stands outside the environment that it belongs to');
  return [PARAGRAPH_END, ...followingGroups(call)];
}

function reportUnknown({ document, typed, position }: TexCall): void {
  const { unknown } = document.project;
  if (unknown.has(typed)) return;
  unknown.add(typed);
  const message = `${typed} is not part of Python's documentation markup, and general LaTeX is not read; its text is kept`;
  document.report('latex-unsupported', message, position);
}

function unknownMacro(call: TexCall): Item | Item[] {
  reportUnknown(call);
  const items = followingGroups(call);
  return items.length > 0 ? items : text(/^[A-Za-z]/.test(call.name) ? `${call.typed} ` : call.typed);
}

function unknownEnvironment(call: TexCall): Item[] {
  reportUnknown(call);
  return [PARAGRAPH_END, ...followingGroups(call), text(' '), ...call.body(), PARAGRAPH_END];
}

const MACROS = new Map<string, Handler>(
  Object.entries({
    ...CHARACTER_MACROS,
    ...CONDITIONAL_MACROS,
    ...INCLUDE_MACROS,
    ...INDEX_MACROS,
    ...INLINE_MACROS,
    ...LINE_MACROS,
    ...NOTE_MACROS,
    ...STRUCTURE_MACROS,
    ...sameFor(`item term caption production productioncont ${ROW_MACROS.join(' ')}`, misplaced),
  }),
);

const ENVIRONMENTS = new Map<string, Handler>(
  Object.entries({ ...CONDITIONALS, ...DESCRIPTIONS, ...LISTINGS, ...LISTS, ...NOTES, ...STRUCTURES, ...TABLES }),
);

function convertNode(node: Syntax, document: TexDocument, cursor: TexCursor, mode: Mode): Item | Item[] {
  switch (node.kind) {
    case 'text':
      return { type: 'text', value: typeset(node.value, mode, document), position: node.position };
    case 'literal':
      return text(node.value);
    case 'paragraph':
      document.isQuoteOpen = false;
      return PARAGRAPH_END;
    case 'raw':
      return rawItem(node);
    case 'group':
      return document.convert(node.children, mode);
    case 'macro':
      return (MACROS.get(node.name) ?? unknownMacro)(new TexCall(node, document, cursor, mode));
    case 'environment':
      return (ENVIRONMENTS.get(node.name) ?? unknownEnvironment)(
        new TexCall(node, document, new TexCursor(node.children), mode),
      );
  }
}

function isFont({ kind, name }: Syntax): boolean {
  return kind === 'macro' && FONTS.has(name);
}

function convertSiblings(document: TexDocument, nodes: readonly Syntax[], mode: Mode): Item[] {
  const cursor = new TexCursor(nodes);
  const stretches = [{ font: '', parts: [] as Array<Item | Item[]> }];
  for (let node = cursor.next(); node; node = cursor.next()) {
    const { font, parts } = stretches.at(-1) as (typeof stretches)[number];
    if (isFont(node)) stretches.push({ font: node.name, parts: [] });
    else parts.push(convertNode(node, document, cursor, font.startsWith('tt') ? 'code' : mode));
  }
  return stretches.flatMap(({ font, parts }) => {
    const wrap = FONTS.get(font);
    return wrap ? mapRuns(parts.flat(), wrap) : parts.flat();
  });
}

/** One file's nesting is bounded when it is scanned. This bounds that of files inside each other. */
export function convert(document: TexDocument, nodes: readonly Syntax[], mode: Mode): Item[] {
  const { project } = document;
  if (nodes[0] && project.nesting > 2 * LIMITS.nesting) {
    document.report('limit-exceeded', `markup is nested more than ${LIMITS.nesting} deep`, nodes[0].position);
    return [];
  }
  project.nesting++;
  const items = convertSiblings(document, nodes, mode);
  project.nesting--;
  return items;
}
