import { Groups } from '../../tree/groups.ts';
import type { Anchor, Block, Inline, Link } from '../../tree/nodes.ts';
import { become } from '../../tree/placeholder.ts';
import type { Position } from '../../tree/position.ts';
import type { Owner } from './owner.ts';

/** Leads to an address, to an id on this page, or on to the target named `alias`. */
export interface Target {
  url?: string;
  id?: string;
  alias?: string;
}

interface NamedTarget {
  target: Target;
  isExplicit: boolean;
  isAmbiguous?: boolean;
}

type PendingLink = Link & { position: Position };

/** A document's hyperlink targets, and the links that wait for them. */
export class RstTargets {
  readonly #document: Owner;
  readonly #named = new Map<string, NamedTarget>();
  readonly #anonymous: Array<{ target: Target; position: Position }> = [];
  readonly #links: Array<{ link: PendingLink; name?: string }> = [];
  readonly #aliases: Array<{ target: Target; anchor: Anchor & { position: Position } }> = [];
  /** Internal targets, which take the destination of a target that follows them directly. */
  readonly #chainable = new Map<Block, Target>();
  /** Links that name a target with an address, once resolved. */
  readonly external: Link[] = [];

  constructor(document: Owner) {
    this.#document = document;
  }

  /** A section's title, which gives way to an explicit target. */
  defineImplicit(name: string, id: string): void {
    const earlier = this.#named.get(name);
    if (!earlier) this.#named.set(name, { target: { id }, isExplicit: false });
    else if (!earlier.isExplicit) earlier.isAmbiguous = true;
  }

  /** With no name the target is anonymous. Gives the id that it takes, as each target does in Sphinx. */
  define(name: string | undefined, target: Target, position: Position): string {
    const id = this.#document.ids.forLabel(name ?? '');
    const anchor = { type: 'anchor' as const, name: name ?? id, id, position };
    if (target.alias !== undefined) this.#aliases.push({ target, anchor });
    else if (target.url === undefined) target.id = id;
    const earlier = name === undefined ? undefined : this.#named.get(name);
    if (name === undefined) this.#anonymous.push({ target, position });
    else if (!earlier?.isExplicit) this.#named.set(name, { target, isExplicit: true });
    else if (target.id !== undefined || earlier.target.url !== target.url || earlier.target.alias !== target.alias) {
      this.#document.report('rst-target', `"${name}" is already the name of another target`, position);
    }
    return id;
  }

  /** A place that the whole manual can refer to by name. */
  label(name: string | undefined, position: Position, target: Target = {}): Anchor {
    const id = this.define(name, target, position);
    return { type: 'anchor', name: name ?? id, id, position };
  }

  addBlockTarget(name: string | undefined, target: Target, position: Position, out: Block[]): void {
    if (target.url === undefined && target.alias === undefined) {
      const anchor = this.label(name, position, target);
      this.#chainable.set(anchor, target);
      out.push(anchor);
      return;
    }
    this.define(name, target, position);
    for (let last = out.at(-1); last && this.#chainable.has(last); last = out.at(-1)) {
      Object.assign(this.#chainable.get(last) as Target, { id: undefined }, target);
      out.pop();
    }
  }

  /** A link to the target of this name, or to the next anonymous one. */
  refer(name: string | undefined, children: Inline[], position: Position): Link {
    const link: PendingLink = { type: 'link', url: '', children, position };
    this.#links.push({ link, name });
    return link;
  }

  resolve(): void {
    for (const { target, anchor } of this.#aliases) this.#follow(target, anchor.position);
    const anonymousLinks = this.#links.filter(({ name }) => name === undefined);
    const surplus = anonymousLinks[this.#anonymous.length]?.link ?? this.#anonymous[anonymousLinks.length];
    if (surplus) {
      const message = `there are ${anonymousLinks.length} anonymous links but ${this.#anonymous.length} targets for them`;
      this.#document.report('rst-target', message, surplus.position);
    }
    let anonymous = 0;
    for (const { link, name } of this.#links) {
      const target = name === undefined ? this.#anonymous[anonymous++]?.target : this.#find(name, link.position);
      if (target) this.#follow(target, link.position);
      const { children } = link;
      if (target?.url !== undefined && this.#document.project.mayExpand(target.url.length, link.position)) {
        link.url = target.url;
        this.external.push(link);
      } else if (target?.id) become(link, { type: 'reference', kind: 'document', target: `#${target.id}`, children });
      else become(link, { type: 'styled', style: 'plain', children });
    }
  }

  /** A target that leads on to a place among these blocks is one more label for that place. */
  withAliasLabels(blocks: Block[]): Block[] {
    const labels = new Groups<string | undefined, Block>();
    for (const { target, anchor } of this.#aliases) if (target.id !== undefined) labels.add(target.id, anchor);
    return labels.size === 0 ? blocks : blocks.flatMap((block) => [...labels.at(block.id), block]);
  }

  #find(name: string, position: Position): Target | undefined {
    const named = this.#named.get(name);
    if (!named) this.#document.report('rst-target', `no target is named "${name}"`, position);
    else if (named.isAmbiguous) this.#document.report('rst-target', `several sections are named "${name}"`, position);
    return named?.target;
  }

  /** Gives each target on the way the destination at its end, so that no chain is walked twice. */
  #follow(start: Target, position: Position): void {
    const chain = new Set<Target>();
    let end: Target | undefined = start;
    while (end?.alias !== undefined && !chain.has(end)) {
      chain.add(end);
      end = this.#find(end.alias, position);
    }
    if (end?.alias !== undefined) this.#document.report('rst-target', `"${end.alias}" leads back to itself`, position);
    for (const target of chain) Object.assign(target, { url: end?.url, id: end?.id, alias: undefined });
  }
}
