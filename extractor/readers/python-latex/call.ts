import type { Block } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { lineOf } from '../../tree/text.ts';
import type { TexCursor } from './cursor.ts';
import { blocksOf, type Item } from './flow.ts';
import type { Mode, TexDocument } from './state.ts';
import type { Syntax } from './syntax.ts';

export type Handler = (call: TexCall) => Item | Item[];
export type TexTable = Record<string, Handler>;

export function sameFor(names: string, handler: Handler): TexTable {
  return Object.fromEntries(names.split(' ').map((name) => [name, handler]));
}

/** One use of a macro, with what follows it, or of an environment, with what it holds. */
export class TexCall {
  readonly name: string;
  readonly position: Position;
  readonly document: TexDocument;
  readonly cursor: TexCursor;
  readonly mode: Mode;
  /** As a message names it. */
  readonly typed: string;

  constructor({ kind, name, position }: Syntax, document: TexDocument, cursor: TexCursor, mode: Mode) {
    this.name = name;
    this.position = position;
    this.document = document;
    this.cursor = cursor;
    this.mode = mode;
    this.typed = kind === 'macro' ? `\\${name}` : `\\begin{${name}}`;
  }

  complain(problem: string): void {
    this.document.report('latex-syntax', `${this.typed} ${problem}`, this.position);
  }

  argument(): Syntax[] {
    const nodes = this.cursor.argument();
    if (!nodes) this.complain('lacks an argument');
    return nodes ?? [];
  }

  content(mode = this.mode): Item[] {
    return this.document.convert(this.argument(), mode);
  }

  blocks(): Block[] {
    return blocksOf(this.content('prose'));
  }

  /** An argument that is a name, a version or an address. */
  string(mode: Mode = 'code'): string {
    return this.#plain(this.argument(), mode);
  }

  optionalString(mode: Mode = 'code'): string | undefined {
    const nodes = this.cursor.optional();
    return nodes && this.#plain(nodes, mode);
  }

  /** What is left of an environment. */
  body(): Item[] {
    return this.document.convert(this.cursor.until(), this.mode);
  }

  /** Cuts an environment at each of its macros that pass the test, and hands those over one by one. */
  *parts(isPart: (name: string) => boolean): Generator<TexCall> {
    for (let node = this.cursor.next(); node; node = this.cursor.next()) {
      if (node.kind === 'macro' && isPart(node.name)) yield new TexCall(node, this.document, this.cursor, this.mode);
    }
  }

  /** The text up to the next such macro. */
  until(isPart: (name: string) => boolean): Item[] {
    const nodes = this.cursor.until(({ kind, name }) => kind === 'macro' && isPart(name));
    return this.document.convert(nodes, this.mode);
  }

  #plain(nodes: Syntax[], mode: Mode): string {
    return plainText(this.document.convert(nodes, mode));
  }
}

export function plainText(items: Item[]): string {
  return lineOf(items.map((item) => (item.type === 'paragraphEnd' ? { type: 'text', value: ' ' } : item)));
}
