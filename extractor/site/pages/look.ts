import { relative, sep } from 'node:path';
import { fileOf } from '../../link/local-links.ts';
import type { Page } from '../../link/manual.ts';
import { type FileKey, settingFile } from '../../sources/site-settings.ts';
import { memoised } from '../../tree/memoised.ts';
import { encodePath } from '../../writers/html/urls.ts';
import { accentStyle } from '../accent.ts';
import { projectFilesOf } from '../project-files.ts';
import type { Site } from '../site.ts';
import type { Look } from '../view.ts';
import type { Volume } from '../volumes.ts';

const ownLook = memoised((volume: Volume): Look => {
  const { source } = volume.manual;
  const { accent } = source.config.site;
  const address = (key: FileKey): string | undefined => {
    const file = settingFile(source, key);
    const path = file && projectFilesOf(volume).get(file);
    return path && encodePath(path);
  };
  const logo = address('logo');
  return {
    logo,
    favicon: address('favicon') ?? logo,
    stylesheet: address('stylesheet'),
    style: accent && accentStyle(accent),
  };
});

/** Each setting is the manual's own, or else that of the first manual that has it. */
export function lookOf(site: Site, volume?: Volume): Look {
  const looks = [...(volume ? [volume] : []), ...site.defaults].map(ownLook);
  const first = (key: keyof Look): string | undefined => looks.find((look) => look[key])?.[key];
  return { logo: first('logo'), favicon: first('favicon'), stylesheet: first('stylesheet'), style: first('style') };
}

/** Where the page's source is edited. An earlier edition cannot be. */
export function editHref({ manual, isDefault }: Volume, page: Page): string | undefined {
  const { config, configFolder } = manual.source;
  const file = fileOf(manual, page);
  if (!config.site.edit || !configFolder || !file || !isDefault) return undefined;
  const path = encodePath(relative(configFolder, file).replaceAll(sep, '/'));
  const template = config.site.edit.includes('{path}') ? config.site.edit : config.site.edit.replace(/\/?$/, '/{path}');
  return new URL(template.replace('{path}', () => path)).href;
}
