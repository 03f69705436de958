import type { RunnableCheck } from '../checks/check.ts';
import type { Manual } from '../link/manual.ts';
import { editionsAtHand } from '../sources/resolve.ts';
import type { Source } from '../sources/source.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { Groups } from '../tree/groups.ts';
import { type VerifySettings, verify } from '../verify/index.ts';
import type { Report } from '../verify/result.ts';
import { collectChecks } from './checks.ts';
import { type Downloads, writeDownloads } from './downloads.ts';
import { linkSources } from './load.ts';

interface CheckedManuals {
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

/** Without `verifying`, the checks are collected and not run. */
export async function checkManuals(
  manuals: Manual[],
  diagnostics: Diagnostics,
  verifying?: VerifySettings,
): Promise<CheckedManuals> {
  const checks = collectChecks(manuals, { diagnostics });
  const report: Report = verifying
    ? await verify(checks, { ...verifying, diagnostics })
    : { schemaVersion: 1, results: [] };
  return { manuals, checks, report };
}

/** What is wrong in an edition that nobody asked for is not reported. */
export async function otherEditions(manuals: Manual[], cwd?: string, env?: NodeJS.ProcessEnv): Promise<Manual[][]> {
  const diagnostics = new Diagnostics();
  const releases = new Groups<string, Source>();
  for (const { source, name } of manuals) {
    for (const other of await editionsAtHand(source, { cwd, env, diagnostics })) {
      if (other.name !== name || other.edition === source.edition) continue;
      const release = other.config.upstream?.editions.find(({ edition }) => edition === other.edition)?.release ?? name;
      releases.add(release, { ...other, use: source.use });
    }
  }
  const groups: Manual[][] = [];
  for (const sources of releases.values()) groups.push(await linkSources(sources, diagnostics));
  return groups;
}

export async function completeContent(
  { manuals, checks, report }: CheckedManuals,
  editions: Manual[][],
  diagnostics: Diagnostics,
  env?: NodeJS.ProcessEnv,
): Promise<SiteContent> {
  const isIncomplete = diagnostics.all.some(({ code, file }) => code === 'source-left-out' && !file);
  const notices = isIncomplete
    ? ['Some manuals could not be found. Run "trueman fetch" with a network to get them.']
    : [];
  const downloads = await writeDownloads(manuals, checks, report, { diagnostics, env });
  return { manuals, checks, report, ...downloads, editions, notices };
}
