import { outermost } from '../../link/find-entry.ts';
import type { Manual } from '../../link/manual.ts';
import { lineOf } from '../../tree/text.ts';
import { pageAt, sectionsOf } from '../../writers/html/navigation.ts';
import { encodePath } from '../../writers/html/urls.ts';
import { kindLabel } from '../../writers/wording.ts';
import { entriesByKind } from '../pages/entries.ts';
import { summaryOf } from '../summary.ts';
import type { Volume } from '../volumes.ts';
import type { NameRow, Names } from './format.ts';

const LONGEST_SUMMARY = 110;
const TOPIC_KINDS = ['page', 'section', 'index term'];

/** A row, and the entry, page, heading or index term that it stands for. */
type Named = [place: object, row: NameRow];

interface NamedPlaces extends Pick<Names, 'kinds' | 'pages' | 'entries' | 'topics'> {
  /** What each row stands for. */
  places: object[];
  /** The kinds of entry as the configuration spells them. */
  kindNames: string[];
}

function topicsOf(manual: Manual, firstKind: number, pageNumbers: Map<string, number>): Named[] {
  const headings = manual.pages.flatMap((page, number): Named[] => {
    const aliases = page.name === page.title ? [] : [page.name];
    const sections = sectionsOf(page).map((heading): Named => {
      const summary = summaryOf(page.content.slice(page.content.indexOf(heading)), LONGEST_SUMMARY);
      return [heading, [lineOf(heading), firstKind + 1, number, heading.id ?? '', summary || page.title]];
    });
    return [
      [page, [page.title, firstKind, number, '', summaryOf(page.content, LONGEST_SUMMARY), aliases]],
      ...sections,
    ];
  });
  const listed = new Set([
    ...manual.entries.flatMap(({ page, name, aliases }) =>
      [name, ...aliases].map((each) => `${page} ${each.toLowerCase()}`),
    ),
    ...manual.pages.map(({ path, title }) => `${path} ${title.toLowerCase()}`),
  ]);
  const terms = [...manual.indices.values()].flat().flatMap(({ text, page, anchor, node }): Named[] => {
    const key = `${page} ${text.toLowerCase().replace(/ \(.*\)$/, '')}`;
    if (listed.has(key)) return [];
    listed.add(key);
    return [[node, [text, firstKind + 2, pageNumbers.get(page) ?? 0, anchor, pageAt(manual, page)?.title ?? '']]];
  });
  return [...headings, ...terms];
}

/** What a word index cannot find: every entry by its exact name, punctuation and all. */
export function namesOf(volume: Volume): NamedPlaces {
  const { manual } = volume;
  const pageNumbers = new Map(manual.pages.map(({ path }, number) => [path, number]));
  const kinds = entriesByKind(volume);
  const entries = kinds.flatMap(([, alike], kind) =>
    alike.map((entry): NameRow => {
      const { name, page, anchor, body, aliases } = entry;
      const summary = summaryOf(body, LONGEST_SUMMARY) || (pageAt(manual, page)?.title ?? '');
      const row = [name, kind, pageNumbers.get(page) ?? 0, anchor, summary, aliases] as const;
      return entry.parent ? [...row, outermost(entry).name] : [...row];
    }),
  );
  const topics = topicsOf(manual, kinds.length, pageNumbers);
  return {
    kinds: [...kinds.map(([kind]) => kindLabel(kind)), ...TOPIC_KINDS],
    kindNames: kinds.map(([kind]) => kind),
    pages: manual.pages.map(({ path }) => `${encodePath(path)}.html`),
    entries,
    topics: topics.map(([, row]) => row),
    places: [...kinds.flatMap(([, alike]) => alike), ...topics.map(([place]) => place)],
  };
}
