import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { publish } from '../files/folder.ts';
import { writeAtomically } from '../files/write.ts';
import { link } from '../link/index.ts';
import type { Manual } from '../link/manual.ts';
import { buildSite, type SiteOptions } from '../site/build.ts';
import type { ResolveOptions } from '../sources/resolve.ts';
import type { Source } from '../sources/source.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import type { VerifySettings } from '../verify/index.ts';
import { shellVersion } from '../verify/index.ts';
import { highlightAhead } from '../writers/html/highlight-ahead.ts';
import { findSources } from './load.ts';
import { isFitToWrite, readSource } from './read.ts';
import { checkManuals, completeContent, otherEditions, type SiteContent } from './site-content.ts';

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

export interface BuildSettings extends GatherOptions, OutputPlace {}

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

export function publishContent(
  content: SiteContent,
  { out, base = '/' }: OutputPlace,
  diagnostics: Diagnostics,
  shortcuts?: Pick<SiteOptions, 'onDraft'>,
): Promise<void> {
  return publish(out, async (staging) => {
    const outDir = join(staging, 'site');
    mkdirSync(outDir);
    await buildSite({ ...content, outDir, base, diagnostics, ...shortcuts });
    const report = { path: 'report.json', content: `${JSON.stringify(content.report, null, 2)}\n` };
    writeAtomically([...content.files, report].map((file) => ({ ...file, path: join(staging, file.path) })));
  });
}

/** All that a site is made from, or nothing if a manual's errors stop the build. A failed check does not. */
export async function gatherSite(
  specs: readonly string[],
  { env, log, use, diagnostics, verify = true, editions = true, force, ...verifying }: GatherOptions,
): Promise<SiteContent | undefined> {
  const { cwd, shells } = verifying;
  const finding = { cwd, env, log, use, diagnostics, shellVersion: () => shellVersion(shells?.[0]) };
  const sources = await findSources(specs, finding);
  const { manuals, isFit } = await readForSite(sources, diagnostics);
  if (!isFit && !force) return undefined;
  const complete = async (): Promise<SiteContent> => {
    const checked = await checkManuals(manuals, diagnostics, verify ? verifying : undefined);
    return completeContent(checked, editions ? await otherEditions(manuals, cwd, env) : [], diagnostics, env);
  };
  return (await Promise.all([highlightAhead(manuals), complete()]))[1];
}

export async function buildManuals(
  specs: readonly string[],
  { out, base, ...gathering }: BuildSettings,
): Promise<SiteContent | undefined> {
  const content = await gatherSite(specs, gathering);
  if (content) await publishContent(content, { out, base }, gathering.diagnostics);
  return content;
}
