import { decodeString } from 'micromark-util-decode-string';
import { LIMITS } from '../../tree/limits.ts';
import type { Inline, Styled } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { styled, text } from '../sphinx/nodes.ts';
import { makeLine } from './lines.ts';
import type { Owner } from './owner.ts';

export interface Substitution {
  content: Inline[];
  /** Whether white space before and after each use goes. */
  trimsBefore?: boolean;
  trimsAfter?: boolean;
}

interface SubstitutionUse {
  name: string;
  position: Position;
  /** The inline content that the use stands in. */
  siblings: Inline[];
  index: number;
}

/** Sphinx takes these from `conf.py`, which is never run. */
const FROM_CONFIGURATION = new Set(['version', 'release', 'today']);

/** What a copied node counts as against the limit on expansion, beside its text. */
const NODE_COST = 100;

/** A document's substitutions. Each use is a plain `styled` node, which `resolve` fills. */
export class Substitutions {
  /** Whether the names of character entities, such as `copy`, are defined. */
  knowsEntities = false;
  readonly #document: Owner;
  readonly #exact = new Map<string, Substitution>();
  readonly #caseless = new Map<string, Substitution>();
  readonly #waiting = new Map<Inline, SubstitutionUse>();
  readonly #open = new Set<Substitution>();

  constructor(document: Owner) {
    this.#document = document;
  }

  define(name: string, substitution: Substitution, position: Position): void {
    if (this.#exact.has(name)) this.#document.report('rst-target', `|${name}| is defined twice`, position);
    this.#exact.set(name, substitution);
    this.#caseless.set(name.toLowerCase(), substitution);
  }

  /** The node, or a link around it, is to be added to `siblings` next. */
  use(name: string, position: Position, siblings: Inline[]): Styled {
    const node = styled('plain', name);
    this.#waiting.set(node, { name, position, siblings, index: siblings.length });
    return node;
  }

  /** Reads the values from `manual.yaml` and `-D` that are used, which may hold links and further uses. */
  addConfigured(): void {
    const { rst, variables } = this.#document.project.context;
    const configured = new Map<string, string | null>([...Object.entries(rst?.substitutions ?? {}), ...variables]);
    for (const { name, position } of this.#waiting.values()) {
      const source = configured.get(name);
      if (typeof source !== 'string' || this.#find(name)) continue;
      const content = this.#document.inline(source, makeLine(source, position.start.line, position.file));
      this.define(name, { content }, position);
    }
  }

  resolve(): void {
    for (const node of this.#waiting.keys()) this.#fill(node as Styled, 0);
  }

  #find(name: string): Substitution | undefined {
    const entity = `&${name};`;
    const character = this.knowsEntities && /^\w+$/.test(name) ? decodeString(entity) : entity;
    if (character !== entity && !this.#exact.has(name)) return { content: [text(character)] };
    return this.#exact.get(name) ?? this.#caseless.get(name.toLowerCase());
  }

  #fill(node: Styled, depth: number): void {
    const use = this.#waiting.get(node);
    if (!use) return;
    this.#waiting.delete(node);
    const { name, position, siblings, index } = use;
    const { project } = this.#document;
    const substitution = this.#find(name);
    node.children = [text(`|${name}|`)];
    if (!substitution && FROM_CONFIGURATION.has(name)) {
      const message = `|${name}| is left empty; give it a value under rst.substitutions in manual.yaml`;
      project.reportOnce('rst-unset-substitution', message, position);
      node.children = [];
    } else if (!substitution) this.#document.report('rst-target', `|${name}| is not defined`, position);
    else if (this.#open.has(substitution)) this.#document.report('rst-target', `|${name}| contains itself`, position);
    else {
      this.#open.add(substitution);
      node.children = this.#copy(substitution.content, position, depth + 1);
      this.#open.delete(substitution);
      const [before, after] = [siblings[index - 1], siblings[index + 1]];
      if (substitution.trimsBefore && before?.type === 'text') before.value = before.value.trimEnd();
      if (substitution.trimsAfter && after?.type === 'text') after.value = after.value.trimStart();
    }
  }

  #copy(nodes: Inline[], position: Position, depth: number): Inline[] {
    const { project } = this.#document;
    if (depth > LIMITS.nesting) {
      project.reportOnce('limit-exceeded', `substitutions nest more than ${LIMITS.nesting} deep`, position);
      return [];
    }
    // First, since a use may trim the text before it.
    for (const node of nodes) if (node.type === 'styled') this.#fill(node, depth);
    const copies: Inline[] = [];
    for (const node of nodes) {
      if (!project.mayExpand(NODE_COST + ('value' in node ? node.value.length : 0), position)) break;
      if ('children' in node) copies.push({ ...node, children: this.#copy(node.children, position, depth + 1) });
      else copies.push({ ...node, id: undefined });
    }
    return copies;
  }
}
