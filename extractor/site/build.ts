import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Check } from '../checks/check.ts';
import { attachEvidence } from '../evidence/index.ts';
import type { OutputFile } from '../files/write.ts';
import { writeInventory } from '../link/inventory/write.ts';
import type { Manual } from '../link/manual.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Report } from '../verify/result.ts';
import { loadTypesetters } from '../writers/html/index.ts';
import { basePath, publicRoot } from './addresses.ts';
import { CrossLinks } from './cross-links.ts';
import { downloadsOf, extrasOf } from './pages/book.ts';
import { HOME_PATH, soleVolume } from './pages/home.ts';
import { viewsOf } from './pages/index.ts';
import { Pictures } from './pictures.ts';
import { pinnedRedirects, redirect, redirectsOf } from './redirects.ts';
import { scopesOf, searchFilesOf } from './search/files.ts';
import { SCOPES_FILE } from './search/format.ts';
import type { Download, Site } from './site.ts';
import { llmsText, sitemaps } from './site-maps.ts';
import type { PendingBuild } from './static-files.ts';
import { loadTheme } from './theme.ts';
import { arrangeVolumes, extraPath, pagePath, pinnedPath, type Volume } from './volumes.ts';

export interface SiteOptions {
  manuals: Manual[];
  checks?: Check[];
  report?: Report;
  /** The other editions at hand. Each list holds manuals that were linked together. */
  editions?: Manual[][];
  downloads?: Download[];
  /** Sentences for the home page, such as how to get a manual that is missing. */
  notices?: string[];
  outDir: string;
  /** The path at which the site will be served, or its whole address. */
  base?: string;
  diagnostics: Diagnostics;
  /** Called before any page is written, with a way to have one out of turn. */
  onDraft?: (page: PendingBuild['page']) => void;
}

function writerTo(outDir: string): (file: OutputFile) => void {
  return ({ path, content }) => {
    const file = join(outDir, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  };
}

function jsonFile([path, data]: [string, unknown]): OutputFile {
  return { path, content: JSON.stringify(data) };
}

async function assemble(options: SiteOptions, volumes: Volume[]): Promise<Site> {
  const { manuals, report, base, diagnostics, outDir, downloads = [], notices = [] } = options;
  const configured = (key: 'title' | 'url'): string | undefined =>
    manuals.map(({ source }) => source.config.site[key]).find(Boolean);
  const root = publicRoot(base, configured('url'));
  return {
    title: configured('title') ?? (manuals.length === 1 && manuals[0] ? manuals[0].title : 'Manuals'),
    base: basePath(base),
    publicRoot: root,
    defaults: volumes.filter(({ isDefault }) => isDefault),
    volumes,
    report,
    crossLinks: new CrossLinks(volumes),
    downloads,
    notices,
    pictures: new Pictures(writerTo(outDir), diagnostics),
    typesetters: await loadTypesetters(volumes.map(({ manual }) => manual)),
    diagnostics,
  };
}

/** A page at an address that names the edition is a redirect. The inventory is copied, as Sphinx follows none. */
function addressesOf(site: Site, volume: Volume): OutputFile[] {
  const { manual, folder } = volume;
  const anchors = redirectsOf(volume);
  const pages = [
    ...manual.pages.map((page) => pagePath(volume, page)),
    ...extrasOf(volume).map((extra) => extraPath(volume, extra)),
    ...anchors.map(({ path }) => path),
  ];
  const inventory = `${folder}/objects.inv`;
  const content = writeInventory(manual);
  return [
    ...anchors,
    ...pinnedRedirects(volume, pages),
    ...[inventory, pinnedPath(volume, inventory)].flatMap((path) => (path ? [{ path, content }] : [])),
    ...(soleVolume(site) === volume ? [redirect(HOME_PATH, pagePath(volume, 'index'), manual.title)] : []),
  ];
}

function filesBeside(site: Site, volume: Volume): OutputFile[] {
  return [
    ...[...searchFilesOf(volume, site.diagnostics)].map(jsonFile),
    ...addressesOf(site, volume),
    ...downloadsOf(site, volume).map(({ name, content }) => ({ path: extraPath(volume, name), content })),
  ];
}

async function writePages(site: Site, { outDir, onDraft }: SiteOptions): Promise<void> {
  const write = writerTo(outDir);
  const { render, files } = await loadTheme();
  const listed: string[] = [];
  const views = new Map(viewsOf(site));
  onDraft?.(async (path) => {
    const view = views.get(path)?.();
    return view && render(view);
  });
  for (const [path, makeView] of views) {
    const view = makeView();
    write({ path, content: await render(view) });
    if (view.frame.canonical) listed.push(path);
    // Lets signals and requests be heard.
    await setImmediate();
  }
  for (const volume of site.volumes) {
    filesBeside(site, volume).forEach(write);
    await setImmediate();
  }
  [
    ...files,
    jsonFile([SCOPES_FILE, scopesOf(site.defaults)]),
    ...sitemaps(site.publicRoot, listed),
    llmsText(site),
  ].forEach(write);
}

/** Writes the whole site into `outDir`. */
export async function buildSite(options: SiteOptions): Promise<void> {
  const { manuals, checks = [], report, editions = [] } = options;
  if (report) attachEvidence(manuals, checks, report, { withSentences: true });
  const volumes = arrangeVolumes(manuals, editions);
  await writePages(await assemble(options, volumes), options);
}
