import { resolve } from 'node:path';
import { LIMITS } from '../../../tree/limits.ts';
import type { Project } from '../project.ts';
import { codeBlock, type DocumentState, type Grammar } from '../state.ts';
import { addListing } from './code.ts';
import type { Call, Directive } from './directive.ts';
import { addGap, type Excerpt, readIncluded } from './files.ts';
import { ANY, COMMON, each, FLAG, INTEGER, matching, OPTIONAL_COUNT, oneOf, TEXT } from './options.ts';

/** docutils' own files of substitutions, which have the names of HTML's and MathML's character entities. */
const ENTITY_SET = /^<(?:iso|mml|xhtml1-)[\w-]+\.txt>$/;

const MARKDOWN_PARSERS = ['myst_parser.sphinx_', 'myst_parser.docutils_', 'myst', 'markdown', 'commonmark'];

/** Markdown's reader depends on this one, so it lends its grammar to each manual that it reads. */
export const markdownGrammars = new WeakMap<Project, (host: DocumentState, file: string) => Grammar>();

export const TAB_WIDTH = matching(/^-?\d{1,2}$/, 'a number below 100');

function clip({ options }: Call, whole: Excerpt): Excerpt | string {
  const lines = whole.text.replace(/\n$/, '').split('\n');
  const start = Number(options.get('start-line') ?? 0);
  let text = lines.slice(start, Number(options.get('end-line') ?? lines.length)).join('\n');
  let firstLine = 1 + (start < 0 ? Math.max(lines.length + start, 0) : start);
  const after = options.get('start-after');
  if (after !== undefined) {
    if (!text.includes(after)) return after;
    const end = text.indexOf(after) + after.length;
    firstLine += text.slice(0, end).split('\n').length - 1;
    text = text.slice(end);
  }
  const before = options.get('end-before');
  if (before !== undefined && !text.includes(before)) return before;
  return { text: before === undefined ? text : text.slice(0, text.indexOf(before)), file: whole.file, firstLine };
}

export function reportMissingPart(call: Call, part: string): void {
  call.document.report('rst-include', `${call.argument} does not have "${part}"`, call.line);
  addGap(call, call.argument);
}

function insert(call: Call, { text, file, firstLine }: Excerpt): void {
  const { document, options, holder, out, line, argument } = call;
  const tabWidth = Number(options.get('tab-width'));
  const region = {
    lines: document.grammar.lines(text, file, firstLine, tabWidth > 0 ? tabWidth : undefined),
    margin: 0,
  };
  if (options.has('literal') || options.has('code')) {
    addListing(call, codeBlock(region), options.get('code'));
    return;
  }
  // A file may include another part of itself.
  const part = `${resolve(file)}:${firstLine}:${region.lines.length}`;
  const { openIncludes } = document;
  if (openIncludes.includes(part)) document.report('rst-include', `${argument} includes itself`, line);
  else if (openIncludes.length >= LIMITS.includeDepth) {
    document.report('limit-exceeded', `includes nest more than ${LIMITS.includeDepth} deep`, line);
  } else {
    openIncludes.push(part);
    document.blocks(region, holder, out);
    openIncludes.pop();
  }
}

function grammarOf({ document, options, line }: Call): Grammar {
  if (!MARKDOWN_PARSERS.includes(options.get('parser')?.toLowerCase() ?? '')) return document.grammar;
  const grammar = markdownGrammars.get(document.project)?.(document, line.file);
  if (!grammar)
    document.report('rst-include', 'the file is read as reST, since the manual has no page of Markdown', line);
  return grammar ?? document.grammar;
}

export const include: Directive = {
  argument: 'required',
  options: {
    ...COMMON,
    ...each('start-line end-line', INTEGER),
    ...each('start-after end-before encoding', TEXT),
    literal: FLAG,
    code: ANY,
    parser: oneOf('rst', 'rest', 'restructuredtext', ...MARKDOWN_PARSERS),
    'number-lines': OPTIONAL_COUNT,
    'tab-width': TAB_WIDTH,
  },
  run(call) {
    if (ENTITY_SET.test(call.argument)) {
      call.document.substitutions.knowsEntities = true;
      return;
    }
    const whole = readIncluded(call, call.argument);
    const excerpt = whole && clip(call, whole);
    if (typeof excerpt === 'string') reportMissingPart(call, excerpt);
    else if (excerpt) call.document.inGrammar(grammarOf(call), () => insert(call, excerpt));
  },
};
