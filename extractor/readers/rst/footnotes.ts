import type { Block, FootnoteDefinition, FootnoteReference } from '../../tree/nodes.ts';
import { become } from '../../tree/placeholder.ts';
import type { Position } from '../../tree/position.ts';
import { text } from '../sphinx/nodes.ts';
import type { Owner } from './owner.ts';
import type { RstTargets } from './targets.ts';

const SYMBOLS = '*†‡§¶#♠♥♦♣';
const MOST_REPEATS = 10;

function isCitation(label: string): boolean {
  return !/^(?:\d+$|[#*])/.test(label);
}

/** `#` and `*` have no name: their references and definitions pair up in order. */
function nameOf(label: string): string | undefined {
  return label === '#' || label === '*' ? undefined : label.replace(/^#/, '').toLowerCase();
}

/** A document's footnotes and citations. Each `label` is as typed until `resolve` numbers it. */
export class RstFootnotes {
  readonly #document: Owner & { targets: RstTargets };
  readonly #definitions: FootnoteDefinition[] = [];
  readonly #references: Array<FootnoteReference & { label: string; position: Position }> = [];
  readonly #named = new Map<string, FootnoteDefinition>();
  #nextNumber = 1;

  constructor(document: Owner & { targets: RstTargets }) {
    this.#document = document;
  }

  /** Adds the definition, still empty, to `out`. A citation is also a label, for other documents to refer to. */
  define(label: string, position: Position, out: Block[]): FootnoteDefinition {
    const { ids, targets } = this.#document;
    const name = nameOf(label);
    const identifier = `${this.#document.name}:${this.#definitions.length + 1}`;
    const node: FootnoteDefinition = { type: 'footnoteDefinition', identifier, label, children: [], position };
    if (isCitation(label)) out.push(targets.label(name, position));
    else node.id = name === undefined ? ids.forLabel('') : targets.define(name, {}, position);
    if (name !== undefined && !this.#named.has(name)) this.#named.set(name, node);
    this.#definitions.push(node);
    out.push(node);
    return node;
  }

  refer(label: string, position: Position): FootnoteReference {
    const id = this.#document.ids.forLabel('');
    const node = { type: 'footnoteReference' as const, identifier: '', label, id, position };
    this.#references.push(node);
    return node;
  }

  /** The next number that no footnote has. */
  takeNumber(): string {
    while (this.#named.has(String(this.#nextNumber))) this.#nextNumber++;
    return String(this.#nextNumber++);
  }

  resolve(): void {
    const waiting = new Map(['#', '*'].map((mark) => [mark, this.#definitions.filter(({ label }) => label === mark)]));
    for (const [index, node] of waiting.get('*')?.entries() ?? []) {
      const [symbol, round] = [SYMBOLS.charAt(index % SYMBOLS.length), Math.floor(index / SYMBOLS.length) + 1];
      node.label = round > MOST_REPEATS ? symbol + round : symbol.repeat(round);
    }
    const symbolic = new Set(waiting.get('*'));
    for (const node of this.#definitions) {
      if (symbolic.has(node) || !node.label?.startsWith('#')) continue;
      const isUnnamed = node.label === '#';
      node.label = this.takeNumber();
      if (isUnnamed) this.#named.set(node.label, node);
    }
    for (const queue of waiting.values()) queue.reverse();
    for (const node of this.#references) {
      const name = nameOf(node.label);
      const definition = name === undefined ? waiting.get(node.label)?.pop() : this.#named.get(name);
      const shown = text(`[${node.label}]`);
      if (definition) {
        node.identifier = definition.identifier;
        if (!isCitation(node.label)) node.label = definition.label ?? node.label;
      } else if (isCitation(node.label) && this.#document.project.documentNames) {
        become(node, { type: 'reference', kind: 'label', target: name ?? '', children: [shown] });
      } else {
        this.#document.report('rst-target', `no footnote or citation is defined for ${shown.value}`, node.position);
        become(node, shown);
      }
    }
  }
}
