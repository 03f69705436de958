import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { publish } from '../files/folder.ts';
import { writeAtomically } from '../files/write.ts';
import { link } from '../link/index.ts';
import type { Manual } from '../link/manual.ts';
import { buildSite, type SiteOptions } from '../site/index.ts';
import type { Source } from '../sources/source.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { highlightAhead } from '../writers/html/highlight-ahead.ts';
import { isFitToWrite } from './fit.ts';
import { readSource } from './read.ts';
import { checkManuals, completeContent, findSources, type GatherOptions, type SiteContent } from './site-content.ts';

export interface BuildOptions extends GatherOptions {
  out: string;
  /** The path, or the whole URL, at which the site will be. */
  base?: string;
  /** Write even if a manual has errors. */
  force?: boolean;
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

export function publishContent(
  content: SiteContent,
  options: BuildOptions,
  shortcuts?: Pick<SiteOptions, 'searchIndexFrom' | 'onDraft'>,
): Promise<void> {
  const { out, base = '/', diagnostics } = options;
  return publish(out, async (staging) => {
    const outDir = join(staging, 'site');
    mkdirSync(outDir);
    await buildSite({ ...content, outDir, base, diagnostics, ...shortcuts });
    const report = { path: 'report.json', content: `${JSON.stringify(content.report, null, 2)}\n` };
    writeAtomically([...content.files, report].map((file) => ({ ...file, path: join(staging, file.path) })));
  });
}

/** Returns what was published, or nothing if a manual's errors stopped it. A failed check does not. */
export async function buildManuals(specs: readonly string[], options: BuildOptions): Promise<SiteContent | undefined> {
  const sources = await findSources(specs, options);
  const { manuals, isFit } = await readForSite(sources, options.diagnostics);
  if (!isFit && !options.force) return undefined;
  const [, content] = await Promise.all([
    highlightAhead(manuals),
    checkManuals(manuals, options).then((checked) => completeContent(checked, options)),
  ]);
  await publishContent(content, options);
  return content;
}
