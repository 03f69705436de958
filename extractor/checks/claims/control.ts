import type { ClaimRule } from '../../config/claims.ts';
import type { Statement } from './derive.ts';

/** An option stays an option, since a program may well take any other word as a file or an operand. */
function madeUp(value: string): string {
  if (value === '') return '';
  if (/^[-+].$/.test(value)) return `${value[0]}%`;
  const dashes = /^--?(?=\w)/.exec(value)?.[0];
  return dashes ? `${dashes}no-such-name` : 'no_such_name';
}

/**
 * A false statement in the likeness of this one: the rule's negative control. A script that uses no value needs none
 * if its output is compared, since no made-up value could change what it prints.
 */
export function controlOf(rule: ClaimRule, { topic, values }: Statement, prelude: string): Statement | undefined {
  const usesValue = [...values.keys()].some((name) => new RegExp(`\\b${name}\\b`).test(`${prelude}\n${rule.run}`));
  if (rule.run !== undefined && rule.expect !== undefined && !usesValue) return undefined;
  const made = [...values].map(([name, value]): [string, string] => [
    name,
    rule.control[name] ?? (name === 'parent' ? value : madeUp(value)),
  ]);
  return { topic: { ...topic, head: undefined }, text: '[', found: [], values: new Map(made) };
}
