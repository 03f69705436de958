import type { Entry } from '../../link/manual.ts';
import type { TreeNode } from '../../tree/nodes.ts';
import { passagesOf } from './entry-text.ts';
import type { ClaimRule } from './schema.ts';

/** One thing that a manual says, as a rule has found it. */
export interface Statement {
  entry: Entry;
  /** What tells it from the entry's other statements under the same rule. */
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

export function isSelected({ kind, name }: Entry, selector: string): boolean {
  return selector === kind || selector === `${kind}:${name}`;
}

function mentions(entry: Entry, patterns: string[]): boolean {
  return passagesOf(entry, 'text').some(({ text }) => patterns.some((source) => new RegExp(source).test(text)));
}

function applies(rule: ClaimRule, entry: Entry): boolean {
  if (!rule.entries.some((selector) => isSelected(entry, selector)) || rule.except.includes(entry.name)) return false;
  if (rule.named !== undefined && !new RegExp(rule.named).test(entry.name)) return false;
  return (!rule.when || mentions(entry, rule.when)) && !(rule.unless && mentions(entry, rule.unless));
}

function statementsOf(rule: ClaimRule, entry: Entry): Statement[] {
  const blank = valueNamesOf(rule).map((name): [string, string] => [name, '']);
  const found = new Map<string, Statement>();
  for (const { text, node } of passagesOf(entry, rule.from)) {
    for (const match of (rule.match ?? ['^']).flatMap((source) => [...text.matchAll(new RegExp(source, 'g'))])) {
      const groups = Object.entries(match.groups ?? {}).filter(([, value]) => value !== undefined);
      const values = new Map([...blank, ['name', entry.name], ['parent', entry.parent?.name ?? ''], ...groups]);
      const detail = groups.map(([, value]) => value).join(' ');
      if (!found.has(detail)) found.set(detail, { entry, detail, text, node, values });
    }
  }
  const statements = [...found.values()];
  return statements.length === 1 ? statements.map((only) => ({ ...only, detail: undefined })) : statements;
}

export function deriveStatements(rule: ClaimRule, entries: Entry[]): Statement[] {
  return entries.filter((entry) => applies(rule, entry)).flatMap((entry) => statementsOf(rule, entry));
}
