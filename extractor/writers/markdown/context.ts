import type { Manual } from '../../link/manual.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { Fragments } from './addresses.ts';

export interface MarkdownContext {
  manual: Manual;
  addresses: Fragments;
  diagnostics: Diagnostics;
  /** Whether to write GitHub's `[!NOTE]`, which mdast has no node for. */
  hasAlerts: boolean;
  /** Each footnote's label in the output, by its identifier. */
  footnotes: Map<string, string>;
  /** The path of the page being written. */
  page: string;
  /** What the page's headings are moved down by, to stand under its parent's. */
  depthShift: number;
}

export function footnoteLabel(identifier: string, { footnotes }: MarkdownContext): string {
  const label = footnotes.get(identifier) ?? String(footnotes.size + 1);
  footnotes.set(identifier, label);
  return label;
}
