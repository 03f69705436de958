/** Lays a page out as `sections` in `manual.yaml` asks: which parts of the manual, in what order, under what titles. */
import type { ManSectionRule } from '../../config/man.ts';
import type { Manual, Page } from '../../link/manual.ts';
import { Groups } from '../../tree/groups.ts';
import { memoised } from '../../tree/memoised.ts';
import type { Block, Heading, Inline } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { type Division, isShown, withoutIndices } from './divisions.ts';

/** A heading of the manual and the text up to the next. Each node or document has at least one part. */
interface ManualPart {
  page: Page;
  heading?: Heading;
  blocks: Block[];
  parent?: ManualPart;
}

export interface ManLayout {
  divisions: Division[];
  parts: ManualPart[];
  /** The title of each node or document that a section has renamed, by its path. */
  titles: Map<string, string>;
  /** The sections that have text from `manual.yaml`. */
  added: string[];
}

function partsOfPage(page: Page, above: ManualPart | undefined): ManualPart[] {
  const first: ManualPart = { page, blocks: [], parent: above };
  const parts = [first];
  let last = first;
  for (const block of page.content) {
    if (block.type !== 'heading' || block.division === 'part') last.blocks.push(block);
    else if (!first.heading) first.heading = block;
    else {
      let parent: ManualPart | undefined = last;
      while (parent?.page === page && (parent.heading?.depth ?? 0) >= block.depth) parent = parent.parent;
      last = { page, heading: block, blocks: [], parent };
      parts.push(last);
    }
  }
  return parts;
}

const partsOf = memoised(({ pages }: Manual): ManualPart[] => {
  const byPage = new Map<Page | undefined, ManualPart[]>();
  for (const page of pages) byPage.set(page, partsOfPage(page, byPage.get(page.parent)?.[0]));
  return [...byPage.values()].flat();
});

/** A node or document by its name, or else the first heading with that text. */
function partsNamed(manual: Manual, name: string): ManualPart[] {
  const all = partsOf(manual);
  const ofPage = all.filter(({ page, parent }) => page.name === name && parent?.page !== page);
  return ofPage.length > 0 ? ofPage : all.filter(({ heading }) => heading && lineOf(heading) === name).slice(0, 1);
}

/** The part itself, and then those that hold it. */
function lineage(part: ManualPart | undefined): ManualPart[] {
  return part ? [part, ...lineage(part.parent)] : [];
}

function headingOf(title: string): Heading {
  return { type: 'heading', depth: 1, children: [{ type: 'text', value: title }] };
}

function divisionOf({ page, heading = headingOf(page.title), blocks }: ManualPart, level: number): Division {
  return { heading, level, blocks };
}

/** Text in `manual.yaml` has its code in backquotes. */
function inlinesOf(text: string): Inline[] {
  return text.split(/`([^`]+)`/).map((value, index) => ({ type: index % 2 === 1 ? 'inlineCode' : 'text', value }));
}

function paragraphsOf(text = ''): Block[] {
  return text
    .split(/\n\s*\n/)
    .filter((each) => each.trim())
    .map((each) => ({ type: 'paragraph', children: inlinesOf(each) }));
}

function addedBlocks({ text, items = {} }: ManSectionRule): Block[] {
  const lists = Object.entries(items).map(
    ([term, description]): Block => ({
      type: 'definitionList',
      children: [
        {
          type: 'definitionItem',
          children: [
            { type: 'term', children: [{ type: 'inlineCode', value: term }] },
            { type: 'description', children: paragraphsOf(description) },
          ],
        },
      ],
    }),
  );
  return [...paragraphsOf(text), ...lists];
}

/** Each part goes with the nearest part above it that a section names, so that none is on the page twice. */
export function layOut(manual: Manual, rules: ManSectionRule[], reportMissing: (what: string) => void): ManLayout {
  const names = rules.flatMap(({ from, without }) => [...from, ...without]);
  const named = new Map(names.map((name) => [name, partsNamed(manual, name)]));
  for (const [name, found] of named) if (found.length === 0) reportMissing(`node, document or heading "${name}"`);
  const roots = new Set([...named.values()].flat());
  const held = Groups.of(partsOf(manual), (part) => lineage(part).find((each) => roots.has(each)));
  const layout: ManLayout = { divisions: [], parts: [], titles: new Map(), added: [] };
  for (const rule of rules) {
    const own = rule.from.flatMap((name) => named.get(name) ?? []).filter((root) => roots.delete(root));
    const added = addedBlocks(rule);
    if (own.length + added.length === 0) continue;
    if (added.length > 0) layout.added.push(rule.title);
    const [first] = named.get(rule.from[0] ?? '') ?? [];
    const renamed = own[0] === first ? first : undefined;
    if (renamed && renamed.parent?.page !== renamed.page)
      layout.titles.set(renamed.page.path, rule.title.toUpperCase());
    layout.divisions.push({ heading: headingOf(rule.title), level: 1, blocks: [...added, ...(renamed?.blocks ?? [])] });
    for (const root of own) {
      for (const part of held.at(root)) {
        layout.parts.push(part);
        const level = lineage(part).indexOf(root) + (root === renamed ? 1 : 2);
        if (part !== renamed) layout.divisions.push(divisionOf(part, level));
      }
    }
  }
  return { ...layout, divisions: withoutIndices(layout.divisions) };
}

/** What none of the pages holds, in the manual's order. A heading with no text is kept only above some that has. */
export function layOutRest(manual: Manual, pages: ReadonlyArray<{ pages: Page[]; layout?: ManLayout }>): ManLayout {
  const taken = new Set<Page | ManualPart>(
    pages.flatMap<Page | ManualPart>((each) => each.layout?.parts ?? each.pages),
  );
  const isLeft = (part: ManualPart): boolean => !taken.has(part) && !taken.has(part.page);
  const withText = partsOf(manual).filter((part) => isLeft(part) && part.blocks.some(isShown));
  const kept = new Set(withText.flatMap(lineage).filter(isLeft));
  const parts = partsOf(manual).filter((part) => kept.has(part));
  const [title] = partsOf(manual);
  const levelOf = (part: ManualPart): number => lineage(part).filter((each) => each !== title && kept.has(each)).length;
  return { divisions: parts.map((part) => divisionOf(part, levelOf(part))), parts, titles: new Map(), added: [] };
}
