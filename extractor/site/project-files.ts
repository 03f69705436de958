import { basename, relative, sep } from 'node:path';
import { isWithin } from '../files/places.ts';
import { UniqueNames } from '../link/names.ts';
import { themeFilesOf } from '../sources/site-settings.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { memoised } from '../tree/memoised.ts';
import { selectAll } from '../tree/walk.ts';
import { hrefBetween } from './addresses.ts';
import { extraPath, type Volume } from './volumes.ts';

/** A browser would open these as pages of the site and run their scripts, or a server would run them. */
const ACTIVE_FILE = /\.(?:[psx]?html?|xht|mht(?:ml)?|svgz?|xml|xslt?|xsd|rdf|rss|atom|mml|php\d?|cgi|aspx?|jsp)$/i;

/** The project's own files that are published, and their paths in the site: as laid out, in a folder with no page. */
export const projectFilesOf = memoised((volume: Volume): Map<string, string> => {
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
  const path = projectFilesOf(volume).get(file);
  return path && hrefBetween(from, path);
}
