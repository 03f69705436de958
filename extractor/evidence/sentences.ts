import type { Check } from '../checks/check.ts';
import type { Exemption } from '../checks/set-aside.ts';
import type { Manual } from '../link/manual.ts';
import { type CheckNode, having, type SentenceNode } from '../tree/evidence-nodes.ts';
import { Groups } from '../tree/groups.ts';
import { sentenceCoverage } from '../verify/coverage.ts';
import type { Result } from '../verify/result.ts';

const REASONS: Record<Exemption['reason'], string> = {
  'no-behaviour': 'It states no behaviour.',
  'building-or-licensing': 'It is about building or licensing.',
  'beyond-sandbox': 'It needs what no sandbox has.',
};

/** Gives each paragraph its sentences, and joins them to the checks that cite them. `nodes` are by their checks' ids. */
export function attachSentences(
  manual: Manual,
  checks: readonly Check[],
  results: readonly Result[],
  nodes: ReadonlyMap<string, CheckNode>,
): void {
  const citing = new Groups<string, CheckNode>();
  for (const { id, sentences = [] } of checks) {
    const node = nodes.get(id);
    if (node?.verdicts.length) for (const sentence of sentences) citing.add(sentence.id, node);
  }
  manual.tree.allSentences = sentenceCoverage(manual, results).map(({ sentence, status, exemption }) => {
    const { paragraph, page, entry, start, end, text } = sentence;
    const citedBy = [...new Set(citing.at(sentence.id))];
    const isRefuted = status === 'failed' || status === 'erratum';
    const isPending = !isRefuted && citedBy.some((check) => having(check, 'pending').length > 0);
    const node: SentenceNode = {
      type: 'sentence',
      id: `sentence-${sentence.id}`,
      page: page.path,
      entry: entry && { name: entry.name, anchor: entry.anchor },
      start,
      end,
      text,
      status: isPending ? 'pending' : status,
      reason: exemption && [REASONS[exemption.reason], exemption.note].filter(Boolean).join(' '),
      citedBy: citedBy.map((check) => ({ page: check.page, id: check.id })),
    };
    paragraph.sentences = [...(paragraph.sentences ?? []), node];
    for (const check of citedBy) check.cites = [...(check.cites ?? []), node];
    return node;
  });
}
