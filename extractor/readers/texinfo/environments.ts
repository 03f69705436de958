import type { Block, Blockquote, Caption, Container, Example, Figure, Inline } from '../../tree/nodes.ts';
import { lineOf, textOf } from '../../tree/text.ts';
import { selectAll } from '../../tree/walk.ts';
import { readBracedBlocks, readEnvironment } from './blocks.ts';
import { image, includeVerbatim } from './files.ts';
import { readBraced, readLine, readTitle, readWord } from './inline.ts';
import { sourceLinesOf } from './preformatted.ts';

import { nameOf, spelling, splitAtCommas } from './runs.ts';
import { type BlockCommand, each, type Scope, type State } from './state.ts';
import { typeset } from './typography.ts';

function example(variant: Example['variant']): BlockCommand {
  return (state, name, into) => {
    const start = state.start();
    const [argument = []] = splitAtCommas(readLine(state), 2);
    const lang = name.endsWith('lisp') ? 'lisp' : lineOf(argument) || undefined;
    const text = variant === 'code' ? 'code' : 'lines';
    const children = readEnvironment(state, { name, text }, start.position);
    into.push({
      type: 'example',
      variant,
      lang,
      sourceLines: sourceLinesOf(children),
      position: start.position,
      layout: start.layout,
      children,
    });
  };
}

function verbatim(state: State, name: string, into: Block[]): void {
  const { lexer } = state;
  const start = state.start({ command: name });
  lexer.takeRawLine();
  const { lines, numbers } = lexer.takeRawBlock(name);
  start.position.end = { line: (numbers.at(-1) ?? lexer.line) + 1, column: 1 };
  if (lines.length > 0) into.push({ type: 'code', value: lines.join('\n'), sourceLines: numbers, ...start });
  else state.blankPending = start.layout.blankBefore === true;
}

function displayMath(state: State, name: string, into: Block[]): void {
  const { position, layout } = state.start();
  readLine(state);
  state.braces = 'literal';
  const blocks = readEnvironment(state, { name, text: 'code' }, position);
  state.braces = 'misplaced';
  const text = blocks.flatMap((block) => (block.type === 'preformatted' ? block.children : []));
  into.push({ type: 'math', value: textOf(text), position, layout: { ...layout, text } });
}

function quotation(state: State, name: string, into: Block[]): void {
  const node: Blockquote = { type: 'blockquote', ...state.start(), children: [] };
  const position = state.lexer.position();
  const label = readTitle(state);
  if (label.length > 0) node.label = label;
  const authors: Inline[][] = [];
  readEnvironment(state, { name, text: state.scope.text, authors }, node.position ?? position, node.children);
  if (authors.length > 0) {
    node.attribution = authors.flatMap((author, index): Inline[] =>
      index > 0 ? [{ type: 'text', value: ', ' }, ...author] : author,
    );
    node.layout = { ...node.layout, parts: authors };
    state.keepBlankInside(node);
  }
  into.push(node);
}

function container(role: Container['role'], text?: Scope['text']): BlockCommand {
  return (state, name, into) => {
    const start = state.start();
    const title = readTitle(state);
    const children = readEnvironment(state, { name, text: text ?? state.scope.text }, start.position);
    into.push({ type: 'container', role, title: title.length > 0 ? title : undefined, ...start, children });
  };
}

/** Only a printed page is the better for these, so their content joins what is around them. */
function transparent(state: State, name: string, into: Block[]): void {
  const position = state.lexer.position();
  readLine(state);
  readEnvironment(state, { name, text: state.scope.text }, position, into);
}

function center(state: State, name: string, into: Block[]): void {
  const start = state.start({ command: name });
  const children = readTitle(state);
  if (children.length === 0) state.lexer.report('texinfo-doubtful', `@${name} missing argument`, start.position);
  const paragraph: Block = { type: 'paragraph', position: state.lexer.finish(start.position), children };
  into.push({ type: 'container', role: 'center', ...start, children: [paragraph] });
}

