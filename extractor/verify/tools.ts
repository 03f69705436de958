/** Which programs a check uses, as far as its text tells. */
import { interpreterNameOf } from './interpreters.ts';
import type { Finding } from './result.ts';

const SEPARATOR = /[\n;|&(){}`]/;
const BEFORE_COMMAND = /^(?:if|then|else|elif|while|until|do|time|exec|command|env|xargs|!|\$|-.*|\w+=.*)$/;
const NOT_FOUND = /([\w.+-]+)['’]?: (?:(?:command |inaccessible or )?not found|No such file or directory)$/gm;

/** The keys under which a task holds text that is compared, and never run. */
const EXPECTED_OUTPUT = new Set(['shown', 'ifUnread', 'illustration', 'screen', 'output', 'expect']);

export function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => (EXPECTED_OUTPUT.has(key) ? [] : textsIn(inner)));
}

/** The words that stand where a shell expects a command, in a text or in all the texts of a task. */
export function commandsIn(value: unknown): string[] {
  return textsIn(value)
    .flatMap((text) => text.split(SEPARATOR))
    .flatMap((command) => {
      const words = command.trim().split(/\s+/);
      const first = words.findIndex((word) => !BEFORE_COMMAND.test(word));
      return first < 0 ? words : words.slice(0, first + 1);
    });
}

/** The interpreters and their companions that these words name, or that a script among them would start. */
export function interpretersAmong(words: readonly string[]): string[] {
  const names = words.map((word) => (/\.py$/.test(word) ? 'python3' : /\.[cm]?js$/.test(word) ? 'node' : word));
  return [...new Set(names)].filter(interpreterNameOf);
}

export function wordsIn(value: unknown): string[] {
  return textsIn(value).flatMap((text) => text.match(/[\w.+-]+/g) ?? []);
}

/** A failure says nothing about the manual if the check uses one of the manual's tools that this machine lacks. */
export function excuseLacking(finding: Finding, task: unknown, lacking: readonly string[]): Finding {
  if (finding.status !== 'failed' || lacking.length === 0) return finding;
  const notFound = [...(finding.actual ?? '').matchAll(NOT_FOUND)].map(([, name]) => name);
  const used = new Set([...notFound, ...commandsIn(task)]);
  const name = lacking.find((each) => used.has(each));
  return name ? { status: 'skipped', reason: `needs ${name}, which is not installed` } : finding;
}
