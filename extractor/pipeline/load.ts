import { type LinkInput, link } from '../link/index.ts';
import type { Manual } from '../link/manual.ts';
import { UniqueNames } from '../link/names.ts';
import { type ResolveOptions, resolveSources } from '../sources/resolve.ts';
import type { Source } from '../sources/source.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { readSource } from './read.ts';

/** A name is a folder of the site, so the second `README` or edition of `bash` needs one of its own. */
function withDistinctNames(sources: Source[]): Source[] {
  const names = new UniqueNames();
  for (const { name } of sources) names.reserve(name);
  return sources.map((source, index) => {
    const { name, edition } = source;
    if (sources.findIndex((other) => other.name === name) === index) return source;
    return { ...source, name: names.take(edition ? `${name}-${edition}` : name) };
  });
}

/** The sources that SOURCE arguments name, each under a name of its own. */
export async function findSources(specs: readonly string[], options: ResolveOptions): Promise<Source[]> {
  return withDistinctNames(await resolveSources(specs, options));
}

export async function readSources(sources: Source[], diagnostics: Diagnostics, target = 'html'): Promise<LinkInput[]> {
  const inputs: LinkInput[] = [];
  for (const source of sources) inputs.push({ source, tree: await readSource(source, target, diagnostics) });
  return inputs;
}

export async function linkSources(sources: Source[], diagnostics: Diagnostics, target = 'html'): Promise<Manual[]> {
  return link(await readSources(sources, diagnostics, target), diagnostics);
}

/** Finds, reads and links the manuals that SOURCE arguments name. */
export async function loadManuals(specs: readonly string[], options: ResolveOptions): Promise<Manual[]> {
  return linkSources(await findSources(specs, options), options.diagnostics);
}
