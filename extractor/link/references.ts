import { posix } from 'node:path';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Destination, Reference, TreeNode } from '../tree/nodes.ts';
import { childrenOf, selectAll } from '../tree/walk.ts';
import type { Entry, Manual, Page } from './manual.ts';
import { publicAddress } from './public-address.ts';
import { Targets } from './targets.ts';
import { withoutLigatures } from './typed.ts';

function* referencesOf(manual: Manual): Generator<[Reference, Page]> {
  for (const page of manual.pages) {
    const blocks = page.parent ? page.content : [...page.content, ...(manual.tree.meta.copying ?? [])];
    for (const reference of selectAll(blocks, 'reference')) yield [reference, page];
  }
}

function withoutInfoSuffix(name: string): string {
  return name.replace(/\.info$/, '');
}

function namesOf({ name, source, tree }: Manual): string[] {
  return [name, ...source.config.aliases, ...(tree.meta.fileName ? [withoutInfoSuffix(tree.meta.fileName)] : [])];
}

function resolveIn(targets: Targets, { kind, target }: Reference, from?: Page): Destination | undefined {
  if (kind === 'node') return targets.node(target || 'Top');
  if (kind === 'label') return targets.label(target, from);
  const [path = '', id] = target.split('#');
  const folder = path.startsWith('/') ? '/' : posix.dirname(`/${from?.name ?? ''}`);
  return targets.document(path ? posix.join(folder, path).slice(1) : (from?.name ?? ''), id);
}

/** Resolves references to nodes, labels and documents: in the manual, in another one given, or at its public address. */
export function resolveReferences(manuals: Manual[]): void {
  const targets = new Map(manuals.map((manual) => [manual, new Targets(manual)]));
  const byName = new Map(
    [...targets].toReversed().flatMap(([manual, table]) => namesOf(manual).map((name) => [name, table] as const)),
  );
  for (const [manual, own] of targets) {
    for (const [reference, page] of referencesOf(manual)) {
      if (reference.kind === 'object') continue;
      if (reference.manual === undefined) {
        reference.resolved = resolveIn(own, reference, page);
        continue;
      }
      const name = withoutInfoSuffix(reference.manual);
      const other = byName.get(name);
      reference.resolved = other && resolveIn(other, reference);
      if (reference.resolved || reference.kind !== 'node') continue;
      const url = publicAddress(name, withoutLigatures(reference.target) || 'Top', manual.source.config.links);
      reference.resolved = { url, title: reference.target || name };
    }
  }
}

/** As in Sphinx, an object that is documented nowhere is plain code and no fault. */
export function reportUnresolved(manual: Manual, diagnostics: Diagnostics): void {
  for (const [{ resolved, kind, target, position }] of referencesOf(manual)) {
    // The Texinfo reader reports these itself, as makeinfo does.
    const isReported = kind === 'node' && manual.tree.meta.format === 'texinfo';
    if (resolved || kind === 'object' || isReported) continue;
    diagnostics.report('reference-unresolved', `no ${kind} is named "${target}"`, position);
  }
}

/** Tells each entry which entries and pages refer to it. */
export function recordReferrers(manuals: Manual[]): void {
  const keyOf = (place: { manual: string; page: string; anchor?: string }): string =>
    `${place.manual}/${place.page}#${place.anchor ?? ''}`;
  const entries = manuals.flatMap((manual) => manual.entries);
  const entryAt = new Map(entries.map((entry) => [keyOf(entry), entry]));
  const entryOf = new Map(
    entries
      .filter(({ head }) => head)
      .toReversed()
      .map((entry) => [entry.block, entry]),
  );
  const recorded = new Set<string>();

  const search = (node: TreeNode, manual: Manual, page: Page, enclosing?: Entry): void => {
    const referrer = entryOf.get(node) ?? enclosing;
    for (const child of childrenOf(node)) search(child, manual, page, referrer);
    const entry =
      node.type === 'reference' && node.resolved && 'page' in node.resolved && entryAt.get(keyOf(node.resolved));
    if (!entry || entry === referrer) return;
    const from = {
      manual: manual.name,
      page: page.path,
      anchor: referrer?.anchor,
      title: referrer?.name ?? page.title,
    };
    const pair = `${keyOf(entry)} ${keyOf(from)}`;
    if (!recorded.has(pair)) entry.referencedBy.push(from);
    recorded.add(pair);
  };
  for (const manual of manuals) {
    for (const page of manual.pages) for (const block of page.content) search(block, manual, page);
  }
}
