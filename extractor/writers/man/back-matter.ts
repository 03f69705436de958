import { shownSince } from '../../editions/shown-since.ts';
import { Groups } from '../../tree/groups.ts';
import { lineOf } from '../../tree/text.ts';
import { listed } from '../wording.ts';
import { renderBlocks } from './blocks.ts';
import { type Chunk, marked, paragraph, TAG_INDENT, tagged } from './chunks.ts';
import { type ManContext, narrowed } from './context.ts';
import { titleOf } from './directory.ts';
import { pageName } from './inline.ts';
import { joinSpans, type Span } from './spans.ts';

const NOTE_INDENT = 5;

export function notes(context: ManContext): Chunk[] {
  const chunks: Chunk[][] = [];
  for (const [mark, { children }] of context.footnotes.met()) {
    chunks.push(marked([{ text: mark }], renderBlocks(children, narrowed(context, NOTE_INDENT)), NOTE_INDENT));
  }
  return chunks.flat();
}

/** The edition that first documents each of the page's entries and their options, for those that arrived late. */
export function history({ manual, plan, room }: ManContext): Chunk[] {
  const arrivals = new Groups<string, Span[]>();
  const own = new Set(plan.entries);
  for (const entry of own.size > 0 ? manual.entries : []) {
    const { parent, name } = entry;
    if (parent && own.has(parent)) own.add(entry);
    const since = own.has(entry) ? shownSince(manual, entry) : undefined;
    if (!since || (parent && shownSince(manual, parent) === since)) continue;
    arrivals.add(since, [{ text: name, bold: true, literal: true }]);
  }
  return [...arrivals]
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .flatMap(([edition, names]) => {
      const tag = [{ text: `Documented since ${manual.name} ${edition}` }];
      return tagged([tag], paragraph(joinSpans(names, ', '), room - TAG_INDENT), TAG_INDENT, room);
    });
}

export function authors({ manual, plan, room }: ManContext): Chunk[] {
  const names = plan.header?.authors ?? (plan.kind === 'manual' ? (manual.tree.meta.authors ?? []) : []);
  return paragraph([{ text: names.join('\u2028') }], room);
}

const LICENCE_TITLE = /\blicen[cs]e\b|^copying\b/i;

/** A notice often says that the licence is included, which is true only of the manual as a whole. */
function licencePointers({ manual, plan, directory, room, seeAlso }: ManContext): Chunk[] {
  return manual.pages.flatMap(({ title, path, parent }) => {
    const isLicence = parent && LICENCE_TITLE.test(title) && !LICENCE_TITLE.test(parent.title);
    const page = isLicence && directory.locate({ manual: manual.name, page: path }, plan)?.page;
    if (!page) return [];
    seeAlso.add(page);
    const spans = [{ text: 'The section ' }, { text: title, italic: true }, { text: ' is in ' }, ...pageName(page)];
    return paragraph([...spans, { text: '.' }], room);
  });
}

function origin({ manual, plan, room }: ManContext): Chunk[] {
  const added = plan.layout?.added.map((title) => title.toUpperCase()) ?? [];
  const note = added.length > 0 ? `, with text added under ${listed(added)}.` : '.';
  return paragraph([{ text: 'This page is taken from ' }, { text: manual.title, italic: true }, { text: note }], room);
}

/** An extract says what it is taken from, and carries the notice from its copyright line on. */
function notice(context: ManContext): Chunk[] {
  const { copying = [] } = context.manual.tree.meta;
  if (copying.length === 0) return paragraph([{ text: context.manual.source.config.site.notice ?? '' }], context.room);
  if (context.plan.kind === 'manual' && !context.plan.layout) return renderBlocks(copying, context);
  const start = Math.max(
    copying.findIndex((block) => /copyright|©/i.test(lineOf(block))),
    0,
  );
  return [...origin(context), ...renderBlocks(copying.slice(start), context)];
}

export function copyright(context: ManContext): Chunk[] {
  const chunks = notice(context);
  return chunks.length > 0 || context.plan.layout ? [...chunks, ...licencePointers(context)] : [];
}

/** By section and then by name, as man-pages(7) asks. */
export function seeAlso({ plan, seeAlso: pages, room }: ManContext): Chunk[] {
  const own = new Set(plan.names.map((name) => titleOf(plan, name)));
  const sortKey = (page: string): string => page.replace(/^(.*)\((.*)\)$/, '$2 $1').toLowerCase();
  const sorted = [...pages].filter((page) => !own.has(page)).sort((a, b) => (sortKey(a) < sortKey(b) ? -1 : 1));
  return paragraph(
    joinSpans(
      sorted.map((page) => pageName(page)),
      ', ',
    ),
    room,
  );
}
