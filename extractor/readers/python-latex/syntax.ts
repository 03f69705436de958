import type { DiagnosticCode } from '../../tree/catalogue/index.ts';
import { LIMITS } from '../../tree/limits.ts';
import type { Point, Position } from '../../tree/position.ts';

/** Braces and environments are matched here. Which groups are a macro's arguments is decided later. */
export interface Syntax {
  /** `literal` is text whose white space counts. `raw` is an environment that holds no markup. */
  kind: 'text' | 'literal' | 'paragraph' | 'macro' | 'group' | 'environment' | 'raw';
  /** Of a macro or an environment. */
  name: string;
  value: string;
  children: Syntax[];
  position: Position;
}

type Complain = (code: DiagnosticCode, message: string, where: Position) => void;

const SPECIAL = /[\\{}$%[\]]|\n[ \t]*\n/g;
const BLANK_LINE = /\n[ \t]*\n/g;
const MACRO_NAME = /[A-Za-z]+|./suy;
const ENVIRONMENT_NAME = /[ \t]*\{([^{}\\\n]{1,60})\}/y;
const SPACE_IN_PARAGRAPH = /[ \t]*(?:\n(?![ \t]*\n)[ \t]*)?/y;
const VERB_DELIMITER = /\*?([!-)+-@[-`{-~])/y;
const ADDRESS = /\{((?:[^{}\s]|\{\}){0,2000})\}/y;
const RAW_ENVIRONMENTS = /^(?:verbatim\*?|comment|displaymath|math|equation\*?)$/;
const MATH_ENDS = new Map(Object.entries({ $: '$', $$: '$$', '\\(': '\\)', '\\[': '\\]' }));

function describe({ kind, name }: Syntax): string {
  return kind === 'group' ? '"{"' : `\\begin{${name}}`;
}

class TexScanner {
  readonly #source: string;
  readonly #file: string;
  readonly #report: Complain;
  readonly #top: Syntax[] = [];
  readonly #open: Syntax[] = [];
  /** Where each search last ended, so that many openers with no closer do not each read to the end. */
  readonly #found = new Map<string | RegExp, { from: number; found: number }>();
  #index = 0;
  #line = 1;
  #lineStart = 0;
  #start: Point = { line: 1, column: 1 };
  #openListings = 0;

  constructor(source: string, file: string, report: Complain) {
    this.#source = source;
    this.#file = file;
    this.#report = report;
  }

  scan(): Syntax[] {
    while (this.#index < this.#source.length) {
      this.#start = this.#point();
      if (this.#open.length < LIMITS.nesting) this.#step();
      else this.#refuseRest();
    }
    this.#closeFrom(0);
    return this.#top;
  }

  #find(wanted: string | RegExp, from: number): number {
    const last = this.#found.get(wanted);
    if (last && last.from <= from && from <= last.found) return last.found;
    let found: number;
    if (typeof wanted === 'string') found = this.#source.indexOf(wanted, from);
    else {
      wanted.lastIndex = from;
      found = wanted.exec(this.#source)?.index ?? -1;
    }
    if (found < 0) found = this.#source.length;
    this.#found.set(wanted, { from, found });
    return found;
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#index;
    const match = pattern.exec(this.#source);
    if (match) this.#index = pattern.lastIndex;
    return match;
  }

  /** The text before `end`, which is passed with what closes it. */
  #takeUntil(end: number, closer = ''): string {
    const value = this.#source.slice(this.#index, end);
    this.#index = Math.min(end + closer.length, this.#source.length);
    return value;
  }

  #point(): Point {
    for (let end = this.#lineEnd(); end < this.#index; end = this.#lineEnd()) {
      this.#line++;
      this.#lineStart = end + 1;
    }
    return { line: this.#line, column: this.#index - this.#lineStart + 1 };
  }

  #lineEnd(): number {
    return this.#find('\n', this.#lineStart);
  }

  #position(): Position {
    return { start: this.#start, end: this.#point(), file: this.#file };
  }

  #add(kind: Syntax['kind'], value = '', name = ''): Syntax {
    const isLiteral = kind === 'text' && this.#openListings > 0;
    const node: Syntax = { kind: isLiteral ? 'literal' : kind, name, value, children: [], position: this.#position() };
    (this.#open.at(-1)?.children ?? this.#top).push(node);
    return node;
  }

  #keepAsText(typed: string, message: string): void {
    this.#report('latex-syntax', message, this.#add('text', typed).position);
  }

  #refuseRest(): void {
    const { position } = this.#add('raw', this.#takeUntil(this.#source.length), 'verbatim');
    this.#report('limit-exceeded', `braces and environments are nested more than ${LIMITS.nesting} deep`, position);
    this.#open.length = 0;
  }

  #step(): void {
    const special = this.#find(SPECIAL, this.#index);
    if (special > this.#index) {
      this.#add('text', this.#takeUntil(special));
      return;
    }
    const character = this.#source.charAt(this.#index++);
    if (character === '\\') this.#macro();
    else if (character === '{') this.#open.push(this.#add('group'));
    else if (character === '}') this.#closeGroup();
    else if (this.#openListings > 0 || character === '[' || character === ']') this.#add('text', character);
    else if (character === '\n') {
      this.#take(/[ \t\n]*/y);
      this.#add('paragraph');
    } else if (character === '$') this.#math(this.#take(/\$/y) ? '$$' : '$');
    else {
      this.#index = this.#lineEnd();
      this.#take(SPACE_IN_PARAGRAPH);
    }
  }

  #macro(): void {
    const name = this.#take(MACRO_NAME)?.[0] ?? ' ';
    const environment = name === 'begin' || name === 'end' ? this.#take(ENVIRONMENT_NAME)?.[1] : undefined;
    const address = name === 'url' || name === 'seeurl' ? this.#take(ADDRESS)?.[1] : undefined;
    if (environment !== undefined && name === 'begin') this.#begin(environment);
    else if (environment !== undefined) this.#end(environment);
    else if (name === 'verb') this.#verb();
    else if (name === '(' || name === '[') this.#math(`\\${name}`);
    else this.#add('macro', '', name);
    if (address !== undefined) this.#add('literal', address.replace(/\\([#$%&_~])(?:\{\})?/g, '$1'), 'address');
    else if (environment === undefined && name !== 'verb' && /^[A-Za-z]/.test(name) && this.#openListings === 0) {
      this.#take(SPACE_IN_PARAGRAPH);
    }
  }

  #verb(): void {
    const delimiter = this.#take(VERB_DELIMITER)?.[1];
    const end = delimiter === undefined ? this.#source.length : this.#find(delimiter, this.#index);
    if (end < this.#lineEnd()) this.#add('raw', this.#takeUntil(end, delimiter), 'verb');
    else this.#keepAsText(delimiter ?? '', '\\verb is not closed on its line');
  }

  #math(opener: string): void {
    const closer = MATH_ENDS.get(opener) ?? opener;
    let end = this.#find(closer, this.#index);
    while (closer === '$' && this.#source[end - 1] === '\\' && end < this.#source.length)
      end = this.#find('$', end + 1);
    const name = opener === '$' || opener === '\\(' ? 'math' : 'displaymath';
    if (end < this.#find(BLANK_LINE, this.#index)) this.#add('raw', this.#takeUntil(end, closer), name);
    else this.#keepAsText(opener, `"${opener}" starts a formula that is not closed in its paragraph`);
  }

  #begin(name: string): void {
    if (!RAW_ENVIRONMENTS.test(name)) {
      this.#open.push(this.#add('environment', '', name));
      if (name === 'alltt') this.#openListings++;
      return;
    }
    const closer = `\\end{${name}}`;
    const end = this.#find(closer, this.#index);
    const node = this.#add('raw', this.#takeUntil(end, closer), name);
    if (end === this.#source.length) this.#report('latex-syntax', `${describe(node)} is not closed`, node.position);
  }

  #end(name: string): void {
    const depth = this.#open.findLastIndex((node) => node.name === name);
    if (depth < 0) {
      this.#report('latex-syntax', `\\end{${name}} has no \\begin`, this.#position());
      return;
    }
    this.#closeFrom(depth + 1);
    this.#close();
  }

  #closeGroup(): void {
    if (this.#open.at(-1)?.kind === 'group') this.#close();
    else this.#keepAsText('}', '"}" closes nothing');
  }

  #close(): void {
    const node = this.#open.pop() as Syntax;
    node.position.end = this.#point();
    if (node.name === 'alltt') this.#openListings--;
  }

  #closeFrom(depth: number): void {
    for (const node of this.#open.slice(depth)) {
      this.#report('latex-syntax', `${describe(node)} is not closed`, node.position);
      this.#close();
    }
  }
}

export function scan(source: string, file: string, report: Complain): Syntax[] {
  return new TexScanner(source, file, report).scan();
}
