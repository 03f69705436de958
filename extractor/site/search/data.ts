import { resolve } from 'node:path';
import { readYaml } from '../../config/load.ts';
import { type SearchData, searchDataSchema } from '../../config/search.ts';
import { findEntries } from '../../link/find-entry.ts';
import type { Manual } from '../../link/manual.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { lineOf } from '../../tree/text.ts';
import { sectionsOf } from '../../writers/html/navigation.ts';

/** The places that the data names and the manual lacks, each with its path in the file. */
export function unknownPlaces(manual: Manual, data: SearchData): Array<[place: string, path: PropertyKey[]]> {
  const titles = new Set(manual.pages.flatMap((page) => [page.name, page.title, ...sectionsOf(page).map(lineOf)]));
  const named: Array<[string, PropertyKey[]]> = [
    ...Object.keys(data.phrases).map((place): [string, PropertyKey[]] => [place, ['phrases', place]]),
    ...data.syntax.map(([, place], index): [string, PropertyKey[]] => [place, ['syntax', index]]),
    ...data.minorPages.map((place, index): [string, PropertyKey[]] => [place, ['minorPages', index]]),
  ];
  return named.filter(([place]) => !/\{\d\}/.test(place) && !titles.has(place) && !findEntries(manual, place)[0]);
}

/** The files that `site.search` names, as one. */
export function readSearchData(manual: Manual, diagnostics: Diagnostics): SearchData {
  const { config, configFolder = '' } = manual.source;
  const all = searchDataSchema.parse({});
  for (const name of config.site.search) {
    const { value, placeOf } = readYaml(resolve(configFolder, name), searchDataSchema, diagnostics);
    // One file serves all editions of a manual, and each edition lacks some places.
    for (const [place, path] of config.upstream ? [] : unknownPlaces(manual, value))
      diagnostics.report('search-place-unknown', `no entry, page or section is named "${place}"`, placeOf(path));
    for (const [place, phrases] of Object.entries(value.phrases))
      all.phrases[place] = Object.hasOwn(all.phrases, place) ? `${all.phrases[place]}, ${phrases}` : phrases;
    all.synonyms.push(...value.synonyms);
    all.syntax.push(...value.syntax);
    all.minorPages.push(...value.minorPages);
  }
  return all;
}
