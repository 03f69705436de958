import type { Syntax } from './syntax.ts';

function isText(node: Syntax | undefined): node is Syntax {
  return node?.kind === 'text' || node?.kind === 'literal';
}

function isBlank(node: Syntax): boolean {
  return node.value.trim() === '';
}

/** Takes macros and their arguments from a run of siblings. */
export class TexCursor {
  readonly #nodes: Syntax[];
  readonly #missing = new Set<string>();
  #index = 0;

  constructor(nodes: readonly Syntax[]) {
    this.#nodes = [...nodes];
  }

  next(): Syntax | undefined {
    return this.#nodes[this.#index++];
  }

  /** The siblings before the first that passes the test, or all that are left. */
  until(isEnd: (node: Syntax) => boolean = () => false): Syntax[] {
    const start = this.#index;
    while (this.#index < this.#nodes.length && !isEnd(this.#nodes[this.#index] as Syntax)) this.#index++;
    return this.#nodes.slice(start, this.#index);
  }

  /** Takes what the pattern matches at the start of the text that comes next. */
  text(pattern: RegExp): string | undefined {
    const node = this.#nodes[this.#index];
    const taken = isText(node) ? pattern.exec(node.value)?.[0] : undefined;
    if (!node || taken === undefined) return undefined;
    if (taken === node.value) this.#index++;
    else this.#nodes[this.#index] = { ...node, value: node.value.slice(taken.length) };
    return taken;
  }

  /** The content of the braces that come next. */
  group(maySkipSpace = true): Syntax[] | undefined {
    const index = maySkipSpace ? this.#afterSpace() : this.#index;
    const node = this.#nodes[index];
    if (node?.kind !== 'group' && !(node?.kind === 'literal' && node.name === 'address')) return undefined;
    this.#index = index + 1;
    return node.kind === 'group' ? node.children : [node];
  }

  /** As in TeX, one character or one macro serves where there are no braces. */
  argument(): Syntax[] | undefined {
    const group = this.group();
    if (group) return group;
    const node = this.#nodes[this.#index];
    if (node?.kind === 'macro') return [this.next() as Syntax];
    const value = this.text(/^\S/u);
    return node && value !== undefined ? [{ ...node, value }] : undefined;
  }

  /** Like `until`, and passes the end too. Takes nothing if there is none, and does not look for that `closer` again. */
  through(closer: string, isEnd: (node: Syntax) => boolean): Syntax[] | undefined {
    if (this.#missing.has(closer)) return undefined;
    const start = this.#index;
    const content = this.until(isEnd);
    if (this.next()) return content;
    this.#missing.add(closer);
    this.#index = start;
    return undefined;
  }

  optional(): Syntax[] | undefined {
    const [before, start] = [this.#index, this.#afterSpace()];
    const opener = this.#nodes[start];
    if (!isText(opener) || opener.value !== '[') return undefined;
    this.#index = start + 1;
    const content = this.through(']', (node) => isText(node) && node.value === ']');
    if (!content) this.#index = before;
    return content;
  }

  #afterSpace(): number {
    let index = this.#index;
    for (let node = this.#nodes[index]; isText(node) && isBlank(node); node = this.#nodes[index]) index++;
    return index;
  }
}
