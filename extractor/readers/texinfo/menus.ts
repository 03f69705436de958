import type { MenuPunctuation } from '../../tree/layout.ts';
import type { Block, Inline, Menu, MenuItem, Reference } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { closeScope, SECTIONING } from './blocks.ts';
import { endLine, readExtent, readLine } from './inline.ts';
import { addPreformatted } from './preformatted.ts';
import { nodeReference } from './references.ts';
import { appendText, cutAt, isMark, trim } from './runs.ts';
import type { State } from './state.ts';
import { typeset } from './typography.ts';

/** Splits `* Label: Node.  Description` or `* Node::  Description`. */
function parseItem(line: Inline[], position: Position): MenuItem | undefined {
  const [first] = line;
  const star = first?.type === 'text' && /^[ \t]*\*[ \t]/.test(first.value) ? cutAt(line, /\*[ \t]+/) : undefined;
  const name = star && cutAt(star.after, /::?[ \t]*/);
  if (!star || !name) return undefined;
  const isLabelled = !name.separator.startsWith('::');
  const node = isLabelled
    ? (cutAt(name.after, /(?:[,\t]|\.(?=[ \t]|$))[ \t]*/) ?? { before: name.after, separator: '', after: [] })
    : name;
  const punctuation: MenuPunctuation = {
    star: star.separator,
    afterLabel: isLabelled ? name.separator : undefined,
    afterNode: node.separator,
  };
  const typed = node.before.map((part) => ({ ...part }));
  const reference: Reference = nodeReference(trim(node.before), [], position, { punctuation, text: typed });
  if (isLabelled) reference.children = typeset(name.before);
  return { type: 'menuItem', position, children: [reference, ...typeset(node.after)] };
}

function appendLine(item: MenuItem, line: Inline[]): void {
  const { children } = item;
  const isText = line.length === 0 || !line.every(isMark);
  const marks = isText ? children.splice(children.findLastIndex((node) => !isMark(node)) + 1) : [];
  if (isText) appendText(children, '\n');
  for (const node of marks.concat(typeset(line))) children.push(node);
}

/** Reads a line of the menu, and gives the item that the next line may continue. */
function readMenuLine(state: State, into: Menu['children'], item: MenuItem | undefined): MenuItem | undefined {
  const { lexer } = state;
  const start = state.start();
  const aside = lexer.peek() === 'command' ? state.commands.aside.get(lexer.value) : undefined;
  const line: Inline[] = [];
  if (aside) {
    lexer.skip();
    aside(state, lexer.value, line);
    if (line.length === 0) {
      state.blankPending ||= start.layout.blankBefore === true;
      return item;
    }
  } else readExtent(state, 'line', line);
  const isBlank = !aside && lexer.peek() === 'blank';
  if (!aside) endLine(state);
  const next = parseItem(line, lexer.finish(start.position));
  if (next?.children[0].target === '') lexer.report('texinfo-argument', 'empty node name in menu entry', next.position);
  if (next && state.scope.name !== 'direntry') state.named.push(next.children[0]);
  if (next) into.push(next);
  else if (item && !isBlank) appendLine(item, line);
  else {
    if (!aside) appendText(line, '\n');
    state.lineEnds = [];
    addPreformatted(state, into as Block[], { type: 'preformatted', ...start, children: line });
  }
  return next ?? (isBlank ? undefined : item);
}

export function readMenuContent(state: State, name: string, position: Position): Menu['children'] {
  const { lexer, commands } = state;
  const children: Menu['children'] = [];
  readLine(state);
  state.open({ name, text: 'lines', isMenu: true });
  let item: MenuItem | undefined;
  for (let token = lexer.peek(); token !== 'eof' && token !== 'end'; token = lexer.peek()) {
    if (token === 'command' && SECTIONING.has(lexer.value)) break;
    const isBlock = token === 'command' && !commands.inline.has(lexer.value);
    const block = isBlock ? commands.block.get(lexer.value) : undefined;
    if (token === 'skipped') lexer.skip();
    else if (block) {
      lexer.skip();
      block(state, lexer.value, children as Block[]);
      item = undefined;
    } else item = readMenuLine(state, children, item);
  }
  closeScope(state, position);
  return children;
}

export function menu(state: State, name: string, into: Block[]): void {
  const start = state.start();
  const variant = name === 'detailmenu' ? 'detail' : undefined;
  into.push({ type: 'menu', variant, ...start, children: readMenuContent(state, name, start.position) });
}
