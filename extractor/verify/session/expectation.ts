import type { Whitespace } from '../../config/checks.ts';
import { type Expectation, WILDCARD } from '../../tree/listings/expectation.ts';
import { withoutMarks } from '../../tree/listings/marks.ts';
import { decodeOutput } from '../compare.ts';
import type { Shell } from '../context.ts';
import { bytesOf, globTester, type LinePattern, patternsMatch, regexTester, unescaped } from './patterns.ts';
import { normaliseExpected } from './shell-messages.ts';
import { matchesSpaced } from './whitespace.ts';

const NO_FINAL_NEWLINE = ' (no-eol)';

/** Editors and some formats drop a tab or a final space, so these may be spelt out. */
function withSpeltSpaces(text: string): string {
  return text.replaceAll('\\x20', ' ').replaceAll('\\x09', '\t');
}

/** Texinfo's `@print{}`, `@result{}` and `@error{}` only say that a line is output. */
const OUTPUT_GLYPHS = [/^(?:⊣|⇒|error→)/gm, /^ *(?:⊣|⇒|error→) ?/gm];

function readingsOf(text: string, shell: Shell): Set<string> {
  const unmarked = [text, ...OUTPUT_GLYPHS.map((glyphs) => text.replace(glyphs, ''))];
  return new Set([text, ...[...new Set(unmarked)].map((each) => normaliseExpected(withSpeltSpaces(each), shell))]);
}

const ANNOTATED = /^(.*) \((re|glob|esc)\)$/;

/** A pattern also matches its own text, since a program may print such a line. */
function patternOf(line: string, shell: Shell, whitespace?: Whitespace): LinePattern<string> {
  if (line === WILDCARD) return { test: () => true, isOptional: true, repeats: true };
  const [, source = '', kind] = ANNOTATED.exec(line) ?? [];
  const isUnescaped = (text: string): boolean =>
    text === decodeOutput(Buffer.from(unescaped(bytesOf(source)), 'latin1'));
  const fits =
    kind === 're' ? regexTester(source) : kind === 'glob' ? globTester(source) : kind ? isUnescaped : undefined;
  return {
    test: (actual) => textMatches([line], actual, shell, whitespace) || fits?.(actual.replace(/\n$/, '')) === true,
  };
}

export function linesMatch(lines: readonly string[], actual: string, shell: Shell, whitespace?: Whitespace): boolean {
  if (textMatches(lines, actual, shell, whitespace)) return true;
  if (!lines.some((line) => ANNOTATED.test(line))) return false;
  const patterns = withoutMarks(lines).map((line) => patternOf(line, shell, whitespace));
  return patternsMatch(patterns, actual.match(/[^\n]*\n|[^\n]+/g) ?? []);
}

/** Whether the output is these lines. A page cannot show that the last has no newline, so that is optional. */
function textMatches(lines: readonly string[], actual: string, shell: Shell, whitespace?: Whitespace): boolean {
  if (lines.length === 0) return actual === '';
  return [...readingsOf(lines.join('\n'), shell)].some((expected) => {
    if (matchesSpaced(`${expected}\n`, actual, whitespace)) return true;
    if (actual === '' || actual.endsWith('\n')) return false;
    const bare = expected.endsWith(NO_FINAL_NEWLINE) ? expected.slice(0, -NO_FINAL_NEWLINE.length) : expected;
    return matchesSpaced(bare, actual, whitespace);
  });
}

interface Observed {
  output: string;
  status?: number;
  /** Some formats cannot end a block with a blank line. */
  endsBlock: boolean;
  whitespace?: Whitespace;
}

/** The most lines of spacing that are tried as output one by one. */
const MOST_SPACING = 50;

export function outputAgrees({ output, status, spacing }: Expectation, observed: Observed, shell: Shell): boolean {
  const usable = status === undefined ? spacing : [];
  const counts = [...Array(Math.min(usable.length, MOST_SPACING)).keys(), usable.length];
  const mayEndBlank = observed.endsBlock && status === undefined && observed.output.endsWith('\n');
  const candidates = [observed.output, ...(mayEndBlank ? [observed.output.replace(/(^|\n)\n$/, '$1')] : [])];
  return counts.some((count) =>
    candidates.some((actual) => linesMatch([...output, ...usable.slice(0, count)], actual, shell, observed.whitespace)),
  );
}

export function agrees(expectation: Expectation, observed: Observed, shell: Shell): boolean {
  const { output, status, spacing } = expectation;
  if (status === undefined) return outputAgrees(expectation, observed, shell);
  if (status === observed.status && outputAgrees(expectation, observed, shell)) return true;
  // A command that succeeds may print `[1]` itself.
  const printsIt = observed.status === 0 && observed.output.includes(`[${status}]`);
  return printsIt && outputAgrees({ output: [...output, `[${status}]`], spacing }, observed, shell);
}

/** Whether it says more than that anything may happen. */
export function statesSomething({ output, status }: Expectation): boolean {
  return status !== undefined || output.some((line) => line.trim() !== WILDCARD);
}
