import { setImmediate } from 'node:timers/promises';
import type { Check, RunnableCheck } from '../checks/check.ts';
import { type LinkInput, link } from '../link/index.ts';
import type { Manual } from '../link/manual.ts';
import { editionsAtHand } from '../sources/resolve.ts';
import type { Source } from '../sources/source.ts';
import { Diagnostics } from '../tree/diagnostics.ts';
import { Groups } from '../tree/groups.ts';
import { type VerifySettings, verify } from '../verify/index.ts';
import type { Report } from '../verify/result.ts';
import { highlightAhead } from '../writers/html/highlight-ahead.ts';
import { collectChecks } from './checks.ts';
import { type Downloads, DownloadWriter } from './downloads.ts';
import { readSources } from './load.ts';

/** All that a site is made from. It begins with the manuals and their checks, and `completeContent` fills in the rest. */
export interface SiteContent extends Downloads {
  manuals: Manual[];
  checks: RunnableCheck[];
  /** The checks that are still to be run, on one shell or more. */
  awaited: Set<Check>;
  report: Report;
  /** The other editions, each group linked together as one release has them. */
  editions: Manual[][];
  /** For the home page: the manuals that were left out, and how to get them. */
  notices: string[];
}

export interface Completing extends VerifySettings {
  diagnostics: Diagnostics;
  env?: NodeJS.ProcessEnv;
  /** Whether to run the checks. By default they are run. */
  verify?: boolean;
  /** Whether to add the other editions that are at hand. By default they are added. */
  editions?: boolean;
  /** Awaited between pieces of work, to let other work in. */
  pause?: () => Promise<unknown>;
  onFilled?: (part: 'report' | 'editions' | 'downloads') => unknown;
}

export function beginContent(
  manuals: Manual[],
  { diagnostics, verify = true }: Completing,
  checks = collectChecks(manuals, { diagnostics }),
): SiteContent {
  const isIncomplete = diagnostics.all.some(({ code, file }) => code === 'source-left-out' && !file);
  return {
    manuals,
    checks,
    awaited: new Set(verify ? checks : []),
    report: { schemaVersion: 1, results: [] },
    editions: [],
    files: Promise.resolve([]),
    downloads: [],
    notices: isIncomplete ? ['Some manuals could not be found. Run "trueman fetch" with a network to get them.'] : [],
  };
}

/** What is wrong in an edition that nobody asked for is not reported. */
async function otherEditions(manuals: Manual[], { cwd, env, pause = setImmediate }: Completing): Promise<Manual[][]> {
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
  for (const sources of releases.values()) {
    const inputs: LinkInput[] = [];
    for (const source of sources) {
      inputs.push(...(await readSources([source], diagnostics)));
      await pause();
    }
    groups.push(link(inputs, diagnostics));
    await pause();
  }
  return groups;
}

/** Runs the checks, reads the other editions, and writes the man pages and Info files, in that order. */
export async function completeContent(
  content: SiteContent,
  options: Completing,
  writer?: DownloadWriter,
): Promise<void> {
  const { manuals, checks, report } = content;
  highlightAhead(manuals, options.signal);
  if (options.verify !== false) Object.assign(report, await verify(checks, options));
  content.awaited.clear();
  await options.onFilled?.('report');
  if (options.editions !== false) content.editions = await otherEditions(manuals, options);
  await options.onFilled?.('editions');
  const sources = manuals.map(({ source }) => source);
  Object.assign(content, await (writer ?? new DownloadWriter(sources, options)).write(manuals, checks, report));
  await options.onFilled?.('downloads');
}
