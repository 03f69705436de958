import type { OutputFile } from '../../files/write.ts';
import { outermost } from '../../link/find-entry.ts';
import type { Manual } from '../../link/manual.ts';
import { lineOf } from '../../tree/text.ts';
import { pageAt, sectionsOf } from '../../writers/html/navigation.ts';
import { encodePath } from '../../writers/html/urls.ts';
import { kindLabel } from '../../writers/wording.ts';
import { entriesByKind } from '../pages/entries.ts';
import { summaryOf } from '../summary.ts';
import { labelOf, type Volume } from '../volumes.ts';
import { NAMES_FILE, type NameRow, type Names, SCOPES_FILE, type SearchScope } from './format.ts';

const LONGEST_SUMMARY = 110;
const TOPIC_KINDS = ['page', 'section', 'index term'];

function topicsOf(manual: Manual, firstKind: number, pageNumbers: Map<string, number>): NameRow[] {
  const headings = manual.pages.flatMap((page, number): NameRow[] => [
    [
      page.title,
      firstKind,
      number,
      '',
      summaryOf(page.content, LONGEST_SUMMARY),
      page.name === page.title ? [] : [page.name],
    ],
    ...sectionsOf(page).map(
      (heading): NameRow => [lineOf(heading), firstKind + 1, number, heading.id ?? '', page.title],
    ),
  ]);
  const listed = new Set([
    ...manual.entries.flatMap(({ page, name, aliases }) =>
      [name, ...aliases].map((each) => `${page} ${each.toLowerCase()}`),
    ),
    ...manual.pages.map(({ path, title }) => `${path} ${title.toLowerCase()}`),
  ]);
  const terms = [...manual.indices.values()].flat().flatMap(({ text, page, anchor }): NameRow[] => {
    const key = `${page} ${text.toLowerCase().replace(/ \(.*\)$/, '')}`;
    if (listed.has(key)) return [];
    listed.add(key);
    return [[text, firstKind + 2, pageNumbers.get(page) ?? 0, anchor, pageAt(manual, page)?.title ?? '']];
  });
  return [...headings, ...terms];
}

/** What a word index cannot find: every entry by its exact name, punctuation and all. */
export function namesFile(volume: Volume): OutputFile {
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
  const names: Names = {
    kinds: [...kinds.map(([kind]) => kindLabel(kind)), ...TOPIC_KINDS],
    pages: manual.pages.map(({ path }) => `${encodePath(path)}.html`),
    entries,
    topics: topicsOf(manual, kinds.length, pageNumbers),
  };
  return { path: `${volume.folder}/${NAMES_FILE}`, content: JSON.stringify(names) };
}

export function scopesFile(defaults: readonly Volume[]): OutputFile {
  const volumes = [
    ...defaults,
    ...defaults.flatMap(({ editions }) => editions.filter(({ isDefault }) => !isDefault).reverse()),
  ];
  const scopes = volumes.map(
    (volume): SearchScope => ({ folder: volume.folder, label: labelOf(volume), isDefault: volume.isDefault }),
  );
  return { path: SCOPES_FILE, content: JSON.stringify(scopes) };
}
