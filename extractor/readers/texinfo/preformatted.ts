import type { Block, Inline, Preformatted } from '../../tree/nodes.ts';
import { textOf } from '../../tree/text.ts';
import { readExtent } from './inline.ts';
import { appendText, isMark } from './runs.ts';
import type { State } from './state.ts';
import { typeset } from './typography.ts';

/** The source line of each line of a run of preformatted text. */
const SOURCE_LINES = new WeakMap<Block, number[]>();

export function readPreformatted(state: State, into: Block[]): void {
  const { position, layout } = state.start();
  state.lineEnds = [];
  const nodes = readExtent(state, 'preformatted');
  addPreformatted(state, into, { type: 'preformatted', position, layout, children: nodes });
}

/** Adds lines that are not yet typeset. They join the lines before them, so that `@group` leaves no seam. */
export function addPreformatted(state: State, into: Block[], block: Preformatted): void {
  const { children } = block;
  const { lexer, lineEnds } = state;
  const marks = children.splice(children.findLastIndex((node) => !isMark(node)) + 1).filter(isMark);
  const last = children.at(-1);
  // Spaces before the command that ends the run are no line of their own.
  const isIndentOnly = children.length === 1 && last?.type === 'text' && /^[ \t]*$/.test(last.value);
  if (last && !isIndentOnly) {
    if (!dropLineEnd(children)) lineEnds.push(lexer.line);
    block.children = typeset(children, state.scope.text === 'code');
    if (block.position) lexer.finish(block.position);
    join(into, block, lineEnds);
  }
  for (const mark of marks) into.push({ ...mark, layout: state.takeLayout(mark.layout) });
}

function dropLineEnd(nodes: Inline[]): boolean {
  const last = nodes.at(-1);
  if (last?.type !== 'text') return false;
  const end = last.value.lastIndexOf('\n');
  if (end < 0 || last.value.slice(end).trim() !== '') return false;
  last.value = last.value.slice(0, end);
  if (!last.value) nodes.pop();
  return true;
}

function join(into: Block[], block: Preformatted, lines: number[]): void {
  const previous = into.at(-1);
  const earlierLines = previous && SOURCE_LINES.get(previous);
  if (previous?.type !== 'preformatted' || !earlierLines || block.layout?.settings) {
    SOURCE_LINES.set(block, lines);
    into.push(block);
    return;
  }
  appendText(previous.children, '\n');
  for (const node of block.children) {
    if (node.type === 'text') appendText(previous.children, node.value);
    else previous.children.push(node);
  }
  for (const line of lines) earlierLines.push(line);
  if (previous.position && block.position?.file === previous.position.file) previous.position.end = block.position.end;
}

/** The source line of each line in the text of an example's blocks. */
export function sourceLinesOf(blocks: Block[]): number[] {
  return blocks.flatMap((block) => {
    if (isMark(block)) return [];
    const known = 'sourceLines' in block ? block.sourceLines : SOURCE_LINES.get(block);
    const first = block.position?.start.line ?? 1;
    return textOf(block)
      .split('\n')
      .map((_line, index) => known?.[index] ?? known?.at(-1) ?? first + index);
  });
}
