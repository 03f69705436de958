import type { ClaimRule } from '../../config/claims.ts';
import { arrivalOf } from '../../editions/table.ts';
import type { Manual, Page } from '../../link/manual.ts';
import { type Sentence, sentencesOf } from '../../link/sentences/index.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import { Groups } from '../../tree/groups.ts';
import type { TreeNode } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import type { Check } from '../check.ts';
import type { Citation } from '../citations.ts';
import { controlOf } from './control.ts';
import { deriveStatements, fill, type Statement } from './derive.ts';
import { sentenceOf, topicsOf } from './entry-text.ts';
import { type LoadedClaims, loadClaims } from './load.ts';
import type { Probe, ProbeTask } from './task.ts';

type Claim = Check & { task: ProbeTask };

function probeOf(rule: ClaimRule, { topic, text, values }: Statement, lists: LoadedClaims['lists']): Probe {
  const name = values.get('name') ?? topic.name;
  if (rule.check === 'brackets') return { kind: rule.check, name, text };
  // The case of a C name matters, whatever style it is set in.
  if (rule.check)
    return { kind: rule.check, name, text: topic.head ? lineOf(topic.head).replaceAll('…', '...') : name };
  const comparison = { expect: rule.expect && fill(rule.expect, values), compare: rule.compare };
  const list = rule.list === undefined ? undefined : lists.get(rule.list)?.list;
  if (rule.list !== undefined && list) return { kind: 'list', listName: rule.list, list, name, ...comparison };
  return { kind: 'run', script: rule.run ?? '', values: [...values], ...comparison };
}

function checkOf(ruleName: string, rule: ClaimRule, statement: Statement, manual: Manual, page?: Page): Check {
  const { topic, detail, node, values } = statement;
  const position = node?.position ?? topic.position;
  return {
    id: [manual.name, 'claim', ruleName, topic.name, ...(detail ? [detail] : [])].join('/'),
    manual: manual.name,
    kind: 'claim',
    evidence: rule.evidence,
    title: fill(rule.says, values),
    entry: topic.entry,
    page,
    anchor: topic.entry?.anchor,
    file: position?.file ?? manual.source.path,
    line: position?.start.line ?? 1,
  };
}

/** The edition from which an entry with no date is known. Without a table of editions, that is only this one. */
function undatedSince(manual: Manual): string | undefined {
  const hasDates = manual.entries.some((entry) => arrivalOf(manual, entry));
  return (hasDates && manual.source.config.upstream?.editions[0]?.edition) || manual.edition;
}

/** What the manual's entries say, by the rules of its `claims.yaml`, and the sentences that it lists as read. */
export function collectClaims(manual: Manual, diagnostics: Diagnostics): { claims: Claim[]; read: Citation[] } {
  const loaded = loadClaims(manual, diagnostics);
  if (!loaded) return { claims: [], read: [] };
  const { setting, lists, rules, read } = loaded;
  const inParagraph = Groups.of<TreeNode | undefined, Sentence>(sentencesOf(manual).values(), (each) => each.paragraph);
  const pages = new Map(manual.pages.map((page) => [page.path, page]));
  const topics = topicsOf(manual);
  const ids = new Set<string>();
  // A shell could give any version, so being older than all editions excuses it from nothing.
  const oldest = setting.shell === undefined ? undatedSince(manual) : undefined;
  const claims = [...rules].flatMap(([batch, { rule, place }]) => {
    const statements = deriveStatements(rule, topics);
    // Rules for a manual with editions also serve editions that say nothing of the kind.
    if (statements.length === 0 && !manual.source.config.upstream) {
      diagnostics.report('claim-rule-unused', `claims.${batch} finds nothing in the manual`, place);
    }
    return statements.map((statement): Claim => {
      const check = checkOf(batch, rule, statement, manual, pages.get(statement.topic.page));
      const id = ids.has(check.id) ? `${check.id}/${statement.topic.kind}` : check.id;
      ids.add(id);
      const probe = probeOf(rule, statement, lists);
      const madeUp = controlOf(rule, statement, setting.prelude);
      const control = madeUp && probeOf(rule, madeUp, lists);
      const since = arrivalOf(manual, statement.topic)?.edition ?? oldest;
      const sentences = statement.found.flatMap((each) => sentenceOf(each, inParagraph.at(each.passage.node)) ?? []);
      return {
        ...check,
        id,
        sentences,
        task: { type: 'probe', batch, setting, stable: rule.stable, since, probe, control },
      };
    });
  });
  return { claims, read };
}
