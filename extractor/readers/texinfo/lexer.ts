import { basename } from 'node:path';
import type { DiagnosticCode } from '../../tree/catalogue/index.ts';
import type { FileRange } from '../../tree/nodes.ts';
import type { Place, Position } from '../../tree/position.ts';
import type { ReadContext } from '../context.ts';
import { initialFlags, unsortedCharacters } from './flags.ts';
import { Input } from './input.ts';
import { Transcript } from './transcript.ts';

/**
 * `blank` is the end of a line that holds nothing; `skipped` is the end of a line that a comment or directive took
 * with it; `end` is an `@end` line.
 */
export type Token = 'text' | 'command' | 'open' | 'close' | 'newline' | 'blank' | 'skipped' | 'end' | 'eof';

export interface Macro {
  name: string;
  kind: 'macro' | 'rmacro' | 'linemacro';
  parameters: string[];
  /** Literal text, and the numbers of the parameters that go between. */
  body: Array<string | number>;
  /** A name between backslashes that is no parameter, which is an error only if the macro is called. */
  stray?: string;
}

/** A command that changes what is read, and leaves a token or none in its place. */
export type LexerCommand = (lexer: Lexer, name: string) => Token | undefined;

/** What the lexer does with commands. It is given these, since they call the lexer in turn. */
interface Language {
  directives: ReadonlyMap<string, LexerCommand>;
  isCommand(name: string): boolean;
  callMacro(lexer: Lexer, macro: Macro): void;
  endConditional(lexer: Lexer, name: string): boolean;
}

