import type { Inline } from '../../../tree/nodes.ts';
import type { Position } from '../../../tree/position.ts';
import { linkTo, styled, text } from '../../sphinx/nodes.ts';
import type { Line } from '../lines.ts';
import { asTyped, dropEscapes, ESCAPE, foldName, markEscapes, referenceName, SIMPLE_NAME } from '../names.ts';
import type { DocumentState } from '../state.ts';
import { findAddresses } from './addresses.ts';
import { isAlphanumericAt, isEnclosed, isWhiteAt, mayEndAt, mayStartAt } from './boundaries.ts';
import { phraseLink } from './phrase-link.ts';
import { applyRole } from './roles.ts';

const MARKUP_CHARACTER = /[*`_|[]/g;
const FOOTNOTE_REFERENCE = new RegExp(String.raw`\[(#?${SIMPLE_NAME}|[#*])\]_`, 'uy');
const ROLE_SUFFIX = new RegExp(`:(${SIMPLE_NAME}):`, 'uy');
const NAME_SEPARATORS = '-._+:';

type Kind = 'emphasis' | 'strong emphasis' | 'literal' | 'interpreted text' | 'target' | 'substitution';

const END_STRINGS: Record<Kind, string> = {
  emphasis: '*',
  'strong emphasis': '**',
  literal: '``',
  'interpreted text': '`',
  target: '`',
  substitution: '|',
};

/** Where an end-string stands, and what follows it as part of the markup. */
interface Ending {
  start: number;
  end: number;
  role?: string;
  underscores: number;
}

/** Reads one block's text from left to right. Inline markup does not nest, and no stretch is searched twice. */
class Scanner {
  readonly #document: DocumentState;
  readonly #source: string;
  readonly #line: Line;
  readonly #nodes: Inline[] = [];
  #neverClosed?: Set<Kind>;
  /** The end of the text that is in `#nodes`. */
  #done = 0;
  #lineNumber: number;
  #lineStart = 0;
  #lineEnd = -1;

  constructor(document: DocumentState, source: string, line: Line) {
    this.#document = document;
    this.#source = markEscapes(source);
    this.#line = line;
    this.#lineNumber = line.number - 1;
  }

  scan(): Inline[] {
    const source = this.#source;
    for (let from = 0; ; ) {
      MARKUP_CHARACTER.lastIndex = from;
      if (!MARKUP_CHARACTER.test(source)) break;
      const index = MARKUP_CHARACTER.lastIndex - 1;
      from = this.#markupAt(index) ?? index + 1;
    }
    this.#addTextUpTo(source.length);
    return this.#nodes;
  }

  /** Gives the offset to go on from, if there is more here than one character of text. */
  #markupAt(index: number): number | undefined {
    const source = this.#source;
    const character = source[index];
    const isDoubled = source[index + 1] === character;
    if (character === '_') {
      return source[index + 1] === '`' && this.#mayStart(index)
        ? this.#span('target', index, 2)
        : this.#wordLink(index);
    }
    if (!this.#mayStart(index)) return undefined;
    if (character === '[') return this.#footnoteReference(index);
    if (character === '*')
      return isDoubled ? this.#span('strong emphasis', index, 2) : this.#span('emphasis', index, 1);
    if (character === '|') return isDoubled ? undefined : this.#span('substitution', index, 1);
    return isDoubled ? this.#span('literal', index, 2) : this.#interpreted(index);
  }

  #mayStart(index: number): boolean {
    return index === this.#done || mayStartAt(this.#source, index);
  }

  /** Offsets are asked for in order, so lines are counted once. */
  #position(start: number, end: number): Position {
    while (this.#lineEnd < start) {
      this.#lineNumber++;
      this.#lineStart = this.#lineEnd + 1;
      const next = this.#source.indexOf('\n', this.#lineStart);
      this.#lineEnd = next < 0 ? this.#source.length : next;
    }
    const column = this.#line.indent + start - this.#lineStart + 1;
    const line = this.#lineNumber;
    return { start: { line, column }, end: { line, column: column + end - start }, file: this.#line.file };
  }

  #addPlain(marked: string): void {
    const node = text(dropEscapes(marked));
    if (node.value === '') return;
    if (marked.includes('--') && !marked.includes(`${ESCAPE}-`)) this.#document.dashedText.push(node);
    this.#nodes.push(node);
  }

  #addTextUpTo(end: number): void {
    if (end === this.#done) return;
    const marked = this.#source.slice(this.#done, end);
    let done = 0;
    if (/[:@]\S/.test(marked)) {
      for (const address of findAddresses(marked)) {
        const shown = dropEscapes(marked.slice(address.start, address.end));
        this.#addPlain(marked.slice(done, address.start));
        this.#nodes.push(linkTo(address.isMail ? `mailto:${shown}` : shown, shown));
        done = address.end;
      }
    }
    this.#addPlain(marked.slice(done));
    this.#done = end;
  }

  #add(start: number, end: number, content: Inline | Inline[]): number {
    this.#addTextUpTo(start);
    if (Array.isArray(content)) for (const node of content) this.#nodes.push(node);
    else this.#nodes.push(content);
    this.#done = end;
    return end;
  }

  #endingAt(kind: Kind, start: number): Ending | undefined {
    const source = this.#source;
    const isInterpreted = kind === 'interpreted text';
    if (isWhiteAt(source, start - 1) && !(isInterpreted && source[start - 2] === ESCAPE)) return undefined;
    if (source[start - 1] === ESCAPE && kind !== 'literal') return undefined;
    const after = start + END_STRINGS[kind].length;
    const withUnderscores = (from: number, role?: string): Ending | undefined => {
      let end = from;
      if (isInterpreted || kind === 'substitution') while (source[end] === '_' && end < from + 2) end++;
      return mayEndAt(source, end) ? { start, end, role, underscores: end - from } : undefined;
    };
    if (!isInterpreted || source[after] !== ':') return withUnderscores(after);
    ROLE_SUFFIX.lastIndex = after;
    const role = ROLE_SUFFIX.exec(source);
    return (role && withUnderscores(after + role[0].length, role[1])) ?? withUnderscores(after);
  }

  #findEnding(kind: Kind, start: number, contentStart: number): Ending | undefined {
    const source = this.#source;
    const mark = END_STRINGS[kind];
    let ending: Ending | undefined;
    let index = this.#neverClosed?.has(kind) ? -1 : source.indexOf(mark, contentStart);
    for (; index >= 0; index = source.indexOf(mark, index + 1)) {
      ending = this.#endingAt(kind, index);
      if (ending) break;
    }
    if (ending && ending.start > contentStart) return ending;
    if (!ending) this.#neverClosed = new Set(this.#neverClosed).add(kind);
    const message = `${kind} starts here and is not closed by ${mark}`;
    this.#document.report('rst-inline', message, this.#position(start, contentStart));
    return undefined;
  }

  #isOnlyMentioned(start: number, contentStart: number): boolean {
    const source = this.#source;
    if (start === this.#done || isWhiteAt(source, start - 1) || isAlphanumericAt(source, contentStart)) return false;
    return isEnclosed(source.charAt(start - 1), source.charAt(contentStart));
  }

  #span(kind: Exclude<Kind, 'interpreted text'>, start: number, length: number): number {
    const contentStart = start + length;
    if (isWhiteAt(this.#source, contentStart) || this.#isOnlyMentioned(start, contentStart)) return contentStart;
    const ending = this.#findEnding(kind, start, contentStart);
    if (!ending) return contentStart;
    const marked = this.#source.slice(contentStart, ending.start);
    if (kind === 'literal') return this.#add(start, ending.end, { type: 'inlineCode', value: asTyped(marked) });
    const content = dropEscapes(marked);
    if (kind === 'emphasis' || kind === 'strong emphasis') {
      return this.#add(start, ending.end, { type: length > 1 ? 'strong' : 'emphasis', children: [text(content)] });
    }
    const { targets, substitutions } = this.#document;
    const position = this.#position(start, ending.end);
    const name = referenceName(content);
    if (kind === 'target') {
      return this.#add(start, ending.end, [targets.label(name, position), styled('plain', content)]);
    }
    this.#addTextUpTo(start);
    const use = substitutions.use(foldName(content), position, this.#nodes);
    if (ending.underscores === 0) return this.#add(start, ending.end, use);
    return this.#add(start, ending.end, targets.refer(ending.underscores === 1 ? name : undefined, [use], position));
  }

  /** Where the longest simple name that ends at `end` may start. With `mark`, that character comes first. */
  #nameStart(end: number, mark?: string): number | undefined {
    const source = this.#source;
    let start: number | undefined;
    let index = end;
    while (index > this.#done && isAlphanumericAt(source, index - 1)) {
      while (index > this.#done && isAlphanumericAt(source, index - 1)) index--;
      if (mark === undefined && this.#mayStart(index)) start = index;
      if (index === this.#done || !NAME_SEPARATORS.includes(source.charAt(--index))) break;
      if (source[index] === mark && this.#mayStart(index)) start = index;
    }
    return start;
  }

  #interpreted(quote: number): number | undefined {
    const source = this.#source;
    if (isWhiteAt(source, quote + 1)) return undefined;
    const roleStart = source[quote - 1] === ':' ? this.#nameStart(quote - 1, ':') : undefined;
    if (roleStart === undefined && this.#isOnlyMentioned(quote, quote + 1)) return undefined;
    const start = roleStart ?? quote;
    const ending = this.#findEnding('interpreted text', start, quote + 1);
    if (!ending) return undefined;
    const marked = source.slice(quote + 1, ending.start);
    const position = this.#position(start, ending.end);
    const role = roleStart === undefined ? ending.role : source.slice(roleStart + 1, quote - 1);
    if (role !== undefined && (ending.underscores > 0 || (roleStart !== undefined && ending.role !== undefined))) {
      this.#document.report('rst-inline', 'interpreted text takes one role, or is a link, but not both', position);
      return ending.end;
    }
    const content =
      ending.underscores > 0
        ? phraseLink(this.#document, marked, ending.underscores === 2, position)
        : applyRole(this.#document, role, marked, position);
    return this.#add(start, ending.end, content);
  }

  #wordLink(underscore: number): number | undefined {
    const source = this.#source;
    const isAnonymous = source[underscore + 1] === '_';
    const end = underscore + (isAnonymous ? 2 : 1);
    const start = mayEndAt(source, end) ? this.#nameStart(underscore) : undefined;
    if (start === undefined) return undefined;
    const word = source.slice(start, underscore);
    const name = isAnonymous ? undefined : word.toLowerCase();
    return this.#add(start, end, this.#document.targets.refer(name, [text(word)], this.#position(start, end)));
  }

  #footnoteReference(start: number): number | undefined {
    FOOTNOTE_REFERENCE.lastIndex = start;
    const label = FOOTNOTE_REFERENCE.exec(this.#source)?.[1];
    const end = FOOTNOTE_REFERENCE.lastIndex;
    if (label === undefined || !mayEndAt(this.#source, end)) return undefined;
    return this.#add(start, end, this.#document.footnotes.refer(label, this.#position(start, end)));
  }
}

export function scanInline(document: DocumentState, source: string, line: Line): Inline[] {
  return new Scanner(document, source, line).scan();
}
