import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../files/package-root.ts';
import { isFile } from '../files/paths.ts';
import type { OutputFile } from '../files/write.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import type { RenderView } from './view.ts';

interface Theme {
  render: RenderView;
  /** Style sheets, scripts and fonts, under names that change with their content. */
  files: OutputFile[];
  /** What `serve` adds to a page that may still change. It is no part of a site. */
  liveScript: OutputFile['content'];
}

/** Loads what scripts/build-theme.ts built from the Astro components in `site/`. */
export async function loadTheme(folder = packagePath('dist/theme')): Promise<Theme> {
  const [entry, client] = [join(folder, 'server/entry.mjs'), join(folder, 'client')];
  if (!isFile(entry)) throw new TruemanError('site-failed', `the site's theme is not in ${folder}; run npm run bundle`);
  const { render, liveScript } = await import(/* @vite-ignore */ pathToFileURL(entry).href);
  const paths = readdirSync(client, { recursive: true, encoding: 'utf8' }).filter((path) => isFile(join(client, path)));
  const read = (path: string): OutputFile => ({ path, content: readFileSync(join(client, path)) });
  return { render, files: paths.filter((path) => path !== liveScript).map(read), liveScript: read(liveScript).content };
}
