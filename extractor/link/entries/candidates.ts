import type { EntryRule } from '../../config/entries.ts';
import type { Block, DefinitionItem, Inline, TreeNode } from '../../tree/nodes.ts';
import { isCode, lineOf, textOf } from '../../tree/text.ts';
import { childrenOf, selectAll, walk } from '../../tree/walk.ts';
import { mergedIndexName } from '../indices.ts';
import type { Entry, Manual, Page } from '../manual.ts';
import { bodyOf, type Candidate, spelling } from './candidate.ts';

/** The part of a page that a rule looks through. */
export interface RuleScope {
  page: Page;
  blocks: Block[];
  parent?: Entry;
}

/** In a synopsis, one dash before several letters is several options. */
const SYNOPSIS_OPTION = /(?<![\w\0-])(?:--[a-z][\w-]*|-[A-Za-z@]+)/g;

export function itemsAtDepth(blocks: Block[], depth: number): DefinitionItem[] {
  const items: DefinitionItem[] = [];
  walk(blocks, (node) => {
    if (node.type === 'paragraph') return 'skip';
    if (node.type !== 'definitionItem') return undefined;
    items.push(node);
    return 'skip';
  });
  return depth <= 1 ? items : items.flatMap((item) => itemsAtDepth(bodyOf(item), depth - 1));
}

export function termsOf(items: DefinitionItem[], { page, parent }: RuleScope): Candidate[] {
  return items.flatMap((item) => {
    const body = bodyOf(item);
    return item.children
      .filter((part) => part.type === 'term')
      .map((head) => ({ text: spelling(head.children), page, parent, block: item, body, head, host: head }));
  });
}

function inlineCode({ page, blocks, parent }: RuleScope): Candidate[] {
  return selectAll(blocks, 'paragraph').flatMap((paragraph) =>
    paragraph.children.filter(isCode).map((code) => ({
      text: spelling([code]),
      page,
      parent,
      block: paragraph,
      body: [paragraph],
      host: paragraph,
      before: code,
    })),
  );
}

function withoutPlaceholders(node: TreeNode): string {
  if (node.type === 'styled' && node.style === 'variable') return '\0';
  const children = childrenOf(node);
  return children.length > 0 ? children.map(withoutPlaceholders).join('') : textOf(node);
}

/** Each option of the listing that opens a description, at the first paragraph that speaks of it. */
function synopsisOptions(scope: RuleScope): Candidate[] {
  const { page, blocks, parent } = scope;
  const synopsis = blocks.find((block) => block.type !== 'indexTerm' && block.type !== 'anchor');
  if (synopsis?.type !== 'example' && synopsis?.type !== 'code') return [];
  const options = (withoutPlaceholders(synopsis).match(SYNOPSIS_OPTION) ?? []).flatMap((word) =>
    word.startsWith('--') ? [word] : [...word.slice(1)].map((letter) => `-${letter}`),
  );
  const mentions = inlineCode(scope);
  return options.map((text) => {
    const mention = mentions.find((candidate) => candidate.text.split(' ')[0] === text);
    const body = mentions.filter((candidate) => candidate.text.split(' ')[0] === text).flatMap(({ body }) => body);
    return mention
      ? { ...mention, text, before: undefined, body: [...new Set(body)] }
      : { text, page, parent, block: synopsis, body: [synopsis], host: { children: blocks }, before: synopsis };
  });
}

function sectionBody(blocks: Block[], start: number): Block[] {
  const end = blocks.findIndex((block, index) => index > start && block.type === 'heading');
  return blocks.slice(start + 1, end < 0 ? undefined : end);
}

/** The terms of the indices that these pages print, each where it stands in the text. */
function indexTerms(manual: Manual, scopes: RuleScope[]): Candidate[] {
  const printed = scopes.flatMap(({ blocks }) => selectAll(blocks, 'generated')).map(({ name }) => name);
  const candidates: Candidate[] = [];
  for (const page of manual.pages) {
    const search = (siblings: Array<Inline | Block>, block: TreeNode | undefined, body: Block[]): void => {
      for (const node of siblings) {
        if (node.type === 'indexTerm' && printed.includes(mergedIndexName(node.index, manual.tree.meta))) {
          const host = { children: siblings };
          candidates.push({ text: spelling(node.term), page, block: block ?? node, body, host, before: node });
        }
        if (node.type === 'paragraph') search(node.children, block, body);
        if (node.type !== 'definitionList') continue;
        for (const item of node.children) for (const part of item.children) search(part.children, item, bodyOf(item));
      }
    };
    const heading = page.content.findIndex((block) => block.type === 'heading');
    search(page.content, page.content[heading], sectionBody(page.content, heading));
  }
  return candidates;
}

function sections(names: Record<string, string[]>, { page, blocks }: RuleScope): Candidate[] {
  const namesByTitle = new Map(Object.entries(names));
  return blocks.flatMap((heading, index) => {
    if (heading.type !== 'heading') return [];
    return (namesByTitle.get(lineOf(heading)) ?? []).map((text) => ({
      text,
      page,
      block: heading,
      body: sectionBody(blocks, index),
      host: heading,
    }));
  });
}

export function findCandidates(rule: EntryRule, scopes: RuleScope[], manual: Manual): Candidate[] {
  const { sections: names } = rule;
  if (names) return scopes.flatMap((scope) => sections(names, scope));
  switch (rule.from) {
    case 'items':
      return scopes.flatMap((scope) => termsOf(itemsAtDepth(scope.blocks, rule.depth), scope));
    case 'code':
      return scopes.flatMap(inlineCode);
    case 'synopsis':
      return scopes.flatMap(synopsisOptions);
    case 'index':
      return indexTerms(manual, scopes);
  }
}
