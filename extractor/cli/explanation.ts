import type { Manual } from '../link/manual.ts';
import { type Explained, mayBeCommandLine } from '../site/explain/format.ts';
import { labelsOf } from '../site/explain/labels.ts';

export interface Explanation extends Omit<Explained, 'path'> {
  manual: string;
  /** In the manual's public copy, whose anchors are not ours. */
  url?: string;
}

/** The labels of a command line, from the first manual that describes a shell. */
export async function explanationOf(line: string, manuals: readonly Manual[]): Promise<Explanation[]> {
  const manual = manuals.find(({ source }) => source.config.shell);
  const labels = manual && mayBeCommandLine(line) && labelsOf(manual);
  if (!labels) return [];
  const { explain } = await import('../site/explain/explain.ts');
  const { url } = manual.source.config;
  return explain(line, labels).map(({ path, ...label }) => ({
    ...label,
    manual: manual.name,
    url: url && new URL(path, url.endsWith('/') ? url : `${url}/`).href,
  }));
}
