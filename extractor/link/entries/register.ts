import type { Anchor } from '../../tree/nodes.ts';
import type { PageIds } from '../ids.ts';
import type { Entry, Manual } from '../manual.ts';
import { entryId } from '../names.ts';
import type { Candidate } from './candidate.ts';

/** The entries found so far. The first to claim a kind and a name keeps it. */
export class EntryRegister {
  readonly #entries = new Map<string, Entry>();
  readonly #anchored = new Set<object>();
  readonly #manual: Manual;
  readonly #ids: PageIds;

  constructor(manual: Manual, ids: PageIds) {
    this.#manual = manual;
    this.#ids = ids;
  }

  get all(): Entry[] {
    return [...this.#entries.values()];
  }

  find(kind: string, name: string): Entry | undefined {
    return this.#entries.get(`${kind}:${name}`);
  }

  /** `anchor` is for a place that has one already. */
  add(kind: string, name: string, aliases: string[], candidate: Candidate, anchor?: Anchor): Entry | undefined {
    const key = `${kind}:${name}`;
    if (!name || this.#entries.has(key)) return undefined;
    const { page, block, body, head, parent, before } = candidate;
    const entry: Entry = {
      manual: this.#manual.name,
      page: page.path,
      anchor: anchor?.id ?? this.#anchor(entryId(kind, name), candidate),
      name,
      kind,
      aliases: [...new Set(aliases)].filter((alias) => alias && alias !== name),
      parent,
      head,
      body,
      block,
      position: head?.position ?? anchor?.position ?? before?.position ?? block.position,
      referencedBy: [],
    };
    this.#entries.set(key, entry);
    return entry;
  }

  #anchor(wanted: string, { page, head, host, before }: Candidate): string {
    const take = (): string => this.#ids.get(page)?.take(wanted) ?? wanted;
    if (head && !this.#anchored.has(head)) {
      this.#anchored.add(head);
      head.id ??= take();
      return head.id;
    }
    const id = take();
    const anchor: Anchor = { type: 'anchor', name: id, id };
    const place = host.children.findIndex((child) => (before ? child === before : child.type !== 'anchor'));
    host.children.splice(Math.max(place, 0), 0, anchor);
    return id;
  }
}