const TEXT = /[^@{}\n\f\x7f]+|\f/y;
const MORE_PROSE = /(?:\n[ \t]*[^\s@{}#\x7f][^@{}\n\f\x7f]*){1,100}/y;
const PLAIN_ARGUMENT = /\{[^@{}\n\f\x7f]+\}/y;
const NAME = /[A-Za-z0-9][\w-]*/y;
const COMMENT = /(?:@c(?:omment)?(?![\w-])|\x7f)[^\n]*/y;
const NOT_SPACE = /[^ \t\f\v\r]/;
/** The directives that leave only their result in a transcript. */
const EXPANDED = /^(?:if|inline|value$)/;
const LINE_DIRECTIVE = /[ \t]*#[ \t]*(?:line[ \t]+)?(\d+)(?:[ \t]+"([^"\n]+)"[ \t\d]*)?[ \t]*(?=\n)/y;

/** Gives the tokens that are left once macros, values, conditionals, includes and comments have done their work. */
export class Lexer {
  // Here and in `Input`, fields are `private` since `#` names are slower in code that is not yet optimised.
  readonly input: Input;
  readonly context: ReadContext;
  readonly flags: Map<string, string>;
  readonly macros = new Map<string, Macro>();
  readonly aliases = new Map<string, string>();
  readonly conditionals: Array<{ name: string; position: Position }> = [];
  /** From `@c file NAME` to `@c endfile`. One that is still open has no end. */
  readonly fileRanges: Array<Omit<FileRange, 'end'> & { end?: number }> = [];
  readonly language: Language;
  encoding: string | undefined;
  /** The characters that the flags leave out of an index's sorting. */
  unsorted: string;
  /** The token's text, or the command's name. */
  value = '';
  /** Whether only spaces come before the latest command on its line. */
  startsLine = true;
  /** Where the latest command starts in the input's transcript. */
  commandMark = 0;
  file: string;
  line = 1;
  column = 1;
  private token: Token | undefined;
  private lineIsEmpty = true;

  constructor(text: string, context: ReadContext, language: Language) {
    const expansion = context.texinfo?.expansion;
    this.input = new Input(text, context.file, expansion && new Transcript(expansion));
    this.file = context.file;
    this.context = context;
    this.flags = initialFlags(context);
    this.unsorted = unsortedCharacters(this.flags);
    this.language = language;
  }

  peek(): Token {
    while (this.token === undefined) this.token = this.scan();
    return this.token;
  }

  /** Moves past the token. Until the next `peek`, `input` stands just after it. */
  skip(): void {
    this.token = undefined;
  }

  /** Moves past a text token and the lines of plain text after it, which is much faster than a token a line. */
  takeProse(): string {
    const { input, value } = this;
    this.token = undefined;
    const endsLine = !this.lineIsEmpty && input.text.charCodeAt(input.at) === 0x0a;
    return (endsLine ? input.matchLines(MORE_PROSE, value.length) : undefined) ?? value;
  }

  /** Takes braces that hold only text, as most do, in one step. */
  takePlainArgument(): string | undefined {
    const { input } = this;
    const { text, at } = input;
    PLAIN_ARGUMENT.lastIndex = at;
    if (this.token !== undefined || !PLAIN_ARGUMENT.test(text)) return undefined;
    input.at = PLAIN_ARGUMENT.lastIndex;
    return text.slice(at + 1, input.at - 1);
  }

  /** Where the token starts. Its end is the same until `finish` sets it. */
  position(): Position {
    const start = { line: this.line, column: this.column };
    return { start, end: start, file: this.file };
  }

  /** Ends a position where the latest token starts. */
  finish(position: Position): Position {
    if (this.file === position.file && this.line >= position.start.line) {
      position.end = { line: this.line, column: this.column };
    }
    return position;
  }

  report(code: DiagnosticCode, message: string, where: Place | Position = this.position()): void {
    this.context.diagnostics.report(code, message, where);
  }

  /** Reports where makeinfo does, at the place that shows a block to be unfinished, and names its start too. */
  reportUnended(message: string, { file, start }: Position, where?: Place): void {
    this.report('texinfo-end', `${message}; the block starts at ${basename(file)}:${start.line}`, where);
  }

  /** The rest of the line as typed, without its comment. */
  takeRawLine(): string {
    this.lineIsEmpty = true;
    return withoutComment(this.input.takeLine()).trim();
  }

  /** Takes the rest of the line if it holds nothing but a comment. */
  takeLineEnd(): boolean {
    const { input } = this;
    input.skipSpaces();
    if (input.peek() !== '\n' && input.match(COMMENT)) input.takeToLineEnd();
    if (input.peek() !== '\n' && input.peek() !== '') return false;
    input.take();
    this.lineIsEmpty = true;
    return true;
  }

  /** The lines up to `@end name` as typed. `opens` matches a line that needs an `@end` of its own. */
  takeRawBlock(name: string, opens?: RegExp): { lines: string[]; numbers: number[] } {
    const { input } = this;
    const start = this.position();
    const closes = new RegExp(`^[ \\t]*@end[ \\t]+${name}(?![\\w-])`);
    const block = { lines: [] as string[], numbers: [] as number[] };
    this.lineIsEmpty = true;
    for (let depth = 1; input.hasMore(); ) {
      const number = input.line;
      const line = input.takeLine();
      if (closes.test(line) && --depth === 0) return block;
      if (opens?.test(line)) depth++;
      block.lines.push(line);
      block.numbers.push(number);
    }
    this.reportUnended(`no matching \`@end ${name}'`, start, {
      file: input.file,
      line: block.numbers.at(-1) ?? this.line,
    });
    return block;
  }

  private scan(): Token | undefined {
    const { input } = this;
    if (input.at >= input.text.length && !input.hasMore()) return 'eof';
    this.file = input.file;
    this.line = input.line;
    this.column = input.column;
    switch (input.text.charCodeAt(input.at)) {
      case 0x40:
        return this.scanCommand();
      case 0x0a:
        input.take();
        if (this.lineIsEmpty) return 'blank';
        this.lineIsEmpty = true;
        return 'newline';
      case 0x7b:
      case 0x7d:
        this.lineIsEmpty = false;
        return input.text.charCodeAt(input.at++) === 0x7b ? 'open' : 'close';
      case 0x7f:
        input.takeLine();
        return undefined;
      default:
        return this.scanText();
    }
  }

  private scanText(): Token | undefined {
    const start = this.input.at;
    this.value = this.input.match(TEXT);
    if (!this.lineIsEmpty) return 'text';
    if (this.value.includes('#') && this.followLineDirective(start)) return undefined;
    this.lineIsEmpty = this.value.charCodeAt(0) <= 0x20 && !NOT_SPACE.test(this.value);
    return 'text';
  }

  /** A preprocessor's `#line 12 "file"` renames the place that diagnostics give. */
  private followLineDirective(start: number): boolean {
    const { input } = this;
    LINE_DIRECTIVE.lastIndex = start;
    const directive = LINE_DIRECTIVE.exec(input.text);
    if (!directive) return false;
    input.takeLine();
    input.line = Number(directive[1]) + 1;
    input.file = directive[2] ?? input.file;
    return true;
  }

  private scanCommand(): Token | undefined {
    const { input } = this;
    const mark = input.mark();
    this.commandMark = mark;
    input.at++;
    const typed = input.match(NAME) || input.take();
    const name = this.aliases.size === 0 ? typed : (this.aliases.get(typed) ?? typed);
    const macro = this.macros.get(name);
    if (macro) {
      this.language.callMacro(this, macro);
      input.dropSince(mark);
      return undefined;
    }
    if (name === 'end') return this.scanEnd();
    const directive = this.language.directives.get(name);
    if (directive) {
      const token = directive(this, name);
      if (EXPANDED.test(name)) input.dropSince(mark);
      return token;
    }
    this.value = name;
    this.startsLine = this.lineIsEmpty;
    this.lineIsEmpty = name === '\n';
    return 'command';
  }

  private scanEnd(): Token {
    this.input.skipSpaces();
    const name = this.input.match(NAME);
    const isConditional = this.language.endConditional(this, name);
    if (!this.takeLineEnd() && !isConditional) {
      this.report('texinfo-argument', `superfluous argument to @end ${name}`);
    }
    if (isConditional) this.input.dropSince(this.commandMark);
    this.value = name;
    return isConditional ? 'skipped' : 'end';
  }
}

function withoutComment(line: string): string {
  for (const { 0: found, index } of line.matchAll(/@@|@c(?:omment)?(?![\w-])/g)) {
    if (found !== '@@') return line.slice(0, index);
  }
  return line;
}
