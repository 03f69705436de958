import { readFileSync } from 'node:fs';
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
import type { SiteEmulator } from './emulator/index.ts';
import { downloadsOf, extrasOf } from './pages/book.ts';
import { HOME_PATH, soleVolume } from './pages/home.ts';
import { MISSING_PATH, viewsOf } from './pages/index.ts';
import { Pictures } from './pictures.ts';
import { projectFilesOf } from './project-files.ts';
import { pinnedRedirects, redirect, redirectsOf } from './redirects.ts';
import { scopesOf, searchFilesOf } from './search/files.ts';
import { SCOPES_FILE } from './search/format.ts';
import type { Download, Site } from './site.ts';
import { llmsText, sitemaps } from './site-maps.ts';
import { type MakeFile, SiteTable } from './table.ts';
import { loadTheme } from './theme.ts';
import { arrangeVolumes, extraPath, pagePath, pinnedPath, type Volume } from './volumes.ts';

interface SiteOptions {
  manuals: Manual[];
  checks?: Check[];
  report?: Report;
  /** The checks that are still to be run. */
  awaited?: ReadonlySet<Check>;
  /** The other editions at hand. Each list holds manuals that were linked together. */
  editions?: Manual[][];
  downloads?: Download[];
  /** Sentences for the home page, such as how to get a manual that is missing. */
  notices?: string[];
  emulator?: SiteEmulator;
  /** The path at which the site will be served, or its whole address. */
  base?: string;
  diagnostics: Diagnostics;
}

function jsonFile([path, data]: [string, unknown]): OutputFile {
  return { path, content: JSON.stringify(data) };
}

async function assemble(options: SiteOptions, volumes: Volume[], found: Map<string, MakeFile>): Promise<Site> {
  const { manuals, report, awaited = new Set(), base, diagnostics, downloads = [], notices = [] } = options;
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
    awaited,
    isChecked: Boolean(report?.results.length || awaited.size),
    downloads,
    notices,
    pictures: new Pictures(found, diagnostics),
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

function addFilesBeside(table: SiteTable, site: Site, volume: Volume): void {
  const folders = [`${volume.folder}/`, pinnedPath(volume, `${volume.folder}/`)];
  for (const { name, make } of downloadsOf(site, volume)) table.add(extraPath(volume, name), make);
  for (const [file, path] of projectFilesOf(volume)) table.add(path, () => readFileSync(file));
  table.addGroup(
    (path) => path.startsWith(`${volume.folder}/-/`) && path.endsWith('.json'),
    () => [...searchFilesOf(volume, site.diagnostics)].map(jsonFile),
  );
  table.addGroup(
    (path) => path === HOME_PATH || folders.some((folder) => folder && path.startsWith(folder)),
    () => addressesOf(site, volume),
  );
}

/**
 * Lists the site's files, and renders none. Tables that take each other's place share `found`, so that a page which is
 * open still gets its pictures.
 */
export async function openSite(options: SiteOptions, found = new Map<string, MakeFile>()): Promise<SiteTable> {
  const { manuals, checks = [], report, awaited, editions = [], emulator } = options;
  if (report) attachEvidence(manuals, checks, report, { withSentences: true, awaited });
  const site = await assemble(options, arrangeVolumes(manuals, editions), found);
  const { render, files } = await loadTheme();
  const table = new SiteTable(found);
  const views = new Map([...viewsOf(site), ...(emulator ? [emulator.about(site)] : [])]);
  for (const [path, makeView] of views) {
    table.add(path, async () => {
      const html = await render(makeView());
      return html + (emulator?.offer(path, html) ?? '');
    });
  }
  for (const { path, content } of [...files, ...(emulator?.files ?? [])]) table.add(path, () => content);
  for (const volume of site.volumes) addFilesBeside(table, site, volume);
  table.add(SCOPES_FILE, () => JSON.stringify(scopesOf(site.defaults)));
  table.addGroup(
    (path) => path.startsWith('llms'),
    () => [llmsText(site)],
  );
  const listed = [...views.keys()].filter((path) => path !== MISSING_PATH);
  table.addGroup(
    (path) => path.startsWith('sitemap'),
    () => sitemaps(site.publicRoot, listed),
  );
  return table;
}

/** Writes the whole site into `outDir`. Signals are heard between the files. */
export async function buildSite({ outDir, ...options }: SiteOptions & { outDir: string }): Promise<void> {
  await (await openSite(options)).writeTo(outDir, setImmediate);
}
