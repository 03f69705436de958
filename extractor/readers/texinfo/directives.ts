import { CONDITIONALS, isOutputFormat, skipBlock, takeBlock } from './conditionals.ts';
import { unsortedCharacters } from './flags.ts';
import type { Lexer, LexerCommand, Token } from './lexer.ts';
import { defineMacro } from './macros.ts';

const FLAG_LINE = /^([\w-][^\s{\\}~`^+"<>|@]*)(?:\s+(.*))?$/s;

function set(lexer: Lexer, name: string): Token {
  const [, flag, value = ''] = FLAG_LINE.exec(lexer.takeRawLine()) ?? [];
  if (flag === undefined) lexer.report('texinfo-argument', `@${name} requires a name`);
  else if (name === 'clear' && value) lexer.report('texinfo-argument', 'bad name for @clear');
  else if (name === 'set') lexer.flags.set(flag, value);
  else lexer.flags.delete(flag);
  lexer.unsorted = unsortedCharacters(lexer.flags);
  return 'skipped';
}

function value(lexer: Lexer): undefined {
  const { input, flags } = lexer;
  input.skipSpaces();
  const flag = input.match(/\{[^\s{}@]+\}/y).slice(1, -1);
  const origin = `@value{${flag}}`;
  if (!flag) lexer.report('texinfo-argument', 'bad syntax for @value');
  else if (input.isInside(origin)) lexer.report('texinfo-macro', `${origin} expands to itself`);
  else {
    if (!flags.has(flag)) lexer.report('texinfo-undefined-flag', `undefined flag: ${flag}`);
    input.expand(flags.get(flag) ?? `@{No value for \`${flag}'@}`, origin);
  }
}

function alias(lexer: Lexer): Token {
  const [, name, existing] = /^([A-Za-z0-9][\w-]*)\s*=\s*([A-Za-z0-9][\w-]*)$/.exec(lexer.takeRawLine()) ?? [];
  if (name === undefined || existing === undefined) lexer.report('texinfo-argument', 'bad argument to @alias');
  else lexer.aliases.set(name, lexer.aliases.get(existing) ?? existing);
  return 'skipped';
}

const FILE_START = /^file:? +(\S+)$/;
const FILE_END = /^end[ -]?file\b/;

function comment(lexer: Lexer): Token {
  const { file, line, fileRanges } = lexer;
  const text = lexer.takeRawLine();
  const name = FILE_START.exec(text)?.[1];
  const last = fileRanges.at(-1);
  if (name !== undefined) fileRanges.push({ name, file, start: line });
  else if (last?.file === file && FILE_END.test(text)) last.end ??= line;
  return 'skipped';
}

/** A manual may hide the dull parts of a file that its comments name. */
function ignore(lexer: Lexer, name: string): Token {
  const { file, line: start, fileRanges } = lexer;
  let part: { name: string; hidden: string[] } | undefined;
  for (const line of takeBlock(lexer, name)) {
    const remark = /^@c(?:omment)? +(.*)/.exec(line)?.[1]?.trim() ?? '';
    const opened = FILE_START.exec(remark)?.[1];
    if (opened !== undefined) part = { name: opened, hidden: [] };
    else if (part && FILE_END.test(remark)) {
      fileRanges.push({ ...part, file, start, end: start });
      part = undefined;
    } else if (!/^@[a-z]/.test(line)) part?.hidden.push(line.replace(/@([@{}])/g, '$1'));
  }
  return 'skipped';
}

function unmacro(lexer: Lexer): Token {
  const name = lexer.takeRawLine();
  if (!name) lexer.report('texinfo-argument', '@unmacro requires a name');
  lexer.macros.delete(name);
  return 'skipped';
}

function html(lexer: Lexer, name: string): Token {
  if (!isOutputFormat(lexer, name)) return skipBlock(lexer, name);
  lexer.value = name;
  return 'command';
}

function bye(lexer: Lexer): undefined {
  lexer.input.stop();
}

export const DIRECTIVES: ReadonlyMap<string, LexerCommand> = new Map<string, LexerCommand>([
  ...CONDITIONALS,
  ['c', comment],
  ['comment', comment],
  ['set', set],
  ['clear', set],
  ['value', value],
  ['alias', alias],
  ['macro', defineMacro],
  ['rmacro', defineMacro],
  ['linemacro', defineMacro],
  ['unmacro', unmacro],
  ['ignore', ignore],
  ['tex', skipBlock],
  ['latex', skipBlock],
  ['xml', skipBlock],
  ['docbook', skipBlock],
  ['html', html],
  ['bye', bye],
]);
