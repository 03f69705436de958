/** remark's time and memory grow steeply on some shapes of text, so these are found before it runs. */
import { LIMITS } from '../../tree/limits.ts';
import { FenceTracker } from './lines.ts';

const CONTAINER_MARK = /[ \t]*(?:>|(?:[-+*:~]|\d{1,9}[.)]|!!!|\?\?\?\+?|===|\[\^[^\]\s]{1,999}\]:)[ \t])/y;
const STARTS_PARAGRAPH = /^[ \t>]*(?:$|[-+*:][ \t]|\d{1,9}[.)][ \t]|\||#|`{3,}[^`]*$|~~~)/;
const STARTS_BLOCK = /^(?![-+*][ \t]|\d{1,9}[.)][ \t])\S/;
const DELIMITER = /[*_~`[\]]|<[!?]/g;
const MARK = /[*_~`[\]<|&\\]/g;
/** The fence of a directive whose content is Markdown, and so is parsed in its turn. */
const PROSE_FENCE = /(?:```|~~~) ?\{(?!code|sourcecode|raw|math|eval-rst)[a-z]/;
/** Its value is parsed in its turn, as a line. */
const SUBSTITUTION = /\{\{/g;
/** A picture in a `data:` address is one long word, which costs little. */
const LONG_WORD = /;base64,[A-Za-z0-9+/]+/g;
/** A line costs as much again for this many lists and quotations around it. */
const LEVELS_PER_LINE = 4;

const { markdown: MOST } = LIMITS;

function count(line: string, pattern: RegExp): number {
  let found = 0;
  pattern.lastIndex = 0;
  while (pattern.test(line)) found++;
  return found;
}

/** `open` has the column of each list item and quotation that is open, and is brought up to this line. */
function followContainers(open: number[], line: string): void {
  const indent = line.search(/\S/);
  if (indent < 0) return;
  while ((open.at(-1) ?? -1) >= indent) open.pop();
  CONTAINER_MARK.lastIndex = 0;
  while (open.length <= LIMITS.nesting) {
    const mark = CONTAINER_MARK.exec(line);
    if (!mark) break;
    open.push(mark.index + mark[0].search(/\S/));
  }
}

/** What remark has to take at once: `parseInPieces` can only cut before a block that starts at the margin. */
function emptyBlock(line: number) {
  return { line, lines: 0, characters: 0, marks: 0 };
}

/** What remark has been given of one page. What directives hold and include is parsed later, and adds to it. */
export interface PageLoad {
  lines: number;
  marks: number;
}

export function findOverload(text: string, file: PageLoad): { line: number; message: string } | undefined {
  if (text.length > MOST.file.characters) {
    return { line: 1, message: `a Markdown file has more than ${MOST.file.characters} characters` };
  }
  const fences = new FenceTracker();
  const open: number[] = [];
  let block = emptyBlock(1);
  let [delimiters, number, previous, isInDirective] = [0, 0, '', false];
  const toCome: PageLoad = { lines: 0, marks: 0 };
  for (const [, line = ''] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    number++;
    const isCode = fences.holds(line);
    if (!isCode) followContainers(open, line);
    const lines = 1 + Math.floor(open.length / LEVELS_PER_LINE);
    file.lines += lines;
    if (isCode && isInDirective) toCome.marks += count(line, MARK);
    if (!isCode) {
      isInDirective = PROSE_FENCE.test(line);
      if ((previous === '' && STARTS_BLOCK.test(line)) || /^#{1,6} /.test(line)) block = emptyBlock(number);
      if (STARTS_PARAGRAPH.test(line)) delimiters = 0;
      const marks = count(line, MARK);
      if (marks > 0) delimiters += count(line, DELIMITER);
      toCome.lines += count(line, SUBSTITUTION);
      file.marks += marks;
      block.marks += marks;
      block.lines += lines;
      block.characters += line.replace(LONG_WORD, '').length;
    }
    previous = line;

    if (open.length > LIMITS.nesting) {
      return { line: number, message: `quotes and lists are nested more than ${LIMITS.nesting} deep` };
    }
    if (delimiters > LIMITS.paragraphDelimiters) {
      const message = `a paragraph has more than ${LIMITS.paragraphDelimiters} asterisks, brackets and other delimiters`;
      return { line: number, message };
    }
    for (const what of ['lines', 'marks', 'characters'] as const) {
      const unit = what === 'marks' ? 'marks of markup' : what;
      if (block[what] > MOST.block[what]) {
        return {
          line: block.line,
          message: `one table, list or other block has more than ${MOST.block[what]} ${unit}`,
        };
      }
      if (what !== 'characters' && file[what] + toCome[what] > MOST.file[what]) {
        return { line: number, message: `a Markdown file has more than ${MOST.file[what]} ${unit}` };
      }
    }
  }
  return undefined;
}
