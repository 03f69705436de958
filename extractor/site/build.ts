import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { Check } from '../checks/check.ts';
import { attachEvidence } from '../evidence/index.ts';
import type { OutputFile } from '../files/write.ts';
import { writeInventory } from '../link/inventory/write.ts';
import type { Manual } from '../link/manual.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Report } from '../verify/result.ts';
import { languageTag, loadTypesetters } from '../writers/html/index.ts';
import { basePath, publicRoot } from './addresses.ts';
import { CrossLinks } from './cross-links.ts';
import { downloadsOf, extrasOf } from './pages/book.ts';
import { HOME_PATH, soleVolume } from './pages/home.ts';
import { viewsOf } from './pages/index.ts';
import { Pictures } from './pictures.ts';
import { pinnedRedirects, redirect, redirectsOf } from './redirects.ts';
import { TEXT_INDEX_FOLDER } from './search/format.ts';
import { namesFile, scopesFile } from './search/names.ts';
import { textIndexFiles } from './search/text-index.ts';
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
  /** An earlier build, whose index of words is copied: quicker than making one, but out of date. */
  searchIndexFrom?: string;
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

async function writeTextIndex(volumes: Volume[], outDir: string): Promise<void> {
  const [first] = volumes;
  if (first) (await textIndexFiles(volumes, languageTag(first.manual))).forEach(writerTo(outDir));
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
    namesFile(volume),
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
    // Lets Pagefind be fed, and signals and requests be heard.
    await setImmediate();
  }
  for (const volume of site.volumes) filesBeside(site, volume).forEach(write);
  [...files, scopesFile(site.defaults), ...sitemaps(site.publicRoot, listed), llmsText(site)].forEach(write);
}

/** Writes the whole site into `outDir`. */
export async function buildSite(options: SiteOptions): Promise<void> {
  const { manuals, checks = [], report, editions = [], outDir, searchIndexFrom } = options;
  if (report) attachEvidence(manuals, checks, report, { withSentences: true });
  const volumes = arrangeVolumes(manuals, editions);
  const earlierIndex = searchIndexFrom && join(searchIndexFrom, TEXT_INDEX_FOLDER);
  const isIndexKept = earlierIndex && existsSync(earlierIndex);
  if (isIndexKept) cpSync(earlierIndex, join(outDir, TEXT_INDEX_FOLDER), { recursive: true });
  // Both must have stopped writing before a failure of either is passed on.
  const outcomes = await Promise.allSettled([
    isIndexKept || writeTextIndex(volumes, outDir),
    assemble(options, volumes).then((site) => writePages(site, options)),
  ]);
  for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
}
