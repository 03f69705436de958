import { having, type Mark, statusOf, subjectsOf } from '../../tree/evidence-nodes.ts';
import { Groups } from '../../tree/groups.ts';
import { countSentences } from '../../verify/coverage.ts';
import { capitalised, counted, listed } from '../../writers/wording.ts';
import { hrefBetween } from '../addresses.ts';
import type { Site } from '../site.ts';
import type { ManualCard, PageLink, View } from '../view.ts';
import { extraPath, pagePath, type Volume } from '../volumes.ts';
import { downloadLinks, extraLinks } from './book.ts';
import { frameOf } from './frame.ts';

export const HOME_PATH = 'index.html';
const MOST_CHAPTERS = 12;
const MOST_NAMES = 4;

function marksOf({ manual }: Volume): ManualCard['marks'] {
  const byMark = Groups.of(manual.tree.allChecks ?? [], ({ verdicts }) => statusOf(verdicts));
  const subjects = listed(subjectsOf(byMark.at('verified').flatMap((check) => having(check, 'verified'))));
  const lines: Array<[Mark, (count: number) => string]> = [
    ['verified', (count) => `${counted(count, 'check')} of behaviour verified${subjects && ` on ${subjects}`}`],
    ['exists', (count) => `${counted(count, 'check')} of existence only`],
    ['erratum', (count) => `${counted(count, 'check')} found the manual wrong`],
    ['failed', (count) => `${counted(count, 'check')} failed`],
    ['pending', (count) => `${counted(count, 'check')} not run yet`],
  ];
  const marks = lines.flatMap(([mark, say]) => (byMark.has(mark) ? [{ mark, text: say(byMark.at(mark).length) }] : []));
  const { percent, statements } = countSentences(manual.tree.allSentences ?? []);
  const share = `${percent}% of ${counted(statements, 'statement')} checked`;
  return percent > 0 ? [{ mark: 'verified', text: share }, ...marks] : marks;
}

function chaptersOf(volume: Volume): PageLink[] {
  const chapters = volume.manual.pages[0]?.children ?? [];
  const shown = chapters.length > MOST_CHAPTERS ? chapters.slice(0, MOST_CHAPTERS - 1) : chapters;
  const links = shown.map((page) => ({ text: page.title, href: hrefBetween(HOME_PATH, pagePath(volume, page)) }));
  const more = {
    text: `${chapters.length - shown.length} more…`,
    href: hrefBetween(HOME_PATH, extraPath(volume, 'contents.html')),
  };
  return shown === chapters ? links : [...links, more];
}

function cardOf(site: Site, volume: Volume): ManualCard {
  const { title, edition, source, pages, entries } = volume.manual;
  const sizes = [
    counted(pages.length, 'page'),
    entries.length > 0 && counted(entries.length, 'entry'),
    volume.editions.length > 1 && counted(volume.editions.length, 'edition'),
  ];
  return {
    text: title,
    href: hrefBetween(HOME_PATH, pagePath(volume, 'index')),
    edition,
    description: source.config.description && capitalised(source.config.description),
    size: sizes.filter(Boolean).join(' · '),
    marks: marksOf(volume),
    chapters: chaptersOf(volume),
    links: [...extraLinks(volume, HOME_PATH, ['copying.html']), ...downloadLinks(site, volume, HOME_PATH)],
  };
}

function headingOf({ title, defaults }: Site): string {
  const isTitled = defaults.length < 2 || defaults.some(({ manual }) => manual.source.config.site.title);
  if (isTitled || defaults.length > MOST_NAMES) return title;
  return `The ${listed(defaults.map(({ manual }) => manual.name))} manuals`;
}

/** The manual that the site opens on, in place of a home page. A notice of missing manuals needs that page. */
export function soleVolume({ defaults, notices }: Site): Volume | undefined {
  return defaults.length === 1 && notices.length === 0 ? defaults[0] : undefined;
}

export function homeView(site: Site): View {
  const { isChecked, awaited } = site;
  const queries = site.defaults.flatMap(({ manual }) => manual.source.config.site.suggestions);
  const summary = isChecked
    ? `Examples and claims here ${awaited.size > 0 ? 'are being' : 'were'} checked against the real programs, and each result stands beside its text.`
    : undefined;
  return {
    frame: { ...frameOf(site, HOME_PATH, site.title), description: headingOf(site) },
    body: {
      kind: 'home',
      heading: headingOf(site),
      summary,
      suggestions: [...new Set(queries)].map((text) => ({ text, href: `search.html?q=${encodeURIComponent(text)}` })),
      cards: site.defaults.map((volume) => cardOf(site, volume)),
      checks: isChecked ? { text: 'What was checked', href: 'checks.html' } : undefined,
      notices: site.notices,
    },
  };
}
