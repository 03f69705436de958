import { lineNumbersIn } from '../../../tree/listings/numbering.ts';
import type { Block, Code } from '../../../tree/nodes.ts';
import { literalBlock, numberIfLong } from '../blocks/prose.ts';
import { regionOf, regionText } from '../lines.ts';
import { codeBlock } from '../state.ts';
import { addBlock, boundedName, type Call, type Directive, DirectiveFault, type Directives } from './directive.ts';
import { ANY, COMMON, COUNT, each, FLAG, OPTIONAL_COUNT, type OptionForms, TEXT } from './options.ts';

export const LISTING_OPTIONS: OptionForms = {
  ...COMMON,
  ...each('linenos force', FLAG),
  ...each('number-lines dedent', OPTIONAL_COUNT),
  'lineno-start': COUNT,
  'emphasize-lines': TEXT,
  caption: ANY,
};

export function withCaption({ document, line }: Call, block: Block, caption?: string): Block {
  if (!caption) return block;
  const paragraph: Block = { type: 'paragraph', children: document.inline(caption, line) };
  return { type: 'figure', children: [{ type: 'caption', children: [paragraph] }, block] };
}

/** Without a number, all the indent that the lines share goes. */
function dedented(value: string, amount: string): string {
  const lines = value.split('\n');
  const shared = lines.reduce(
    (least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least),
    value.length,
  );
  const width = amount === '' ? shared : Number(amount);
  return lines.map((line) => line.slice(Math.min(width, line.length - line.trimStart().length))).join('\n');
}

/** Adds literal text in the language named, or else in the document's, as the options of a listing say. */
export function addListing(call: Call, code: Code, language?: string, caption = call.options.get('caption')): void {
  const { document, options } = call;
  const dedent = options.get('dedent');
  if (dedent !== undefined) code.value = dedented(code.value, dedent);
  if (!language || language === 'default') literalBlock(document, code);
  else code.lang = language === 'none' ? 'text' : language;
  const first = options.get('lineno-start') ?? options.get('number-lines') ?? options.get('linenos');
  if (first !== undefined) code.firstLineNumber ??= Number(first || 1);
  numberIfLong(document, code);
  const emphasized = options.get('emphasize-lines');
  if (emphasized) code.emphasizedLines = lineNumbersIn(emphasized, code.value);
  addBlock(call, withCaption(call, code, caption));
}

const code: Directive = {
  argument: 'optional',
  options: LISTING_OPTIONS,
  content: 'required',
  run(call) {
    if (/\s/.test(call.argument)) throw new DirectiveFault('only a language may follow "::", and then a blank line');
    // docutils keeps the indent that the code has beyond the options; Sphinx's authors never mean it.
    addListing(call, codeBlock(call.name === 'code' ? call.content : regionOf(call.content.lines)), call.argument);
  },
};

export const CODE_DIRECTIVES: Directives = {
  code,
  'code-block': code,
  sourcecode: code,
  'parsed-literal': {
    options: COMMON,
    content: 'required',
    run(call) {
      const { document, content, line } = call;
      const dashed = document.dashedText.length;
      const children = document.inline(regionText(content), content.lines[0] ?? line);
      document.dashedText.length = dashed;
      const sourceLines = content.lines.map(({ number }) => number);
      addBlock(call, { type: 'example', variant: 'code', sourceLines, children: [{ type: 'preformatted', children }] });
    },
  },
};

const highlight: Directive = {
  argument: 'required',
  options: { linenothreshold: COUNT, force: FLAG },
  run({ document, argument, options }) {
    document.numberedPast = Number(options.get('linenothreshold')) || undefined;
    document.highlight = boundedName(argument);
  },
};

export const SPHINX_CODE_DIRECTIVES: Directives = { highlight, highlightlang: highlight };
