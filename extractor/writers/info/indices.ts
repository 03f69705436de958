import type { Generated, IndexTerm } from '../../tree/nodes.ts';
import { spaces, widthOf } from '../../tree/width.ts';
import { writeMenuStart } from './menus.ts';
import { NAME_SETTING, render, renderName } from './pen.ts';
import { quoted } from './quoting.ts';
import { sortKeyOf } from './sort-key.ts';
import type { Indexed } from './survey.ts';
import type { Writer } from './writer.ts';

/** Where the node's name starts in an index. */
const NODE_COLUMN = 41;
/** The first line after a node's header. */
const FIRST_TEXT_LINE = 3;

interface IndexLine {
  entry: Indexed;
  key: string;
  subkeys: string[];
  startsWithLetter: boolean;
}

function byCharacters(one: IndexLine, other: IndexLine): number {
  if (one.startsWithLetter !== other.startsWithLetter) return one.startsWithLetter ? 1 : -1;
  return Number(one.key > other.key) - Number(one.key < other.key);
}

function byCollation(one: IndexLine, other: IndexLine): number {
  let order = one.key.localeCompare(other.key, 'en');
  for (let index = 0; order === 0 && index < Math.max(one.subkeys.length, other.subkeys.length); index++) {
    order = (one.subkeys[index] ?? '').localeCompare(other.subkeys[index] ?? '', 'en');
  }
  return order;
}

function byPlace(one: IndexLine, other: IndexLine): number {
  return one.entry.number - other.entry.number || (one.entry.term.index < other.entry.term.index ? -1 : 1);
}

function sortedEntries(writer: Writer, name: string | undefined): Indexed[] {
  const merged = new Map(Object.entries(writer.tree.meta.mergedIndices ?? {}));
  const { hasFullIndices } = writer.style;
  const byKey = hasFullIndices ? byCollation : byCharacters;
  return writer.survey.terms
    .filter(({ term }) => !name || (merged.get(term.index) ?? term.index) === name)
    .filter(({ term }) => hasFullIndices || !(term.see || term.seeAlso))
    .map((entry): IndexLine => {
      const key = sortKeyOf(entry.term, writer.charset);
      const subkeys = entry.term.subterms?.map((term) => sortKeyOf({ term }, writer.charset)) ?? [];
      return { entry, key, subkeys, startsWithLetter: /^\p{Alphabetic}/u.test(key) };
    })
    .sort((one, other) => byKey(one, other) || byPlace(one, other))
    .map(({ entry }) => entry);
}

function lineNumberOf(writer: Writer, { source, node }: Indexed): number {
  const mark = writer.termMarks.get(source)?.mark;
  if (!node) return 0;
  if (!writer.isInfo) return mark?.line ?? 0;
  // A node's sheet starts with the separator, which is no line of the node.
  return mark ? Math.max(mark.line, FIRST_TEXT_LINE) : FIRST_TEXT_LINE + 1;
}

function entryText(writer: Writer, term: IndexTerm): string {
  const spacesEvenly = writer.style.hasFullIndices;
  const subterms = term.subterms?.map((subterm) => render(writer, subterm, { ...NAME_SETTING, spacesEvenly }));
  const main = render(writer, term.term, NAME_SETTING);
  const text = subterms ? [main, ...subterms].join(', ') : main;
  // A reader takes the first colon before a space for the end of the entry.
  return writer.naming ? text.replace(/(?<=[^:\s]):+(?=\s)/g, '') : text;
}

/** The line of an entry that only points to another. */
function redirection(writer: Writer, text: string, { see, seeAlso = [] }: IndexTerm): string {
  const other = render(writer, see ?? seeAlso, NAME_SETTING);
  return see ? `  ${text}, See ${other}.` : `  ${text}: ${spaces(NODE_COLUMN - widthOf(text) - 4)}See also ${other}.`;
}

export function writeIndex(writer: Writer, { name }: Generated): void {
  const { sheet, fillColumn } = writer;
  const entries = sortedEntries(writer, name);
  if (entries.length === 0) return;
  sheet.blankLine();
  if (writer.isInfo) sheet.writeLine('\0\b[index\0\b]');
  writeMenuStart(writer);
  const numbers = entries.map((entry) =>
    entry.term.see || entry.term.seeAlso ? '' : String(lineNumberOf(writer, entry)),
  );
  const digits = numbers.reduce((most, number) => Math.max(most, number.length), 0);
  const repeats = new Map<string, number>();
  for (let index = 0; index < entries.length; index++) {
    const { term, source, node } = entries[index] as Indexed;
    const text = entryText(writer, term);
    if (text.trim() === '') continue;
    if (term.see || term.seeAlso) {
      sheet.writeLine(redirection(writer, text, term));
      continue;
    }
    const count = repeats.get(text) ?? 0;
    repeats.set(text, count + 1);
    const entry = `* ${text}${count > 0 ? ` <${count}>` : ''}: `;
    const place = node
      ? (writer.termMarks.get(source)?.nodeName ?? renderName(writer, node.name, node.layout?.name))
      : '(outside of any node)';
    const line = `${entry}${spaces(NODE_COLUMN - widthOf(entry))}${quoted(writer, place, /[,\t:]|\.\s/)}.`;
    const number = `(line ${numbers[index]?.padStart(digits)})`;
    const room = fillColumn - widthOf(line) - number.length;
    if (room < 1) sheet.writeLine(line);
    sheet.writeLine(room < 1 ? spaces(fillColumn - number.length) + number : line + spaces(room) + number);
  }
  sheet.newline();
}