function exdent(state: State, name: string, into: Block[]): void {
  const start = state.start({ command: name });
  const { text } = state.scope;
  const children = typeset(readLine(state), text === 'code');
  into.push({ type: text === 'filled' ? 'paragraph' : 'preformatted', ...start, children });
}

/** An image that no text comes before stands outside any paragraph. */
function blockImage(state: State, name: string, into: Block[]): void {
  const start = state.start({ command: name });
  const children: Inline[] = [];
  image(state, name, children);
  if (children.length > 0) into.push({ type: 'paragraph', ...start, children });
}

function titleFont(state: State, name: string, into: Block[]): void {
  const start = state.start({ command: name });
  into.push({ type: 'rubric', depth: 1, ...start, children: typeset(readBraced(state, name)) });
}

function space(state: State, name: string, into: Block[]): void {
  const start = state.start();
  const argument = readWord(state);
  if (/^\d{1,4}$/.test(argument)) into.push({ type: 'space', lines: Number(argument), ...start });
  else state.lexer.report('texinfo-argument', `@${name} arg must be numeric, not \`${argument}'`, start.position);
}

function float(state: State, command: string, into: Block[]): void {
  const { position, layout } = state.start();
  const [category = [], label = []] = splitAtCommas(readLine(state), 2);
  const name = nameOf(typeset(label, true));
  const figure: Figure = { type: 'figure', position, layout: { ...layout, name: spelling(label, name) }, children: [] };
  // A reference to a float shows its category, so one inside the category would never end.
  if (selectAll(category, 'reference').length > 0) figure.category = [{ type: 'text', value: lineOf(category) }];
  else if (category.length > 0) figure.category = typeset(category);
  if (name) {
    figure.name = name;
    state.named.push(figure);
    figure.number = state.numbering.float(lineOf(category));
  }
  readEnvironment(state, { name: command, text: state.scope.text, figure }, position, figure.children);
  state.keepBlankInside(figure);
  into.push(figure);
}

function caption(state: State, name: string, into: Block[]): void {
  const { figure } = state.scope;
  const node: Caption = { type: 'caption', position: state.lexer.position(), children: [] };
  readBracedBlocks(state, name, node);
  if (!figure) {
    state.lexer.report('texinfo-misplaced', `@${name} is not meaningful outside \`@float' environment`, node.position);
    for (const child of node.children) into.push(child);
  } else if (name === 'caption' && into.some((block) => block.type === 'caption')) {
    state.lexer.report('texinfo-doubtful', 'ignoring multiple @caption', node.position);
  } else if (name === 'caption') into.push(node);
  else figure.shortCaption = node.children.flatMap((block) => (block.type === 'paragraph' ? block.children : []));
}

function listOfFloats(state: State, _name: string, into: Block[]): void {
  const start = state.start();
  into.push(state.generated('figures', start, lineOf(readTitle(state))));
}

function contents(state: State, name: string, into: Block[]): void {
  into.push(state.generated(name === 'contents' ? 'contents' : 'shortContents', state.start()));
  readLine(state);
}

export const ENVIRONMENTS: Array<[string, BlockCommand]> = [
  ...each('example smallexample lisp smalllisp', example('code')),
  ...each('display smalldisplay', example('display')),
  ...each('format smallformat', example('format')),
  ...each('quotation smallquotation', quotation),
  ...each('indentedblock smallindentedblock', container('indented')),
  ...each('group', transparent),
  ...each('caption shortcaption', caption),
  ...each('contents shortcontents summarycontents', contents),
  ['raggedright', container('plain')],
  ['cartouche', container('box')],
  ['flushleft', container('flushLeft')],
  ['flushright', container('flushRight')],
  ['verbatim', verbatim],
  ['verbatiminclude', includeVerbatim],
  ['displaymath', displayMath],
  ['center', center],
  ['exdent', exdent],
  ['image', blockImage],
  ['titlefont', titleFont],
  ['sp', space],
  ['*', (state, command, into) => into.push({ type: 'space', lines: 1, ...state.start({ command }) })],
  ['page', (state) => state.lexer.takeRawLine()],
  ['float', float],
  ['listoffloats', listOfFloats],
];
