import type { Entry } from '../../link/manual.ts';
import type { Block, Declaration } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { widthOf } from '../../tree/width.ts';
import { renderBlocks } from './blocks.ts';
import { type Chunk, listing } from './chunks.ts';
import type { ManContext } from './context.ts';
import { type Division, divisionsOf } from './divisions.ts';
import { termSpans } from './labels.ts';
import type { PagePlan } from './plan.ts';
import { type ManSection, renderSections } from './sections.ts';
import { joinSpans } from './spans.ts';
import { withoutStatedHeader } from './stated-header.ts';
import { summaryInTitle, summaryOfText } from './summary.ts';
import { declarationLine, isC, librarySynopsis, openingSynopsis, synopsisOfBlock, synopsisOfText } from './synopsis.ts';

/** What a page takes from the manual's own text. */
interface ManContent {
  /** Those of the source's own NAME line. */
  names?: string[];
  summary: string;
  synopsis: Chunk[];
  sections: ManSection[];
}

const LINE_LENGTH = 78;

/** The manual's title, for the middle of the header. One that would run into the page's name is left out. */
export function headerTitle({ manual, names, section, header }: PagePlan): string | undefined {
  const fits = widthOf(header?.volume ?? manual.title) + 2 * `${names[0]}(${section}) `.length <= LINE_LENGTH;
  if (header) return fits ? header.volume : undefined;
  const isNameLine =
    manual.title.toLowerCase().startsWith(`${manual.name.toLowerCase()}(`) || summaryInTitle(manual.title, manual.name);
  return fits && manual.title !== manual.name && !isNameLine ? manual.title : undefined;
}

export function isLibrarySection(section: string): boolean {
  return /^[23]/.test(section);
}

function declarationOf({ block }: Entry): Declaration | undefined {
  return (block as Block).type === 'declaration' ? (block as Declaration) : undefined;
}

/** What `manual.yaml` gives, and the signatures or terms of the page's entries. */
function givenSynopsis(context: ManContext): Chunk[] {
  const { plan, room } = context;
  const heads = plan.entries.flatMap((entry) => {
    const { head } = entry;
    const declaration = declarationOf(entry);
    if (head?.type === 'signature' && declaration) return [declarationLine(head, declaration, context)];
    return plan.kind === 'entry' && !plan.synopsis
      ? [head?.type === 'term' ? termSpans(head, context) : [{ text: entry.name, bold: true, literal: true }]]
      : [];
  });
  const declaresC = plan.entries.map(declarationOf).some((each) => each && isC(each, context));
  if (declaresC || (isLibrarySection(plan.section) && context.manual.source.config.man.headers.length > 0)) {
    return librarySynopsis(plan.synopsis, heads, context);
  }
  return [...synopsisOfText(plan.synopsis ?? '', room), ...listing(joinSpans(heads, '\n'), false)];
}

function entryContent(context: ManContext): ManContent {
  const { entries, summary, synopsis } = context.plan;
  const body = entries[0]?.body ?? [];
  const opening = synopsis
    ? undefined
    : openingSynopsis(
        body,
        entries.map((entry) => entry.name),
      );
  return {
    summary: summary ?? summaryOfText(body) ?? context.manual.title,
    synopsis: opening ? synopsisOfBlock(opening, context) : givenSynopsis(context),
    sections: [
      {
        title: 'DESCRIPTION',
        chunks: renderBlocks(
          body.filter((block) => block !== opening),
          context,
        ),
      },
    ],
  };
}

/** A source that was written as a man page has a NAME of its own. */
function takeNameSection(divisions: Division[]): string | undefined {
  const index = divisions.findIndex(({ heading, level }) => heading && level === 1 && /^name$/i.test(lineOf(heading)));
  const blocks = divisions[index]?.blocks.filter((block) => lineOf(block) !== '') ?? [];
  const isLine = blocks.length === 1 && blocks[0]?.type === 'paragraph' && (divisions[index + 1]?.level ?? 0) <= 1;
  const line = isLine ? lineOf(blocks) : '';
  if (!/\s(?:-{1,3}|[–—])\s/.test(line)) return undefined;
  divisions.splice(index, 1);
  return line;
}

/** `brew, steep - make tea`. */
function splitNameLine(line = ''): Pick<ManContent, 'names' | 'summary'> | undefined {
  const [, names, summary] = /^([^\s,]+(?:, ?[^\s,]+)*) (?:-{1,3}|[–—]) (.+)$/.exec(line) ?? [];
  return names && summary ? { names: names.replace(/\(\d\w*\)/g, '').split(/, ?/), summary } : undefined;
}

function nodesContent(context: ManContext): ManContent {
  const { plan, manual } = context;
  const [name] = plan.names;
  const all = plan.layout?.divisions ?? divisionsOf(plan.pages);
  const divisions = plan.header ? withoutStatedHeader(all, plan.header) : all;
  const opening = divisions.find(({ heading, level }) => heading && level === 0);
  const heading = opening?.heading && lineOf(opening.heading);
  const title = plan.kind === 'manual' ? manual.title : (heading ?? plan.pages[0]?.title ?? name);
  const isName = (text: string): boolean => text.replace(/\(\d\w*\)$/, '').toLowerCase() === name.toLowerCase();
  const stated = plan.summary ? undefined : takeNameSection(divisions);
  const nameLine = splitNameLine(stated);
  const fromTitle = (text: string): string => summaryInTitle(text, name) ?? text;
  const summary =
    plan.summary ??
    nameLine?.summary ??
    (stated && fromTitle(stated)) ??
    plan.header?.summary ??
    (isName(title) ? summaryOfText(divisions.flatMap(({ blocks }) => blocks)) : undefined) ??
    fromTitle(title);
  // The header and the NAME line take the place of a title that says no more, unless that holds a link or a footnote.
  const isPlain = opening?.heading?.children.every(({ type }) => !/^(link|footnoteReference)$/.test(type));
  const isRedundant =
    heading &&
    (plan.kind !== 'manual' ||
      plan.header?.summary !== undefined ||
      isName(heading) ||
      heading === headerTitle(plan) ||
      fromTitle(heading) === summary);
  if (opening && isPlain && isRedundant) opening.heading = undefined;
  return {
    names: nameLine?.names,
    summary,
    synopsis: givenSynopsis(context),
    sections: renderSections(divisions, context),
  };
}

export function contentOf(context: ManContext): ManContent {
  return context.plan.kind === 'entry' ? entryContent(context) : nodesContent(context);
}
