import type { Code } from '../../../tree/nodes.ts';
import { expandTabs } from '../lines.ts';
import { addListing, LISTING_OPTIONS } from './code.ts';
import type { Call, Directive } from './directive.ts';
import { readIncluded } from './files.ts';
import { reportMissingPart, TAB_WIDTH } from './include.ts';
import { each, FLAG, matching, TEXT } from './options.ts';

interface Numbered {
  text: string;
  number: number;
}

/** Gives nothing when the lines do not have what is wanted. */
type Filter = (lines: Numbered[], wanted: string, call: Call) => Numbered[] | undefined;

function indentOf({ text }: Numbered): number {
  return text.search(/\S/);
}

/** A class or function with its decorators. It ends before the next statement that is indented no more than it. */
function pythonDefinition(lines: Numbered[], name: string): Numbered[] | undefined {
  const heads = lines.filter(({ text }) => /^\s*(?:class|(?:async )?def) +(\w+)/.exec(text)?.[1] === name);
  const [head] = heads.sort((one, other) => indentOf(one) - indentOf(other));
  if (!head) return undefined;
  let start = lines.indexOf(head);
  let end = start + 1;
  let isInString = false;
  for (const [offset, line] of lines.slice(end).entries()) {
    const isInside = isInString || indentOf(line) > indentOf(head) || /^\s*[)\]]/.test(line.text);
    if (!isInside && /^\s*[^\s#]/.test(line.text)) break;
    if (isInside) end = start + offset + 2;
    if (line.text.split(/"""|'''/).length % 2 === 0) isInString = !isInString;
  }
  while (lines[start - 1]?.text.trimStart().startsWith('@')) start--;
  return lines.slice(start, end);
}

function around(cut: (lines: Numbered[], index: number) => Numbered[], firstIndex = 0): Filter {
  return (lines, wanted) => {
    const found = lines.findIndex(({ text }, index) => index >= firstIndex && text.includes(wanted));
    return found < 0 ? undefined : cut(lines, found);
  };
}

const lineRanges: Filter = (lines, wanted, { document, position }) => {
  const kept = wanted.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map((end) => end.trim());
    const part = lines.slice(Math.max(Number(first || 1), 1) - 1, Number(last || lines.length));
    const size = part.reduce((sum, { text }) => sum + text.length + 1, 0);
    return document.project.mayExpand(size, position) ? part : [];
  });
  return kept.length > 0 ? kept : undefined;
};

/** In the order in which Sphinx applies them. */
const FILTERS: Record<string, Filter> = {
  pyobject: (lines, path) =>
    path.split('.').reduce<Numbered[] | undefined>((scope, name) => scope && pythonDefinition(scope, name), lines),
  'start-at': around((lines, index) => lines.slice(index)),
  'start-after': around((lines, index) => lines.slice(index + 1)),
  'end-at': around((lines, index) => lines.slice(0, index + 1)),
  'end-before': around((lines, index) => lines.slice(0, index), 1),
  lines: lineRanges,
};

function codeOf({ options }: Call, lines: Numbered[], file: string): Code {
  const tabWidth = Number(options.get('tab-width'));
  const texts = lines.map(({ text }) => (tabWidth > 0 ? expandTabs(text, tabWidth) : text));
  const [first = 1, last = 1] = [lines[0]?.number, lines.at(-1)?.number];
  const [before, after] = [options.get('prepend')?.split('\n') ?? [], options.get('append')?.split('\n') ?? []];
  return {
    type: 'code',
    value: [...before, ...texts, ...after].join('\n'),
    sourceLines: [...before.map(() => first), ...lines.map(({ number }) => number), ...after.map(() => last)],
    firstLineNumber: options.has('lineno-match') ? first : undefined,
    position: { start: { line: first, column: 1 }, end: { line: last, column: 1 }, file },
  };
}

export const literalinclude: Directive = {
  argument: 'required',
  options: {
    ...LISTING_OPTIONS,
    ...each('language encoding pyobject start-at start-after end-at end-before prepend append', TEXT),
    lines: matching(/^[\d\s,-]+$/, 'line numbers, as in 1,3,5-10,20-'),
    'lineno-match': FLAG,
    'tab-width': TAB_WIDTH,
  },
  run(call) {
    const { options, argument } = call;
    const whole = readIncluded(call, argument);
    if (!whole) return;
    let lines = whole.text
      .replace(/\n$/, '')
      .split('\n')
      .map((text, index) => ({ text, number: index + 1 }));
    for (const [name, filter] of Object.entries(FILTERS)) {
      const wanted = options.get(name);
      const kept = wanted === undefined ? lines : filter(lines, wanted, call);
      if (!kept) return reportMissingPart(call, wanted ?? name);
      lines = kept;
    }
    const caption = options.get('caption') === '' ? `\`\`${argument}\`\`` : options.get('caption');
    addListing(call, codeOf(call, lines, whole.file), options.get('language'), caption);
  },
};
