import { basename, join, resolve, sep } from 'node:path';
import { asWriteFailure, makeFolder } from '../files/write.ts';
import { configFileIn } from '../sources/project.ts';
import type { Source } from '../sources/source.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { watchFolder } from './watch-folders.ts';

/** An editor may save in several steps. */
const SETTLE_MS = 20;
const NEVER_A_SOURCE = /^(node_modules|\..+|#.*#|.*~|.*\.(swp|tmp|log))$/;

interface WatchOptions {
  sources: Source[];
  /** Whether they are the project's manuals, which no argument named. */
  areImplied: boolean;
  out: string;
  rebuild(): Promise<void>;
  onFailure(error: unknown): void;
}

/** With no arguments, the bundled manuals would be fetched and served in place of a project's that are away. */
function requireConfigs(sources: readonly Source[]): void {
  const away = sources.map(({ configFolder }) => configFolder).find((folder) => folder && !configFileIn(folder));
  if (away) throw new TruemanError('source-unknown', `${away} has no manual.yaml; waiting for it to come back`);
}

function watchedFolders(sources: readonly Source[]): string[] {
  const folders = sources.flatMap((source) => {
    const isFixedCopy = ['installed', 'package'].includes(source.origin.kind);
    return [...(isFixedCopy ? [] : source.folders), ...(source.configFolder ? [source.configFolder] : [])];
  });
  return [...new Set(folders)];
}

export async function watchSources({ sources, areImplied, out, rebuild, onFailure }: WatchOptions): Promise<void> {
  try {
    // Made later, it would be taken for a change.
    makeFolder(out);
  } catch (error) {
    throw asWriteFailure(error, out);
  }
  const folders = watchedFolders(sources);
  const outputs = ['site', 'man', 'info', 'report.json'].map((name) => join(resolve(out), name) + sep);
  const ignored = (path: string): boolean =>
    !folders.includes(path) &&
    (NEVER_A_SOURCE.test(basename(path)) || outputs.some((output) => (path + sep).startsWith(output)));
  const onSettled = async (): Promise<void> => {
    if (areImplied) requireConfigs(sources);
    await rebuild();
  };
  let timer: NodeJS.Timeout | undefined;
  const onChange = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => onSettled().catch(onFailure), SETTLE_MS);
  };
  await Promise.all(folders.map((folder) => watchFolder(folder, ignored, onChange)));
}
