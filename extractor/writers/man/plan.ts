import { basename, join } from 'node:path';
import type { ManPageRule } from '../../config/man.ts';
import { findPage } from '../../link/find-entry.ts';
import type { Entry, Manual, Page } from '../../link/manual.ts';
import { entryId } from '../../link/names.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { Groups } from '../../tree/groups.ts';
import type { ManHeader } from '../../tree/man-header.ts';
import type { Place } from '../../tree/position.ts';
import { layOut, layOutRest, type ManLayout } from './layout.ts';

const LONGEST_NAME = 60;

/** A man page that is yet to be written. */
export interface PagePlan {
  /** The manual's main page, some of its nodes, a node that declares a group of entries, one entry, or all the rest. */
  kind: 'manual' | 'part' | 'group' | 'entry' | 'appendix';
  manual: Manual;
  /** The page's own name, then those of its aliases. */
  names: [string, ...string[]];
  section: string;
  summary?: string;
  synopsis?: string;
  seeAlso: string[];
  /** The nodes or documents that it holds: in full, unless it has a layout. */
  pages: Page[];
  layout?: ManLayout;
  /** What the source says of the page, if it was written as one. */
  header?: ManHeader;
  /** The entries that give it its names, in their order. */
  entries: Entry[];
}

export function configPlace({ source }: Manual): Place | undefined {
  return source.configFolder === undefined ? undefined : { file: join(source.configFolder, 'manual.yaml') };
}

/** Safe as a file name and as a word in a shell: `.` becomes `dot`, and `git add` becomes `git-add`. */
function fileName(name: string): string {
  const isPlain = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.:+-]*$/u.test(name);
  return [...(isPlain ? name : entryId('', name).replace(/^-+/, '') || 'dash')].slice(0, LONGEST_NAME).join('');
}

export function planManual(manual: Manual): PagePlan {
  const { name, description, man } = manual.source.config;
  const header = manual.tree.meta.manPage;
  const stated = header?.section ?? /^\S+?\(([1-9][a-z]*)\)(?: |:|$)/.exec(manual.title)?.[1];
  const { section = stated ?? '1', synopsis, seeAlso } = man;
  const names: PagePlan['names'] = [fileName(name === undefined ? (header?.name ?? manual.name) : manual.name)];
  return {
    kind: 'manual',
    manual,
    names,
    section,
    header,
    summary: description,
    synopsis,
    seeAlso,
    pages: manual.pages,
    entries: [],
  };
}

function withDescendants(page: Page): Page[] {
  return [page, ...page.children.flatMap(withDescendants)];
}

function groupsOf(entries: Entry[], keyOf: (entry: Entry) => unknown): Array<[Entry, ...Entry[]]> {
  return [...Groups.of(entries, keyOf).values()] as Array<[Entry, ...Entry[]]>;
}

function holding(layout: ManLayout): Pick<PagePlan, 'layout' | 'pages' | 'entries'> {
  return { layout, pages: [...new Set(layout.parts.map(({ page }) => page))], entries: [] };
}

function planRule(rule: ManPageRule, whole: PagePlan, reportMissing: (what: string) => void): PagePlan[] {
  const { manual } = whole;
  const { synopsis, seeAlso, section = whole.section } = rule;
  const common = { manual, section, synopsis, seeAlso };
  if (rule.sections) {
    const held = holding(layOut(manual, rule.sections, reportMissing));
    return [{ ...common, ...held, kind: 'part', names: [fileName(rule.name)], summary: rule.summary }];
  }
  if (rule.from) {
    for (const name of rule.from) if (!findPage(manual, name)) reportMissing(`node or document "${name}"`);
    const pages = [...new Set(rule.from.flatMap((name) => findPage(manual, name) ?? []).flatMap(withDescendants))];
    const names: PagePlan['names'] = [fileName(rule.name)];
    return pages.length > 0 ? [{ ...common, kind: 'part', names, summary: rule.summary, pages, entries: [] }] : [];
  }

  const kinds = rule.each ?? rule.grouped ?? [];
  const chosen = manual.entries.filter((entry) => kinds.includes(entry.kind));
  for (const kind of kinds) if (!chosen.some((entry) => entry.kind === kind)) reportMissing(`entry of kind "${kind}"`);
  const summaries = new Map(Object.entries(rule.summaries));
  const unused = new Set(summaries.keys());
  const pagesByPath = new Map(manual.pages.map((page) => [page.path, page]));
  const nameOf = (entry: Entry): string => fileName(rule.name.split('{name}').join(fileName(entry.name)));
  const plans = groupsOf(chosen, (entry) => (rule.each ? entry.block : entry.page)).map((entries): PagePlan => {
    const [first, ...others] = entries;
    const page = rule.each ? undefined : pagesByPath.get(first.page);
    const keys = page ? [page.name, page.title] : entries.map((entry) => entry.name);
    for (const key of keys) unused.delete(key);
    const summary = keys.map((key) => summaries.get(key)).find(Boolean);
    const names: PagePlan['names'] = [nameOf(first), ...others.map(nameOf)];
    return { ...common, kind: page ? 'group' : 'entry', names, summary, pages: page ? [page] : [], entries };
  });
  for (const key of unused) reportMissing(`"${key}" to give a summary to`);
  return plans;
}

/** In a folder, each file that was written as a man page is one. */
function planDocuments({ manual, names, section: mainSection }: PagePlan): PagePlan[] {
  return manual.pages.flatMap((page): PagePlan[] => {
    const header = page.content.find((block) => block.type === 'document')?.manPage;
    if (!header) return [];
    const { name = basename(page.name), section = '1' } = header;
    // The main page has this document's text too.
    if (name === names[0] && section === mainSection) return [];
    return [
      { kind: 'part', manual, names: [fileName(name)], section, header, seeAlso: [], pages: [page], entries: [] },
    ];
  });
}

function planAppendix(main: PagePlan, others: PagePlan[]): PagePlan[] {
  const { manual, names, section } = main;
  const held = holding(layOutRest(manual, [main, ...others]));
  if (held.pages.length === 0) return [];
  const summary = `the parts of the manual that ${names[0]}(${section}) leaves out`;
  return [{ ...held, kind: 'appendix', manual, names: [`${names[0]}-appendix`], section: '7', summary, seeAlso: [] }];
}

/** The manual's main page, then those that the rules ask for, then one for all the text that those leave out. */
export function planPages(manual: Manual, rules: readonly ManPageRule[], diagnostics: Diagnostics): PagePlan[] {
  const whole = planManual(manual);
  const { man, upstream } = manual.source.config;
  const reporter = (key: string) => (what: string) => {
    // Rules for a manual with editions also serve editions that lack the thing.
    if (!upstream) diagnostics.report('man-rule-unused', `man.${key} finds no ${what}`, configPlace(manual));
  };
  const ruled = rules.flatMap((rule, index) => planRule(rule, whole, reporter(`pages[${index}]`)));
  const placed = new Set(ruled.flatMap(({ kind, pages }) => (kind === 'part' ? pages : [])));
  const parts = [...ruled, ...planDocuments(whole).filter(({ pages }) => !pages.some((page) => placed.has(page)))];
  if (!man.sections) return [whole, ...parts];
  const main = { ...whole, ...holding(layOut(manual, man.sections, reporter('sections'))) };
  return [main, ...parts, ...planAppendix(main, parts)];
}
