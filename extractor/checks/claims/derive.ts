import type { ClaimRule } from '../../config/claims.ts';
import type { TreeNode } from '../../tree/nodes.ts';
import { passagesOf, type Topic } from './entry-text.ts';

/** One thing that a manual says, as a rule has found it. */
export interface Statement {
  topic: Topic;
  /** What tells it from the topic's other statements under the same rule. */
  detail?: string;
  /** The passage that it was found in. */
  text: string;
  node?: TreeNode;
  values: Map<string, string>;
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

function isSelected({ kind, name }: Topic, selector: string): boolean {
  return selector === kind || selector === `${kind}:${name}`;
}

function mentions(topic: Topic, patterns: string[]): boolean {
  return passagesOf(topic, 'text').some(({ text }) => patterns.some((source) => new RegExp(source).test(text)));
}

function applies(rule: ClaimRule, topic: Topic): boolean {
  if (!rule.entries.some((selector) => isSelected(topic, selector)) || rule.except.includes(topic.name)) return false;
  if (rule.named !== undefined && !new RegExp(rule.named).test(topic.name)) return false;
  return (!rule.when || mentions(topic, rule.when)) && !(rule.unless && mentions(topic, rule.unless));
}

function statementsOf(rule: ClaimRule, topic: Topic): Statement[] {
  const blank = valueNamesOf(rule).map((name): [string, string] => [name, '']);
  const found = new Map<string, Statement>();
  for (const { text, node } of passagesOf(topic, rule.from)) {
    for (const match of (rule.match ?? ['^']).flatMap((source) => [...text.matchAll(new RegExp(source, 'g'))])) {
      const groups = Object.entries(match.groups ?? {}).filter(([, value]) => value !== undefined);
      const values = new Map([...blank, ['name', topic.name], ['parent', topic.parent?.name ?? ''], ...groups]);
      const detail = groups.map(([, value]) => value).join(' ');
      if (!found.has(detail)) found.set(detail, { topic, detail, text, node, values });
    }
  }
  const statements = [...found.values()];
  return statements.length === 1 ? statements.map((only) => ({ ...only, detail: undefined })) : statements;
}

export function deriveStatements(rule: ClaimRule, topics: Topic[]): Statement[] {
  return topics.filter((topic) => applies(rule, topic)).flatMap((topic) => statementsOf(rule, topic));
}
