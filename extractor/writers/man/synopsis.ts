import type { Block, Declaration, Signature } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { type Chunk, listing } from './chunks.ts';
import type { ManContext } from './context.ts';
import { argument, NO_BREAK_SPACE } from './escape.ts';
import { inline } from './inline.ts';
import { filledLines, oneLine, splitLines, wordsOf } from './lines.ts';
import { joinSpans, merged, plainText, restyled, type Span, splitSpans } from './spans.ts';

const PLACEHOLDER = { bold: false, italic: true };
const NOTATION = /[[\]|]|\.\.\.|…/g;
const CAPITALS = /(?<![\w$-])[A-Z][A-Z_-]+\b/g;
/** The last word of a parameter that also has a type. */
const C_PARAMETER = /(?<=[\w*] |\*)(?!(?:void|int|char|long|short|float|double)\b)[A-Za-z_]\w*(?=(?:\[\w*\])?[,)])/g;
const LONGEST_OPTION = 32;
const LONGEST_COMMAND = 24;

export function isC({ domain }: Declaration, { manual }: ManContext): boolean {
  return (domain ?? manual.source.config.domain) === 'c';
}

function cPrototype(text: string): Span[] {
  const tight = text.replace(/\* (?=\w)/g, '*').replace(/^([^(]*\w) \((?!\*)/, '$1(');
  return restyled([{ text: tight, bold: true, literal: true }], C_PARAMETER, PLACEHOLDER);
}

export function signatureSpans(signature: Signature, declaration: Declaration, context: ManContext): Span[] {
  const spans = inline(signature.children, context, { isDisplayed: true, literal: true });
  return isC(declaration, context) ? cPrototype(plainText(joinSpans(wordsOf(spans), ' '))) : spans;
}

/** Parameters that do not fit go under the first. */
function wrappedPrototype(prototype: Span[], room: number): Span[] {
  const indent = Math.min(plainText(prototype).indexOf('(') + 1, Math.floor(room / 2));
  const marked = prototype.map((span) => ({ ...span, text: span.text.replaceAll(', ', ',\n') }));
  let column = 0;
  return splitSpans(marked, /\n/).flatMap((part, index) => {
    const { length } = plainText(part);
    const fits = column + 1 + length <= room;
    column = index === 0 ? length : (fits ? column + 1 : indent) + length;
    return index === 0 ? part : [{ text: fits ? ' ' : `\n${' '.repeat(indent)}`, bold: fits, literal: true }, ...part];
  });
}

/** As a header would declare it. */
export function declarationLine(signature: Signature, declaration: Declaration, context: ManContext): Span[] {
  const spans = signatureSpans(signature, declaration, context);
  if (!isC(declaration, context)) return spans;
  const bold = (text: string): Span => ({ text, bold: true, literal: true });
  const isVariable = /^(variable|var|data)$/.test(declaration.objectType ?? '');
  const end = declaration.objectType === 'macro' ? [] : [bold(';')];
  return wrappedPrototype([...(isVariable ? [bold('extern ')] : []), ...spans, ...end], context.room);
}

/** An option stays on one line with its argument. */
function withOptionsWhole(spans: Span[]): Span[] {
  const text = plainText(spans).replace(/\[[^[\]]*\]/g, (group) =>
    group.length <= LONGEST_OPTION ? group.replaceAll(' ', NO_BREAK_SPACE) : group,
  );
  let end = 0;
  return spans.map((span) => {
    end += span.text.length;
    return { ...span, text: text.slice(end - span.text.length, end) };
  });
}

function commandForm(form: Span[], room: number): string[] {
  const [command = [], ...words] = wordsOf(
    merged(form).map((span) => ({ ...span, text: span.text.replace(/ +/g, ' ') })),
  );
  const rest = withOptionsWhole(restyled(merged(joinSpans(words, ' ')), NOTATION, { bold: false }));
  const name = plainText(command);
  if (name.length > LONGEST_COMMAND) return filledLines([...command, { text: ' ' }, ...rest], room);
  const head = argument(oneLine([{ text: name, literal: true }]));
  return [`.SY ${head}`, ...filledLines(rest, room - name.length - 1), '.YS'];
}

/** The ways to call a command. A line that is indented or starts with an option continues the one before it. */
function commandSynopsis(spans: Span[], room: number): Chunk[] {
  const forms: Span[][] = [];
  for (const line of splitLines(spans)) {
    const text = plainText(line);
    const last = forms.at(-1);
    if (last && /^(\s|\[?-|\[\S)/.test(text)) last.push({ text: ' ' }, ...line);
    else if (text.trim()) forms.push(line);
  }
  const lines = forms.map((form) => commandForm(form, room));
  // With no `.YS` between them, forms follow each other with no empty line.
  const isRun = (index: number): boolean => lines[index]?.at(-1) === '.YS' && lines[index + 1]?.at(-1) === '.YS';
  if (lines.every((each) => each.at(-1) === '.YS') && lines.length > 0) {
    return [{ kind: 'item', lines: lines.flatMap((each, index) => (isRun(index) ? each.slice(0, -1) : each)) }];
  }
  return lines.map((each) => ({ kind: each.at(-1) === '.YS' ? 'item' : 'text', lines: each }));
}

/** The listing that opens an entry's text, if it shows how to call the entry. */
export function openingSynopsis(body: readonly Block[], names: readonly string[]): Block | undefined {
  const first = body.find((block) => !['indexTerm', 'anchor', 'comment'].includes(block.type));
  const isListing =
    first?.type === 'code' ||
    (first?.type === 'example' &&
      first.children.every((block) => /^(preformatted|indexTerm|anchor)$/.test(block.type)));
  return isListing && names.some((name) => `${lineOf(first)} `.startsWith(`${name} `)) ? first : undefined;
}

export function synopsisOfText(text: string, room: number): Chunk[] {
  return commandSynopsis(restyled([{ text, bold: true, literal: true }], CAPITALS, PLACEHOLDER), room);
}

export function synopsisOfBlock(block: Block, context: ManContext): Chunk[] {
  if (block.type !== 'example') return synopsisOfText(block.type === 'code' ? block.value : '', context.room);
  const lines = block.children.filter((child) => child.type === 'preformatted');
  const setting = { bold: true, literal: true, isDisplayed: true };
  return commandSynopsis(
    joinSpans(
      lines.map((line) => inline(line.children, context, setting)),
      '\n',
    ),
    context.room,
  );
}

/** The headers to include, then what `manual.yaml` gives and what the page declares. */
export function librarySynopsis(text: string | undefined, declarations: Span[][], context: ManContext): Chunk[] {
  const includes = context.manual.source.config.man.headers.map((header) => `#include <${header}>`);
  const given = text?.trim().split('\n').map(cPrototype) ?? [];
  return [
    ...listing([{ text: includes.join('\n'), bold: true, literal: true }], false),
    ...listing(joinSpans([...given, ...declarations], '\n'), false),
  ];
}
