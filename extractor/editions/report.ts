import picocolors from 'picocolors';
import type { ChangedItem, DiffItem, ManualDiff } from './diff.ts';
import { excerptOf } from './word-diff.ts';

interface DiffReportOptions {
  oldName: string;
  newName: string;
  colour: boolean;
  width?: number;
}

type Colours = ReturnType<typeof picocolors.createColors>;

const INDENT = '      ';
const WIDEST = 100;
const WIDEST_NAME = 40;
/** As `git diff --word-diff` marks them, so that they show without colour. */
const BRACKETS = { same: ['', ''], removed: ['[-', '-]'], added: ['{+', '+}'] } as const;

export function jsonReport(diff: ManualDiff): string {
  return `${JSON.stringify({ schemaVersion: 1, ...diff }, undefined, 2)}\n`;
}

/** A manual's text must not drive the terminal. */
function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '\ufffd');
}

function itemLines(items: DiffItem[], sign: string, colours: Colours): string[] {
  const width = items.reduce((most, { name }) => (name.length > WIDEST_NAME ? most : Math.max(most, name.length)), 0);
  return items.map(({ name, kind }) => `  ${sign} ${printable(name).padEnd(width)}  ${colours.dim(kind)}`);
}

function changeLines({ words }: ChangedItem, colours: Colours, width: number): string[] {
  const paints = { same: String, removed: colours.red, added: colours.green };
  const lines = [INDENT];
  let column = INDENT.length;
  for (const { change, text } of excerptOf(words)) {
    const [open, close] = BRACKETS[change];
    const marked = printable(text).replace(/^ ?/, (space) => space + open) + close;
    for (const word of marked.split(/(?= )/)) {
      const wraps = word.startsWith(' ') && column > INDENT.length && column + word.length > width;
      if (wraps) lines.push(INDENT);
      if (wraps) column = INDENT.length;
      const shown = column === INDENT.length ? word.trimStart() : word;
      lines[lines.length - 1] += paints[change](shown);
      column += shown.length;
    }
  }
  return lines;
}

export function prettyReport(diff: ManualDiff, options: DiffReportOptions): string {
  const { added, removed, changed, regrouped = [], uncompared = [] } = diff;
  const colours = picocolors.createColors(options.colour);
  const width = Math.min(options.width || 80, WIDEST);
  const changes = changed.flatMap((item) => [
    ...itemLines([item], colours.yellow('~'), colours),
    ...changeLines(item, colours, width),
  ]);
  const groups = Object.entries({
    Added: itemLines(added, colours.green('+'), colours),
    Removed: itemLines(removed, colours.red('-'), colours),
    Changed: changes,
    'In both, but an entry of this name in only one': itemLines(regrouped, '=', colours),
    'Not compared, as one copy lacks the page': itemLines(uncompared, '?', colours),
  }).flatMap(([title, lines]) => (lines.length > 0 ? [colours.bold(title), ...lines, ''] : []));
  const rest = uncompared.length > 0 ? `, ${uncompared.length} not compared` : '';
  const counts = `${added.length} added, ${removed.length} removed, ${changed.length} changed${rest}`;
  return [...groups, `From ${options.oldName} to ${options.newName}: ${counts}\n`].join('\n');
}
