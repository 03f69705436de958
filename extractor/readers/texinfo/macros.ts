import type { Lexer, Macro, Token } from './lexer.ts';

/** Manuals from before Texinfo 7 were free to define these themselves. */
const LATER_COMMANDS = new Set([
  'link',
  'defline',
  'deftypeline',
  'namedanchor',
  'xrefname',
  'nodedescription',
  'maketitle',
]);

const HEADER = /^([A-Za-z0-9][\w-]*)\s*(?:\{([^{}]*)\})?$/;

export function defineMacro(lexer: Lexer, command: string): Token {
  const kind = command as Macro['kind'];
  const header = lexer.takeRawLine();
  const { lines } = lexer.takeRawBlock(kind, new RegExp(`^[ \\t]*@${kind}[ \\t]`));
  const [, name, list = ''] = HEADER.exec(header) ?? [];
  if (name === undefined) {
    lexer.report('texinfo-macro', header ? `bad syntax for @${kind}: ${header}` : `@${kind} requires a name`);
    return 'skipped';
  }
  const parameters = list.trim() === '' ? [] : list.split(',').map((parameter) => parameter.trim());
  for (const parameter of parameters.filter((candidate) => !/^[\w-]+$/.test(candidate))) {
    lexer.report('texinfo-macro', `bad or empty @${kind} formal argument: ${parameter}`);
  }
  if (lexer.macros.has(name)) lexer.report('texinfo-doubtful', `macro \`${name}' previously defined`);
  else if (lexer.language.isCommand(name) && !LATER_COMMANDS.has(name)) {
    lexer.report('texinfo-doubtful', `redefining Texinfo language command: @${name}`);
  }
  lexer.aliases.delete(name);
  lexer.macros.set(name, { name, kind, parameters, ...splitBody(lines.join('\n'), parameters) });
  return 'skipped';
}

function splitBody(text: string, parameters: string[]): Pick<Macro, 'body' | 'stray'> {
  const numbers = new Map(parameters.map((parameter, number) => [parameter, number]));
  let stray: string | undefined;
  const body = text.split(/(\\[^\\]*\\)/).map((part, index) => {
    if (index % 2 === 0) return part;
    const name = part.slice(1, -1);
    if (name && !numbers.has(name)) stray ??= name;
    return name ? (numbers.get(name) ?? part) : '\\';
  });
  return { body, stray };
}

export function callMacro(lexer: Lexer, macro: Macro): void {
  const { input } = lexer;
  const origin = `@${macro.name}`;
  const isRecursive = macro.kind !== 'rmacro' && input.isInside(origin);
  const values = macro.kind === 'linemacro' ? takeLineArguments(lexer, macro) : takeArguments(lexer, macro);
  if (isRecursive) {
    lexer.report('texinfo-macro', `recursive call of macro ${macro.name} is not allowed; use @rmacro if needed`);
    return;
  }
  if (macro.stray !== undefined) {
    const name = macro.stray.split('\n')[0];
    lexer.report('texinfo-macro', `\\ in ${origin} expansion followed \`${name}' instead of parameter name or \\`);
  }
  let text = '';
  for (const part of macro.body) text += typeof part === 'string' ? part : (values[part] ?? '');
  input.expand(text, origin);
}

function takeArguments(lexer: Lexer, { name, parameters }: Macro): string[] {
  const { input } = lexer;
  const spaces = input.skipSpaces();
  if (input.peek() === '{') {
    const values = splitArguments(takeBraced(lexer, name, '\\'), parameters.length);
    if (parameters.length === 0 && values[0] !== '') {
      lexer.report('texinfo-macro', `macro \`${name}' declared without argument called with an argument`);
    } else if (values.length > Math.max(parameters.length, 1)) {
      lexer.report('texinfo-macro', `macro \`${name}' called with too many args`);
    }
    return values;
  }
  if (parameters.length === 1) return [input.takeToLineEnd()];
  if (parameters.length > 1) {
    lexer.report('texinfo-doubtful', `@${name} defined with more than one argument should be invoked with {}`);
  }
  if (spaces) input.expand(spaces, 'spaces');
  return [];
}

/** The text between the braces that follow, as typed. A brace after `escape` does not count. */
export function takeBraced(lexer: Lexer, command: string, escapeMark: '@' | '\\' = '@'): string {
  const { input } = lexer;
  input.skipSpaces();
  if (input.peek() !== '{') {
    lexer.report('texinfo-brace', `@${command} expected braces`);
    return '';
  }
  input.take();
  let text = '';
  for (let depth = 1; input.hasMore(); ) {
    text += input.match(/[^{}@\\\n]+/y);
    const character = input.take();
    if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return text;
    text += character === escapeMark ? character + input.take() : character;
  }
  lexer.report('texinfo-brace', `@${command} missing closing brace`);
  return text;
}

/** A macro of one parameter takes its commas as text. */
function splitArguments(text: string, count: number): string[] {
  const values: string[] = [];
  let value = '';
  let depth = 0;
  for (const part of text.split(/(\\[\\{},]|[{},])/)) {
    if (part === '{') depth++;
    else if (part === '}') depth--;
    if (part === ',' && depth === 0 && count > 1) {
      values.push(value.trimStart());
      value = '';
    } else value += /^\\[\\{},]$/.test(part) ? part.charAt(1) : part;
  }
  return [...values, value.trimStart()];
}

/** Words or groups in braces, the last parameter taking all that is left. `@` at the end continues the line. */
function takeLineArguments({ input }: Lexer, { parameters }: Macro): string[] {
  let line = input.takeToLineEnd();
  for (let part = line; part.replaceAll('@@', '').endsWith('@') && input.take(); line += `\n${part}`) {
    part = input.takeToLineEnd();
  }
  const values: string[] = [];
  let value = '';
  let depth = 0;
  for (const part of line.trim().split(/(@.|[{}]|[ \t]+)/s)) {
    if (part === '{') depth++;
    else if (part === '}') depth--;
    if (depth === 0 && /^[ \t]/.test(part) && values.length < parameters.length - 1) {
      values.push(value);
      value = '';
    } else value += part;
  }
  return [...values, value].map((text) => (isOneGroup(text) ? text.slice(1, -1) : text));
}

function isOneGroup(text: string): boolean {
  if (!text.startsWith('{')) return false;
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(/@.|[{}]/gs)) {
    if (found === '{') depth++;
    else if (found === '}' && --depth === 0) return index === text.length - 1;
  }
  return false;
}
