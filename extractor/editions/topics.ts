import type { Entry, Manual, Page } from '../link/manual.ts';
import type { DefinitionItem, Heading, Rubric, TreeNode } from '../tree/nodes.ts';
import { lineOf } from '../tree/text.ts';
import { walk } from '../tree/walk.ts';
import { type Word, wordsOf } from './words.ts';

/** What a diff compares: an entry, or text that belongs to no entry. Each word of a manual is in one topic's block. */
export interface Topic {
  name: string;
  kind: string;
  page: string;
  anchor?: string;
  /** Tells apart the sections and terms that share a name. */
  within: string;
  /** Whether this is the section that its page starts with, and so the same one under another title. */
  opensPage?: boolean;
  entry?: Entry;
  words: Word[];
}

type Outline = Omit<Topic, 'words'> & { content: readonly TreeNode[] };

function entryOutline(entry: Entry): Outline {
  const { name, kind, page, anchor, head, body } = entry;
  // An entry that a listing or a synopsis merely names has no text but that of the topic around it.
  const content = head ? [head, ...body] : (entry.block as TreeNode).type === 'heading' ? body : [];
  return { name, kind, page, anchor, within: '', entry, content };
}

function sectionOutlines(page: Page): Array<Outline & { heading?: Heading | Rubric }> {
  const start = { kind: 'section', page: page.path, within: page.name };
  const sections: Array<Outline & { heading?: Heading | Rubric; content: TreeNode[] }> = [];
  for (const block of page.content) {
    if (sections.length === 0) sections.push({ ...start, name: page.title, opensPage: true, content: [] });
    const section = sections.at(-1) as (typeof sections)[number];
    if (block.type !== 'heading' && block.type !== 'rubric') section.content.push(block);
    else if (section.heading) {
      sections.push({ ...start, name: lineOf(block), anchor: block.id, heading: block, content: [block] });
    } else {
      Object.assign(section, { name: lineOf(block), heading: block }).content.push(block);
    }
  }
  return sections;
}

function termOutlines(item: DefinitionItem, section: Outline): Outline[] {
  const descriptions = item.children.filter((child) => child.type === 'description');
  return item.children
    .filter((child) => child.type === 'term')
    .map((term) => ({
      // What follows in parentheses is a default or a remark, which may change while the thing stays.
      name: lineOf(term).replace(/ \([^()]*\)$/, ''),
      kind: 'term',
      page: section.page,
      anchor: term.id,
      within: section.name,
      content: [term, ...descriptions],
    }));
}

export function topicsOf(manual: Manual, flattened: boolean): Topic[] {
  const outlines = manual.entries.map(entryOutline);
  const leaveOut = new Set(manual.entries.filter((entry) => entry.head).map((entry) => entry.block));
  const entryBlocks = new Set(manual.entries.map((entry) => entry.block));
  // With no rules that say what its entries are, the items of a manual's tables are the best guess.
  const listsTerms = manual.source.config.entries.length === 0;
  for (const section of manual.pages.flatMap(sectionOutlines)) {
    if (section.heading && entryBlocks.has(section.heading)) continue;
    outlines.push(section);
    if (!listsTerms) continue;
    walk(section.content, (node) => {
      // The items of a note or a field list, such as "See also", are a part of their section's text.
      if (
        node.type === 'declaration' ||
        node.type === 'admonition' ||
        (node.type === 'definitionList' && node.variant === 'field')
      )
        return 'skip';
      if (node.type !== 'definitionItem' || leaveOut.has(node)) return undefined;
      for (const term of termOutlines(node, section)) {
        outlines.push(term);
        leaveOut.add(node);
      }
      return undefined;
    });
  }
  return outlines.map(({ content, ...topic }) => ({ ...topic, words: wordsOf(content, { leaveOut, flattened }) }));
}
