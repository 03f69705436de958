import { readFileSync } from 'node:fs';
import { dirname, extname, join, relative, resolve } from 'node:path';
import { parseYaml } from '../config/load.ts';
import { isFile } from '../files/paths.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Place } from '../tree/position.ts';
import { whyNotPublished } from './manual-files.ts';
import type { Source } from './source.ts';

const FILE_KEYS = ['logo', 'favicon', 'stylesheet'] as const;
export type FileKey = (typeof FILE_KEYS)[number];

/** A relative address in a style sheet. */
const STYLE_ADDRESS = /(?:url\(\s*["']?|@import\s*["'])(?![\s"'/]|[a-z][a-z\d+.-]*:)([^"')?#]+)/gi;

/** Finds where a key under `site` is written. */
export function placeOfSetting(
  { configFile, path }: Pick<Source, 'configFile' | 'path'>,
  diagnostics: Diagnostics,
): (keys: PropertyKey[]) => Place {
  const yaml = configFile === undefined ? undefined : parseYaml(configFile, diagnostics);
  return (keys) => yaml?.placeOf(['site', ...keys]) ?? { file: path };
}

export function settingFile({ config, configFolder = '' }: Source, key: FileKey): string | undefined {
  const name = config.site[key];
  return name && resolve(configFolder, name);
}

function filesNamedIn(styleSheet: string): string[] {
  const text = readFileSync(styleSheet, 'utf8').replace(/\/\*.*?\*\/|(["'])data:.*?\1/gs, '');
  return [...text.matchAll(STYLE_ADDRESS)].map(([, url = '']) =>
    join(dirname(styleSheet), url.trim().replaceAll('%20', ' ')),
  );
}

/** The logo, favicon and style sheet, and the files that the style sheet needs. Those that cannot be had are reported. */
export function themeFilesOf(source: Source, diagnostics: Diagnostics): string[] {
  return FILE_KEYS.flatMap((key) => {
    const files = new Set([settingFile(source, key) ?? []].flat());
    const usable: string[] = [];
    for (const file of files) {
      const reason = isFile(file) ? whyNotPublished(file, source.folders) : 'does not exist';
      if (reason) {
        const message = `site.${key}: ${relative(source.configFolder ?? '', file)} ${reason}`;
        diagnostics.report('file-not-published', message, placeOfSetting(source, diagnostics)([key]));
        continue;
      }
      usable.push(file);
      if (extname(file) === '.css') for (const needed of filesNamedIn(file)) files.add(needed);
    }
    return usable;
  });
}

/** Reports the settings of `site` that will have no effect. */
export function checkSiteSettings(source: Source, diagnostics: Diagnostics): void {
  themeFilesOf(source, diagnostics);
  if (!source.config.site.nav || source.documents) return;
  const message = 'site.nav orders the files of a folder, and this manual is one file';
  diagnostics.report('nav-unused', message, placeOfSetting(source, diagnostics)(['nav']));
}
