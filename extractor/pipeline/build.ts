import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { publish } from '../files/folder.ts';
import { writeAtomically } from '../files/write.ts';
import { link } from '../link/index.ts';
import type { Manual } from '../link/manual.ts';
import { openSite } from '../site/build.ts';
import type { SiteEmulator } from '../site/emulator/index.ts';
import type { SiteTable } from '../site/table.ts';
import type { ResolveOptions } from '../sources/resolve.ts';
import type { Source } from '../sources/source.ts';
import { Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import type { VerifySettings } from '../verify/index.ts';
import { shellVersion } from '../verify/index.ts';
import { DownloadWriter } from './downloads.ts';
import { findSources } from './load.ts';
import { isFitToWrite, readSource } from './read.ts';
import { beginContent, completeContent, type SiteContent } from './site-content.ts';

interface GatherOptions extends Omit<ResolveOptions, 'shellVersion'>, Omit<VerifySettings, 'diagnostics'> {
  /** Whether to run the checks. By default they are run. */
  verify?: boolean;
  /** Whether to add the other editions that are at hand. By default they are added. */
  editions?: boolean;
  /** Go on even if a manual has errors. */
  force?: boolean;
}

interface OutputPlace {
  out: string;
  /** The path, or the whole URL, at which the site will be. */
  base?: string;
}

export interface BuildSettings extends GatherOptions, OutputPlace {
  /** Whether to add a machine that runs the examples in the reader's browser. */
  emulator?: boolean;
}

/** Links the manuals, and tells whether each was read well enough to be published. */
export async function readForSite(
  sources: Source[],
  diagnostics: Diagnostics,
): Promise<{ manuals: Manual[]; isFit: boolean }> {
  const inputs = [];
  let isFit = true;
  for (const source of sources) {
    const own = new Diagnostics();
    inputs.push({ source, tree: await readSource(source, 'html', own) });
    for (const diagnostic of own.all) diagnostics.add(diagnostic);
    isFit &&= isFitToWrite(source.format, own.all);
  }
  return { manuals: link(inputs, diagnostics), isFit };
}

/** Writes the whole output beside `out`, and then puts it in place. */
export function publishContent(
  { files, report }: SiteContent,
  site: SiteTable,
  out: string,
  pause: () => Promise<unknown> = setImmediate,
): Promise<void> {
  return publish(out, async (staging) => {
    await site.writeTo(join(staging, 'site'), pause);
    const beside = [...(await files), { path: 'report.json', content: `${JSON.stringify(report, null, 2)}\n` }];
    writeAtomically(beside.map((file) => ({ ...file, path: join(staging, file.path) })));
  });
}

export function findForSite(specs: readonly string[], options: GatherOptions): Promise<Source[]> {
  return findSources(specs, { ...options, shellVersion: () => shellVersion(options.shells?.[0]) });
}

/** All that a site is made from, or nothing if a manual's errors stop the build. A failed check does not. */
export async function gatherSite(specs: readonly string[], options: GatherOptions): Promise<SiteContent | undefined> {
  const sources = await findForSite(specs, options);
  const threads = new AbortController();
  const completing = { ...options, signal: threads.signal };
  const writer = new DownloadWriter(sources, completing);
  writer.startEarly();
  try {
    const { manuals, isFit } = await readForSite(sources, options.diagnostics);
    if (!isFit && !options.force) {
      threads.abort();
      return undefined;
    }
    const content = beginContent(manuals, options);
    await completeContent(content, completing, writer);
    return content;
  } catch (error) {
    threads.abort();
    throw error;
  }
}

/** Where the image cannot be made, that is reported and the site does without. */
async function emulatorFor({ checks, report }: SiteContent, options: GatherOptions): Promise<SiteEmulator | undefined> {
  try {
    return await (await import('../site/emulator/index.ts')).siteEmulator(checks, report, options);
  } catch (error) {
    if (!(error instanceof TruemanError)) throw error;
    options.diagnostics.report('emulator-left-out', error.message);
    return undefined;
  }
}

export async function buildManuals(
  specs: readonly string[],
  settings: BuildSettings,
): Promise<SiteContent | undefined> {
  const { out, base, diagnostics } = settings;
  const content = await gatherSite(specs, settings);
  if (!content) return undefined;
  const emulator = settings.emulator ? await emulatorFor(content, settings) : undefined;
  await publishContent(content, await openSite({ ...content, base, diagnostics, emulator }), out);
  return content;
}
