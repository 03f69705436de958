import type { Inline } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { appendText, splitAtCommas, trim } from './runs.ts';
import type { Extent, State } from './state.ts';
import { typeset } from './typography.ts';

/** Reads up to whatever ends the current extent, or a closing brace that something is waiting for. */
function readInline(state: State, into: Inline[], inBraces = false): Inline[] {
  const { lexer } = state;
  const extent = inBraces && state.scope.isMenu && state.extent === 'line' ? 'paragraph' : state.extent;
  for (;;) {
    const token = lexer.peek();
    switch (token) {
      case 'text':
        if (extent !== 'paragraph') {
          appendText(into, lexer.value);
          lexer.skip();
        } else if (inBraces || lexer.value !== '\f') appendText(into, lexer.takeProse());
        else return into;
        break;
      case 'command':
        if (!readCommand(state, into)) return into;
        break;
      case 'newline':
      case 'blank':
        if (extent === 'line' || (extent === 'paragraph' && token === 'blank')) return into;
        if (extent === 'preformatted') state.lineEnds.push(lexer.line);
        appendText(into, '\n');
        lexer.skip();
        break;
      case 'skipped':
        if (extent === 'line') return into;
        lexer.skip();
        break;
      case 'open':
        readGroup(state, into);
        break;
      case 'close':
        if (inBraces || state.scope.braced) return into;
        lexer.report('texinfo-brace', 'misplaced }');
        lexer.skip();
        break;
      default:
        return into;
    }
  }
}

function readCommand(state: State, into: Inline[]): boolean {
  const { lexer, commands } = state;
  const name = lexer.value;
  const command = commands.inline.get(name) ?? commands.aside.get(name);
  if (!command && commands.block.has(name)) {
    const followsText = state.extent === 'paragraph' && !lexer.startsLine && !state.scope.separators?.has(name);
    if (followsText) lexer.report('texinfo-doubtful', `@${name} should only appear at the beginning of a line`);
    return false;
  }
  lexer.skip();
  if (command) command(state, name, into);
  else keepUnknown(state, name, into);
  return true;
}

function keepUnknown(state: State, name: string, into: Inline[]): void {
  const isName = /^\w/.test(name);
  state.lexer.report('texinfo-unknown-command', isName ? `unknown command \`${name}'` : 'unexpected @');
  if (!isName) appendText(into, name);
  else if (state.lexer.input.peek() === '{') {
    into.push({ type: 'styled', style: 'plain', children: readBraced(state, name) });
  }
}

function readGroup(state: State, into: Inline[]): void {
  const { lexer, braces } = state;
  if (braces === 'misplaced') {
    lexer.report('texinfo-brace', 'misplaced {');
    lexer.skip();
  } else if (braces === 'group') into.push({ type: 'styled', style: 'plain', children: readBraced(state, '') });
  else {
    appendText(into, '{');
    readBraced(state, '', into);
    appendText(into, '}');
  }
}

/** Takes the opening brace of a command's argument. */
export function openBrace({ lexer }: State, command: string): boolean {
  if (command) lexer.input.skipSpaces();
  const opens = lexer.peek() === 'open';
  if (opens) lexer.skip();
  else lexer.report('texinfo-brace', `@${command} expected braces`);
  return opens;
}

/** A command's argument, not yet typeset. */
export function readBraced(state: State, command: string, before?: Inline[]): Inline[] {
  const { lexer } = state;
  const value = before ? undefined : lexer.takePlainArgument();
  if (value !== undefined) return [{ type: 'text', value }];
  const into = before ?? [];
  const { file, line, column } = lexer;
  if (!openBrace(state, command)) return into;
  state.descend();
  readInline(state, into, true);
  state.ascend();
  if (lexer.peek() === 'close') lexer.skip();
  else lexer.report('texinfo-brace', `${command ? `@${command}` : '{'} missing closing brace`, { file, line, column });
  return into;
}

export function readArguments(state: State, command: string, count: number): Inline[][] {
  return splitAtCommas(readBraced(state, command), count);
}

export function readExtent(state: State, extent: Extent, into: Inline[] = []): Inline[] {
  const outer = state.extent;
  state.extent = extent;
  readInline(state, into);
  state.extent = outer;
  return into;
}

/** Takes the end of a command's line. */
export function endLine({ lexer }: State): void {
  const token = lexer.peek();
  if (token === 'newline' || token === 'blank' || token === 'skipped') lexer.skip();
}

/** The rest of the line, trimmed but not yet typeset. */
export function readLine(state: State): Inline[] {
  state.descend();
  const nodes = trim(readExtent(state, 'line')).slice();
  state.ascend();
  endLine(state);
  return nodes;
}

/** The rest of the line as a title or other prose. */
export function readTitle(state: State): Inline[] {
  return typeset(readLine(state));
}

/** The rest of the line as a keyword or number. */
export function readWord(state: State): string {
  return lineOf(readLine(state));
}
