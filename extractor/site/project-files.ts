import { readFileSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { reasonOf } from '../files/bytes.ts';
import { isFile } from '../files/paths.ts';
import { isWithin } from '../files/places.ts';
import type { OutputFile } from '../files/write.ts';
import { UniqueNames } from '../link/names.ts';
import { whyNotPublished } from '../sources/manual-files.ts';
import type { Source } from '../sources/source.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { memoised } from '../tree/memoised.ts';
import { selectAll } from '../tree/walk.ts';
import { isRemote } from '../writers/html/urls.ts';
import { decoded, hrefBetween } from './addresses.ts';
import { extraPath, type Volume } from './volumes.ts';

/** A browser would open these as pages of the site and run their scripts, or a server would run them. */
const ACTIVE_FILE = /\.(?:[psx]?html?|xht|mht(?:ml)?|svgz?|xml|xslt?|xsd|rdf|rss|atom|mml|php\d?|cgi|aspx?|jsp)$/i;
const STYLE_ADDRESS = /(?:url\(\s*["']?|@import\s*["'])([^"')?#]+)/g;

/** The file that a setting of `site` names. */
export function settingFile({ config, configFolder = '' }: Source, key: 'logo' | 'favicon' | 'stylesheet'): string[] {
  const name = config.site[key];
  return name === undefined ? [] : [resolve(configFolder, name)];
}

/** The files that the settings name, and the fonts, pictures and style sheets that a style sheet names in turn. */
function themeFilesOf(source: Source): Set<string> {
  const files = new Set((['logo', 'favicon', 'stylesheet'] as const).flatMap((key) => settingFile(source, key)));
  for (const file of files) {
    if (!isFile(file) || whyNotPublished(file, source.folders)) files.delete(file);
    else if (extname(file) === '.css') {
      for (const [, url = ''] of readFileSync(file, 'utf8').matchAll(STYLE_ADDRESS))
        if (!isRemote(url)) files.add(join(dirname(file), decoded(url.trim()) ?? url));
    }
  }
  return files;
}

/** Each file's path in the site. They keep their layout, in a folder that holds no page. */
const pathsOf = memoised((volume: Volume): Map<string, string> => {
  const { source, tree } = volume.manual;
  const ofTheme = themeFilesOf(source);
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
