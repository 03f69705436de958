import type { Block, Heading, Inline, NodeStart } from '../../tree/nodes.ts';
import { readLine, readTitle } from './inline.ts';
import { nameOf, spelling, splitAtCommas } from './runs.ts';
import { type BlockCommand, each, type State } from './state.ts';
import { typeset } from './typography.ts';

const LOWEST_LEVEL = 4;

export function flushFootnotes(state: State, into: Block[]): void {
  for (const footnote of state.footnotes) into.push(footnote);
  state.footnotes = [];
}

function nodeName(typed: Inline[] | undefined): string | undefined {
  const name = typed && nameOf(typed);
  return name?.toLowerCase() === 'top' ? 'Top' : name || undefined;
}

function node(state: State, _command: string, into: Block[]): void {
  const { lexer } = state;
  flushFootnotes(state, into);
  const { position, layout } = state.start();
  const [typed = [], ...pointers] = splitAtCommas(readLine(state), 5).map((part) => typeset(part, true));
  if (pointers.length > 3) lexer.report('texinfo-doubtful', 'superfluous arguments for node', position);
  const name = nodeName(typed);
  if (name === undefined) {
    lexer.report('texinfo-argument', 'empty argument in @node', position);
    return;
  }
  if (/^\(.*\)/.test(name))
    lexer.report('texinfo-argument', `syntax for an external node used for \`${name}'`, position);
  const [next, previous, up] = pointers.map(nodeName);
  const start: NodeStart = { type: 'node', name, next, previous, up, position: lexer.finish(position) };
  start.layout = {
    ...layout,
    name: name === 'Top' ? undefined : spelling(typed, name),
    pointers: pointers.length > 0 ? pointers : undefined,
  };
  state.node = start;
  state.named.push(start);
  into.push(start);
}

function shifted({ numbering }: State, level: number): number {
  return level === 0 ? 0 : Math.min(Math.max(level + numbering.shift, 1), LOWEST_LEVEL);
}

function section(typedLevel: number, kind: 'numbered' | 'appendix' | 'unnumbered'): BlockCommand {
  return (state, name, into) => {
    const { lexer, numbering } = state;
    const start = state.start(kind === 'appendix' ? { command: name } : undefined);
    const typed = readTitle(state);
    const children = typed.length === 0 && name === 'top' ? state.title : typed;
    if (children.length === 0 && name !== 'top')
      lexer.report('texinfo-doubtful', `@${name} missing argument`, start.position);
    const wanted = shifted(state, typedLevel);
    const level = name === 'part' ? wanted : numbering.fit(wanted);
    if (level > wanted) {
      const message = `lowering the section level of @${name} appearing after a lower element`;
      lexer.report('texinfo-doubtful', message, start.position);
    }
    if (level < wanted)
      lexer.report('texinfo-misplaced', `raising the section level of @${name} which is too low`, start.position);
    lexer.finish(start.position);
    const heading: Heading = {
      type: 'heading',
      depth: level + 1,
      number: numbering.section(level, kind),
      ...start,
      children,
    };
    if (name === 'part') heading.division = 'part';
    else if (kind === 'appendix') heading.division = 'appendix';
    into.push(heading);
  };
}

function rubric(level: number): BlockCommand {
  return (state, _name, into) => {
    const start = state.start();
    into.push({ type: 'rubric', depth: shifted(state, level) + 1, ...start, children: readTitle(state) });
  };
}

export const SECTIONS: Array<[string, BlockCommand]> = [
  ['node', node],
  ...each('top part', section(0, 'unnumbered')),
  ['chapter', section(1, 'numbered')],
  ['section', section(2, 'numbered')],
  ['subsection', section(3, 'numbered')],
  ['subsubsection', section(4, 'numbered')],
  ...each('unnumbered centerchap', section(1, 'unnumbered')),
  ['unnumberedsec', section(2, 'unnumbered')],
  ['unnumberedsubsec', section(3, 'unnumbered')],
  ['unnumberedsubsubsec', section(4, 'unnumbered')],
  ['appendix', section(1, 'appendix')],
  ...each('appendixsec appendixsection', section(2, 'appendix')),
  ['appendixsubsec', section(3, 'appendix')],
  ['appendixsubsubsec', section(4, 'appendix')],
  ...each('majorheading chapheading', rubric(1)),
  ['heading', rubric(2)],
  ['subheading', rubric(3)],
  ['subsubheading', rubric(4)],
];
