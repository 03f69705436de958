import { readFileSync } from 'node:fs';
import { basename, relative, sep } from 'node:path';
import { reasonOf } from '../files/bytes.ts';
import { isWithin } from '../files/places.ts';
import type { OutputFile } from '../files/write.ts';
import { UniqueNames } from '../link/names.ts';
import { themeFilesOf } from '../sources/site-settings.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { memoised } from '../tree/memoised.ts';
import { selectAll } from '../tree/walk.ts';
import { hrefBetween } from './addresses.ts';
import { extraPath, type Volume } from './volumes.ts';

/** A browser would open these as pages of the site and run their scripts, or a server would run them. */
const ACTIVE_FILE = /\.(?:[psx]?html?|xht|mht(?:ml)?|svgz?|xml|xslt?|xsd|rdf|rss|atom|mml|php\d?|cgi|aspx?|jsp)$/i;

/** Each file's path in the site. They keep their layout, in a folder that holds no page. */
const pathsOf = memoised((volume: Volume): Map<string, string> => {
  const { source, tree } = volume.manual;
  // Their faults were reported when the source was found.
  const ofTheme = new Set(themeFilesOf(source, new Diagnostics()));
  const linked = selectAll(tree, 'link').flatMap(({ path }) => path ?? []);
  const widestFirst = source.folders.toSorted((a, b) => a.length - b.length);
  const names = new UniqueNames();
  const pathOf = (file: string): string => {
    const folder = widestFirst.find((each) => isWithin(file, each));
    // Hosts hide names that start with a dot, and the list of written files has one name to a line.
    const parts = (folder ? relative(folder, file) : basename(file)).split(sep);
    const name = parts.map((part) => part.replace(/^\.|\p{Cc}/gu, '_')).join('/');
    const isTrusted = ofTheme.has(file) || source.config.site.allowRawHtml;
    return extraPath(volume, `files/${names.take(ACTIVE_FILE.test(name) && !isTrusted ? `${name}.txt` : name)}`);
  };
  return new Map([...new Set([...ofTheme, ...linked])].map((file) => [file, pathOf(file)]));
});

export function projectFileHref(volume: Volume, file: string, from: string): string | undefined {
  const path = pathsOf(volume).get(file);
  return path && hrefBetween(from, path);
}

/** The project's own files that are published with the manual. */
export function projectFilesOf(volume: Volume, diagnostics: Diagnostics): OutputFile[] {
  return [...pathsOf(volume)].flatMap(([file, path]) => {
    try {
      return [{ path, content: readFileSync(file) }];
    } catch (error) {
      diagnostics.report('file-not-published', `it cannot be read: ${reasonOf(error)}`, { file });
      return [];
    }
  });
}
