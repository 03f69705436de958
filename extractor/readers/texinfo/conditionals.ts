import { byTarget } from '../context.ts';
import type { Lexer, LexerCommand, Token } from './lexer.ts';
import { takeBraced } from './macros.ts';

const FORMATS = ['docbook', 'html', 'info', 'latex', 'plaintext', 'tex', 'xml'];

/** Plain text also takes what is meant for Info, and every other output takes what is meant for HTML. */
export function isOutputFormat({ context }: Lexer, format: string): boolean {
  const holdsFor = (target: string): boolean =>
    target === 'text' ? format === 'plaintext' || format === 'info' : format === (target === 'info' ? 'info' : 'html');
  return context.texinfo?.conditionals.get(format) ?? byTarget(context, holdsFor);
}

/** Whether `@end name` belongs to a conditional. */
export function endConditional(lexer: Lexer, name: string): boolean {
  if (!BLOCK_CONDITIONALS.has(name)) return false;
  if (lexer.conditionals.at(-1)?.name === name) lexer.conditionals.pop();
  else lexer.report('texinfo-end', `unmatched \`@end ${name}'`);
  return true;
}

/** The lines of a block that is left out. */
export function takeBlock(lexer: Lexer, name: string): string[] {
  const rest = lexer.input.takeLine();
  const endsOnSameLine = rest.includes(`@end ${name}`);
  return endsOnSameLine ? [] : lexer.takeRawBlock(name, new RegExp(`^[ \\t]*@${name}(?![\\w-])`)).lines;
}

export function skipBlock(lexer: Lexer, name: string): Token {
  takeBlock(lexer, name);
  return 'skipped';
}

function enter(lexer: Lexer, name: string, holds: boolean): Token | undefined {
  if (!holds) return skipBlock(lexer, name);
  lexer.conditionals.push({ name, position: lexer.position() });
  return lexer.takeLineEnd() ? 'skipped' : undefined;
}

function onName(test: (lexer: Lexer, subject: string) => boolean): LexerCommand {
  return (lexer, name) => {
    lexer.input.skipSpaces();
    const subject = lexer.input.match(/[^\s@{}]+/y);
    if (!subject) lexer.report('texinfo-argument', `@${name} requires a name`);
    else if (!lexer.input.sees(/[ \t]*(?:@|\x7f|\n|$)/y)) lexer.report('texinfo-argument', `bad name for @${name}`);
    return enter(lexer, name, subject !== '' && test(lexer, subject));
  };
}

function isDefined(lexer: Lexer, name: string): boolean {
  return lexer.macros.has(name) || lexer.aliases.has(name) || lexer.language.isCommand(name);
}

const BLOCK_CONDITIONALS = new Map<string, LexerCommand>([
  ['ifset', onName((lexer, flag) => lexer.flags.has(flag))],
  ['ifclear', onName((lexer, flag) => !lexer.flags.has(flag))],
  ['ifcommanddefined', onName(isDefined)],
  ['ifcommandnotdefined', onName((lexer, name) => !isDefined(lexer, name))],
  ...FORMATS.flatMap(
    (format): Array<[string, LexerCommand]> => [
      [`if${format}`, (lexer, name) => enter(lexer, name, isOutputFormat(lexer, format))],
      [`ifnot${format}`, (lexer, name) => enter(lexer, name, !isOutputFormat(lexer, format))],
    ],
  ),
]);

/** The text before the first comma outside braces, and the text after it. */
function splitAtComma(text: string): [string, string] {
  let depth = 0;
  for (const { 0: found, index } of text.matchAll(/@.|[{},]/gs)) {
    if (found === '{') depth++;
    else if (found === '}') depth--;
    else if (found === ',' && depth === 0) return [text.slice(0, index), text.slice(index + 1)];
  }
  return [text, ''];
}

function inline(choose: (lexer: Lexer, subject: string, text: string) => string): LexerCommand {
  return (lexer, name) => {
    const [subject, text] = splitAtComma(takeBraced(lexer, name));
    // Braces keep the line from counting as blank when nothing is chosen.
    lexer.input.expand(`@asis{${choose(lexer, subject.trim(), text).trimStart()}}`, `@${name}`);
    return undefined;
  };
}

function rawText(lexer: Lexer, format: string, text: string): string {
  if (!isOutputFormat(lexer, format)) return '';
  return format === 'html' ? `@html{${text.trimStart()}}` : `@t{${text.trimStart()}}`;
}

export const CONDITIONALS: ReadonlyMap<string, LexerCommand> = new Map([
  ...BLOCK_CONDITIONALS,
  ['inlinefmt', inline((lexer, format, text) => (isOutputFormat(lexer, format) ? text : ''))],
  ['inlinefmtifelse', inline((lexer, format, text) => splitAtComma(text)[isOutputFormat(lexer, format) ? 0 : 1])],
  ['inlineraw', inline(rawText)],
  ['inlineifset', inline((lexer, flag, text) => (lexer.flags.has(flag) ? text : ''))],
  ['inlineifclear', inline((lexer, flag, text) => (lexer.flags.has(flag) ? '' : text))],
]);
