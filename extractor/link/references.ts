import { posix } from 'node:path';
import { traitsOf } from '../readers/index.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Destination, Reference, TreeNode } from '../tree/nodes.ts';
import { childrenOf, selectAll } from '../tree/walk.ts';
import type { Entry, Manual, Page } from './manual.ts';
import { type Linked, ObjectResolver } from './objects/resolver.ts';
import { publicAddress } from './public-address.ts';
import { hasSphinxNames, Targets } from './targets.ts';
import { withoutLigatures } from './typed.ts';

/** Labels that every Sphinx project has, for pages that Sphinx makes itself. */
const GENERATED_PAGES = new Map(
  Object.entries({
    genindex: 'Index',
    modindex: 'Module Index',
    'py-modindex': 'Python Module Index',
    search: 'Search Page',
  }),
);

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

function documentAndAnchor(target: string, from?: Page): [name: string, id?: string] {
  const [path = '', id] = target.split('#');
  const folder = path.startsWith('/') ? '/' : posix.dirname(`/${from?.name ?? ''}`);
  return [path ? posix.join(folder, path).slice(1) : (from?.name ?? ''), id];
}

function resolveIn(targets: Targets, { kind, target }: Reference, from?: Page): Destination | undefined {
  if (kind === 'node') return targets.node(target || 'Top');
  if (kind === 'label') return targets.label(target, from);
  if (kind === 'object') return undefined;
  return targets.document(...documentAndAnchor(target, from));
}

function resolveInOther(reference: Reference, name: string, from: Manual, linked: Linked[]): Destination | undefined {
  const other = linked.find(({ names }) => names.includes(name));
  const found = other && resolveIn(other.targets, reference);
  if (found || reference.kind !== 'node') return found;
  const url = publicAddress(name, withoutLigatures(reference.target) || 'Top', from.source.config.links);
  return { url, title: reference.target || name };
}

function configuredLabels({ source }: Manual): Map<string, Destination> {
  return new Map(Object.entries(source.config.rst?.labels ?? {}).map(([name, place]) => [name.toLowerCase(), place]));
}

function whatIsMissing({ kind, target }: Reference, from: Page, { manual, targets }: Linked): string {
  if (kind === 'label' && !traitsOf(manual.tree).names) return `this page has no anchor "${target}"`;
  const [name, id] = documentAndAnchor(target, from);
  if (kind !== 'document' || !targets.document(name)) return `no ${kind} is named "${target}"`;
  return `${name === from.name ? 'this page' : `the page "${name}"`} has no anchor "${id}"`;
}

/** As in Sphinx, an object that is documented nowhere is plain code and no fault. */
function settleUnresolved(reference: Reference, from: Page, within: Linked, diagnostics: Diagnostics): void {
  const { manual } = within;
  const { kind, target, position } = reference;
  const generated = kind === 'label' && hasSphinxNames(manual) ? GENERATED_PAGES.get(target) : undefined;
  if (generated && reference.children.length === 0) reference.children = [{ type: 'text', value: generated }];
  const isReported = kind === 'node' && traitsOf(manual.tree).reportsMissingNodes;
  if (generated || kind === 'object' || isReported) return;
  diagnostics.report('reference-unresolved', whatIsMissing(reference, from, within), position);
}

/** Resolves each reference: in its manual, in another one given, in an inventory, or at its public address. */
export function resolveReferences(manuals: Manual[], diagnostics: Diagnostics): void {
  const linked = manuals.map((manual): Linked => ({ manual, names: namesOf(manual), targets: new Targets(manual) }));
  const objects = new ObjectResolver(linked, diagnostics);
  for (const own of linked) {
    const { manual, targets } = own;
    const labels = configuredLabels(manual);
    const within = (reference: Reference, page: Page): Destination | undefined => {
      const { kind, role, target } = reference;
      if (reference.manual !== undefined)
        return resolveInOther(reference, withoutInfoSuffix(reference.manual), manual, linked);
      if (kind !== 'object')
        return resolveIn(targets, reference, page) ?? (kind === 'label' ? labels.get(target) : undefined);
      const document = role === 'std:any' ? resolveIn(targets, { ...reference, kind: 'document' }, page) : undefined;
      return document ?? objects.within(manual, reference);
    };
    for (const [reference, page] of referencesOf(manual)) {
      reference.resolved = within(reference, page);
      if (hasSphinxNames(manual)) reference.resolved ??= objects.outside(manual, reference);
      if (reference.resolved) continue;
      const other =
        reference.manual === undefined ? undefined : linked.find((each) => each.manual.name === reference.manual);
      settleUnresolved(reference, page, other ?? own, diagnostics);
    }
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
