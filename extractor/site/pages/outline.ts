import type { Entry, Manual, Page } from '../../link/manual.ts';
import { lineOf } from '../../tree/text.ts';
import { walk } from '../../tree/walk.ts';
import { sectionsOf } from '../../writers/html/navigation.ts';
import { fragment } from '../../writers/html/urls.ts';
import type { OutlineItem } from '../view.ts';
import { entriesOn } from '../volumes.ts';

/** On a page about so few things, their options are what a reader looks for. */
const FEW_ENTRIES = 3;

/** Without its module, and without its class too where that stands above it in the outline. */
function shortName({ name, aliases, kind, parent }: Entry): string {
  if (!parent && /(?:method|attribute|property)$/.test(kind)) return name.split('.').slice(-2).join('.');
  return aliases.find((alias) => name.endsWith(`.${alias}`)) ?? name;
}

/** The sections and entries of a page, in reading order. */
export function outlineOf(manual: Manual, page: Page): OutlineItem[] {
  const headed = entriesOn(manual, page).filter(({ head }) => head);
  const isSparse = headed.filter(({ parent }) => !parent).length <= FEW_ENTRIES;
  const shown = headed.filter(({ parent, head }) => !parent || isSparse || head?.type === 'signature');
  const entries = new Map(shown.map((entry) => [entry.anchor, entry]));
  const sections = new Set(sectionsOf(page));
  const topDepth = [...sections].reduce((least, { depth }) => Math.min(least, depth), Number.POSITIVE_INFINITY);
  const items: OutlineItem[] = [];
  let entryLevel = 0;
  walk(page.content, (node) => {
    const entry = node.id === undefined ? undefined : entries.get(node.id);
    if (entry) {
      const { parent, kind } = entry;
      items.push({
        text: shortName(entry),
        href: fragment(node.id),
        level: entryLevel + (parent ? 1 : 0),
        isCode: kind !== 'std-term',
      });
    } else if (node.type === 'heading' && sections.has(node) && lineOf(node)) {
      const level = Math.min(node.depth - topDepth, 1);
      items.push({ text: lineOf(node), href: fragment(node.id), level, isCode: false });
      entryLevel = level + 1;
    }
    return node.type === 'paragraph' ? 'skip' : undefined;
  });
  return items.length > 1 ? items : [];
}
