import type { Exemption } from '../checks/set-aside.ts';
import type { Manual } from '../link/manual.ts';
import type { CheckNode, SentenceNode } from '../tree/evidence-nodes.ts';
import { sentenceCoverage } from '../verify/coverage.ts';
import type { Result } from '../verify/result.ts';

const REASONS: Record<Exemption['reason'], string> = {
  'no-behaviour': 'It states no behaviour.',
  'building-or-licensing': 'It is about building or licensing.',
  'beyond-sandbox': 'It needs what no sandbox has.',
};

/** Gives each paragraph its sentences, and joins them to the checks that cite them. `checks` are by their ids. */
export function attachSentences(manual: Manual, results: readonly Result[], checks: Map<string, CheckNode>): void {
  manual.tree.allSentences = sentenceCoverage(manual, results).map(
    ({ sentence, status, exemption, results: citing }) => {
      const { paragraph, page, entry, start, end, text } = sentence;
      const citedBy = [...new Set(citing.flatMap(({ id }) => checks.get(id) ?? []))];
      const node: SentenceNode = {
        type: 'sentence',
        id: `sentence-${sentence.id}`,
        page: page.path,
        entry: entry && { name: entry.name, anchor: entry.anchor },
        start,
        end,
        text,
        status,
        reason: exemption && [REASONS[exemption.reason], exemption.note].filter(Boolean).join(' '),
        citedBy: citedBy.map((check) => ({ page: check.page, id: check.id })),
      };
      paragraph.sentences = [...(paragraph.sentences ?? []), node];
      for (const check of citedBy) check.cites = [...(check.cites ?? []), node];
      return node;
    },
  );
}
