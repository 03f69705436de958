import type { RunnableCheck } from '../checks/check.ts';
import { collectChecks } from '../checks/index.ts';
import type { Manual } from '../link/manual.ts';
import { editionsAtHand, type ResolveOptions, resolveSources } from '../sources/resolve.ts';
import type { Source } from '../sources/source.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { shellVersion, type VerifyOptions, verify } from '../verify/index.ts';
import type { Report } from '../verify/result.ts';
import { type Downloads, writeDownloads } from './downloads.ts';
import { linkSources, withDistinctNames } from './load.ts';

export interface GatherOptions extends Omit<ResolveOptions, 'shellVersion'>, Omit<VerifyOptions, 'diagnostics'> {
  /** Whether to run the checks. By default they are run. */
  verify?: boolean;
  /** Whether to add the other editions that are at hand. By default they are added. */
  editions?: boolean;
}

export interface CheckedManuals {
  manuals: Manual[];
  checks: RunnableCheck[];
  report: Report;
}

export interface SiteContent extends CheckedManuals, Downloads {
  /** The other editions, each group linked together as one release has them. */
  editions: Manual[][];
  /** For the home page: the manuals that were left out, and how to get them. */
  notices: string[];
}

export async function findSources(specs: readonly string[], options: GatherOptions): Promise<Source[]> {
  const version = (): Promise<string | undefined> => shellVersion(options.shells?.[0]);
  return withDistinctNames(await resolveSources(specs, { ...options, shellVersion: version }));
}

export async function checkManuals(manuals: Manual[], options: GatherOptions): Promise<CheckedManuals> {
  const checks = collectChecks(manuals, options);
  const report: Report = options.verify === false ? { schemaVersion: 1, results: [] } : await verify(checks, options);
  return { manuals, checks, report };
}

/** What is wrong in an edition that nobody asked for is not reported. */
async function otherEditions(manuals: Manual[], options: GatherOptions): Promise<Manual[][]> {
  const diagnostics = new Diagnostics();
  const releases = new Map<string, Source[]>();
  for (const { source, name } of manuals) {
    for (const other of await editionsAtHand(source, { ...options, diagnostics })) {
      if (other.name !== name || other.edition === source.edition) continue;
      const release = other.config.upstream?.editions.find(({ edition }) => edition === other.edition)?.release ?? name;
      releases.set(release, [...(releases.get(release) ?? []), { ...other, use: source.use }]);
    }
  }
  const groups: Manual[][] = [];
  for (const sources of releases.values()) groups.push(await linkSources(sources, diagnostics));
  return groups;
}

export async function completeContent(checked: CheckedManuals, options: GatherOptions): Promise<SiteContent> {
  const editions = options.editions === false ? [] : await otherEditions(checked.manuals, options);
  const isIncomplete = options.diagnostics.all.some(({ code, file }) => code === 'source-left-out' && !file);
  const notices = isIncomplete
    ? ['Some manuals could not be found. Run "trueman fetch" with a network to get them.']
    : [];
  return { ...checked, ...(await writeDownloads(checked, options)), editions, notices };
}

/** All that a site is made from. */
export async function gatherSite(specs: readonly string[], options: GatherOptions): Promise<SiteContent> {
  const manuals = await linkSources(await findSources(specs, options), options.diagnostics);
  return completeContent(await checkManuals(manuals, options), options);
}
