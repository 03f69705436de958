/** What the theme is given to render a page. Fields named `html` are markup; every other string is text. */

import type { WordRun } from '../editions/word-diff.ts';
import type { Mark } from '../tree/evidence-nodes.ts';
import type { SentenceCounts } from '../verify/coverage.ts';
import type { ShellTable } from '../verify/summary.ts';

export interface PageLink {
  text: string;
  href: string;
  current?: boolean;
}

export interface Branch extends PageLink {
  /** Stands for pages that are left out of a long list. */
  elided?: boolean;
  hasChildren?: boolean;
  children?: Branch[];
}

export interface OutlineItem extends PageLink {
  level: number;
  isCode: boolean;
}

export interface EditionLink extends PageLink {
  /** Where the entries of this page are in that edition, when not at the same anchor of `href`. */
  moved?: Record<string, string>;
  /** What to tell the reader of each entry of this page that is no entry there, by its anchor. */
  notes?: Record<string, string>;
}

/** What surrounds each page of one manual. */
export interface Book {
  title: string;
  href: string;
  folder: string;
  edition?: string;
  editions: EditionLink[];
  /** On a page of another edition than the site's own: the same page there. */
  usualEdition?: EditionLink;
  /** On a page of the site's own edition: its address that names the edition. */
  pinnedHref?: string;
  tree: Branch[];
  outsideLinks: PageLink[];
  extras: PageLink[];
  downloads: PageLink[];
  notice?: { text: string; href?: string };
}

/** What makes the site the project's own. Addresses are from the site's folder. */
export interface Look {
  logo?: string;
  favicon?: string;
  stylesheet?: string;
  /** CSS that trueman made. */
  style?: string;
}

export interface PageFrame {
  /** From the site's folder: `bash/Arrays.html`. */
  path: string;
  /** The way from the page to the site's folder. */
  root: string;
  title: string;
  siteTitle: string;
  description?: string;
  language: string;
  direction?: 'rtl';
  look: Look;
  canonical?: string;
  manuals: PageLink[];
  book?: Book;
  outline?: OutlineItem[];
}

export interface TextView {
  kind: 'text';
  html: string;
  trail: PageLink[];
  /** Absent where the page has no sentence to mark. */
  sentences?: SentenceCounts;
  previous?: PageLink;
  next?: PageLink;
  editHref?: string;
}

export interface ManualCard extends PageLink {
  edition?: string;
  description?: string;
  size: string;
  /** What its checks showed. */
  marks: Array<{ mark: Mark; text: string }>;
  chapters: PageLink[];
  links: PageLink[];
}

export interface HomeView {
  kind: 'home';
  heading: string;
  summary?: string;
  suggestions: PageLink[];
  cards: ManualCard[];
  checks?: PageLink;
  notices: string[];
}

export interface EntriesView {
  kind: 'entries';
  groups: Array<{ id: string; title: string; runs: Array<{ letter?: string; entries: PageLink[] }> }>;
}

export interface Tally {
  label: string;
  counts: Record<Mark, number>;
}

export interface FaultLink extends PageLink {
  where: string;
  html: string;
}

export interface UncheckedPage {
  title: string;
  count: number;
  /** `more` counts the sentences that are not listed. */
  groups: Array<{ entry?: PageLink; sentences: PageLink[]; more: number }>;
}

export interface Statements {
  manual: string;
  id: string;
  counts: SentenceCounts;
  unchecked: UncheckedPage[];
}

export interface ChecksView {
  kind: 'checks';
  statements: Statements[];
  checkedOn: string;
  total: Tally;
  byKind: Tally[];
  byShell: Tally[];
  byChapter?: ShellTable;
  coverage: Array<{ manual: string; rows: Array<PageLink & { verified: number; exists: number; total: number }> }>;
  failures: FaultLink[];
  errata: FaultLink[];
  omissions: Array<{ label: string; names: string[] }>;
  skipped: Array<{ reason: string; count: number }>;
}

export interface Change extends PageLink {
  kind: string;
  isCode: boolean;
  words?: WordRun[];
}

export interface ChangesView {
  kind: 'changes';
  /** Absent for the oldest edition at hand. */
  previous?: string;
  groups: Array<{ id: string; title: string; about?: string; isFolded?: boolean; changes: Change[] }>;
}

export type Body =
  TextView | HomeView | EntriesView | ChecksView | ChangesView | { kind: 'search' } | { kind: 'missing' };

export interface View {
  frame: PageFrame;
  body: Body;
}

export type RenderView = (view: View) => Promise<string>;
