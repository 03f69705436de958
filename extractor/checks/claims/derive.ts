import type { ClaimRule } from '../../config/claims.ts';
import type { TreeNode } from '../../tree/nodes.ts';
import { type ClaimTopic, type Found, passagesOf } from './entry-text.ts';

/** One thing that a manual says, as a rule has found it. */
export interface Statement {
  topic: ClaimTopic;
  /** What tells it from the topic's other statements under the same rule. */
  detail?: string;
  /** The passage that it was found in. */
  text: string;
  node?: TreeNode;
  values: Map<string, string>;
  /** Where in the prose the rule's `match` or `when` found it. */
  found: Found[];
}

/** After a dollar sign the braces are the shell's. */
const PLACEHOLDER = /(?<!\$)\{([a-z_]\w*)\}/gi;

export function fill(template: string, values: ReadonlyMap<string, string>): string {
  return template.replace(PLACEHOLDER, (whole, name: string) => values.get(name) ?? whole);
}

export function placeholdersOf(template: string): string[] {
  return [...template.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
}

function groupsOf(source: string): string[] {
  // The empty alternative always matches, and a match lists every group.
  return Object.keys(new RegExp(`${source}|`).exec('')?.groups ?? {});
}

export function valueNamesOf(rule: ClaimRule): string[] {
  return [...new Set(['name', 'parent', ...(rule.match ?? []).flatMap(groupsOf)])];
}

function isSelected({ kind, name }: ClaimTopic, selector: string): boolean {
  return selector === kind || selector === `${kind}:${name}`;
}

function mentions(topic: ClaimTopic, patterns: string[] = []): Found[] {
  return (patterns.length > 0 ? passagesOf(topic, 'text') : []).flatMap((passage) =>
    patterns.flatMap((source) => {
      const match = new RegExp(source).exec(passage.text);
      return match ? [{ passage, match }] : [];
    }),
  );
}

function applies(rule: ClaimRule, topic: ClaimTopic): boolean {
  if (!rule.entries.some((selector) => isSelected(topic, selector)) || rule.except.includes(topic.name)) return false;
  if (rule.named !== undefined && !new RegExp(rule.named).test(topic.name)) return false;
  return (!rule.when || mentions(topic, rule.when).length > 0) && mentions(topic, rule.unless).length === 0;
}

function statementsOf(rule: ClaimRule, topic: ClaimTopic): Statement[] {
  const blank = valueNamesOf(rule).map((name): [string, string] => [name, '']);
  const byDetail = new Map<string, Statement>();
  for (const passage of passagesOf(topic, rule.from)) {
    const { text, node } = passage;
    for (const match of (rule.match ?? ['^']).flatMap((source) => [...text.matchAll(new RegExp(source, 'g'))])) {
      const groups = Object.entries(match.groups ?? {}).filter(([, value]) => value !== undefined);
      const values = new Map([...blank, ['name', topic.name], ['parent', topic.parent?.name ?? ''], ...groups]);
      const detail = groups.map(([, value]) => value).join(' ');
      const found = rule.from === 'text' ? [{ passage, match }] : mentions(topic, rule.when).slice(0, 1);
      if (!byDetail.has(detail)) byDetail.set(detail, { topic, detail, text, node, values, found });
    }
  }
  const statements = [...byDetail.values()];
  return statements.length === 1 ? statements.map((only) => ({ ...only, detail: undefined })) : statements;
}

export function deriveStatements(rule: ClaimRule, topics: ClaimTopic[]): Statement[] {
  return topics.filter((topic) => applies(rule, topic)).flatMap((topic) => statementsOf(rule, topic));
}
