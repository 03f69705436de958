import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { Destination, Reference } from '../../tree/nodes.ts';
import { readInventories } from '../inventory/read.ts';
import type { Manual } from '../manual.ts';
import type { Targets } from '../targets.ts';
import { objectsOf } from './published.ts';
import { findObject, type Query } from './search.ts';
import { ObjectTable } from './table.ts';

/** A manual or another project, by the names that may stand before a colon in a target. */
interface ObjectHolder {
  names: string[];
  table(): ObjectTable;
}

export interface Linked {
  manual: Manual;
  names: string[];
  targets: Targets;
}

function queryOf(reference: Reference): Query {
  if (reference.kind === 'object') return reference;
  return { role: reference.kind === 'label' ? 'std:ref' : 'std:doc', target: reference.target.replace(/^\//, '') };
}

/** Looks in a reference's own manual, then in the others in their order, then in its manual's inventories. */
export class ObjectResolver {
  readonly #manuals = new Map<Manual, ObjectHolder>();
  readonly #elsewhere = new Map<Manual, ObjectHolder[]>();

  constructor(linked: readonly Linked[], diagnostics: Diagnostics) {
    for (const { manual, names, targets } of linked) {
      let table: ObjectTable | undefined;
      this.#manuals.set(manual, { names, table: () => (table ??= new ObjectTable(objectsOf(manual, targets))) });
    }
    for (const [manual, own] of this.#manuals) {
      const inventories = readInventories(manual.source, diagnostics).map(({ name, objects }): ObjectHolder => {
        const table = new ObjectTable(objects);
        return { names: name === undefined ? [] : [name], table: () => table };
      });
      this.#elsewhere.set(manual, [...[...this.#manuals.values()].filter((other) => other !== own), ...inventories]);
    }
  }

  within(manual: Manual, reference: Reference): Destination | undefined {
    const table = this.#manuals.get(manual)?.table();
    return table && findObject(table, reference, true)?.destination;
  }

  /** As with intersphinx, `name:target` chooses the project, and a document is only found in that way. */
  outside(manual: Manual, reference: Reference): Destination | undefined {
    const projects = this.#elsewhere.get(manual) ?? [];
    const query = queryOf(reference);
    const first = (among: ObjectHolder[], target: string): Destination | undefined => {
      for (const project of among) {
        const found = findObject(project.table(), { role: query.role, scope: query.scope, target }, false);
        if (found) return found.destination;
      }
      return undefined;
    };
    const called = (wanted: string): ObjectHolder[] =>
      projects.filter(({ names }) => names.some((name) => name.toLowerCase() === wanted.toLowerCase()));

    if (reference.manual !== undefined) return first(called(reference.manual), query.target);
    const unprefixed = reference.kind === 'document' ? undefined : first(projects, query.target);
    const colon = query.target.indexOf(':');
    if (unprefixed || colon < 1) return unprefixed;
    const found = first(called(query.target.slice(0, colon)), query.target.slice(colon + 1));
    if (found) dropPrefix(reference, query.target.slice(0, colon + 1));
    return found;
  }
}

/** The project's name only says where to look, and is not shown. */
function dropPrefix({ children: [shown] }: Reference, prefix: string): void {
  if (shown && 'value' in shown && shown.value.startsWith(prefix)) shown.value = shown.value.slice(prefix.length);
}
