import type { ClaimRule } from '../../config/claims.ts';
import { spelling } from '../../link/entries/candidate.ts';
import type { Entry, Manual } from '../../link/manual.ts';
import type { Sentence } from '../../link/sentences/index.ts';
import type { Block, Code, Example, Inline, TreeNode } from '../../tree/nodes.ts';
import { foldSpaces, isCode, textOf } from '../../tree/text.ts';
import { childrenOf, selectAll, walk } from '../../tree/walk.ts';

/** What makes claims: an entry, or a page in the likeness of one. */
export type ClaimTopic = Pick<Entry, 'kind' | 'name' | 'page' | 'body' | 'head' | 'parent' | 'position'> & {
  entry?: Entry;
};

export function topicsOf({ entries, pages }: Manual): ClaimTopic[] {
  return [
    ...entries.map((entry) => ({ ...entry, entry })),
    ...pages.map(({ name, path, content }) => ({
      kind: 'page',
      name,
      page: path,
      body: content,
      position: content[0]?.position,
    })),
  ];
}

const BEFORE_SYNOPSIS = ['indexTerm', 'anchor', 'comment', 'node', 'document', 'heading'];

/** A piece of an entry in a form that is the same whichever format the manual was read from. */
export interface Snippet {
  text: string;
  /** Where it stands, if that is not where the entry does. */
  node?: TreeNode;
}

function marked(node: TreeNode): string {
  if (isCode(node)) return `\`${textOf(node)}\``;
  if (node.type === 'styled' && node.style === 'variable') return textOf(node).toLowerCase();
  const children = childrenOf(node);
  return children.length > 0 ? children.map(marked).join('') : textOf(node);
}

/** Tables inside a description are left out, since they speak of other entries. */
function paragraphsOf(body: Block[]): Snippet[] {
  const passages: Snippet[] = [];
  walk(body, (node) => {
    if (node.type === 'paragraph') passages.push({ text: foldSpaces(marked(node)), node });
    return ['paragraph', 'definitionList', 'declaration'].includes(node.type) ? 'skip' : undefined;
  });
  return passages;
}

function listingText(listing: Code | Example): string {
  if (listing.type === 'code') return listing.value;
  return selectAll(listing, 'preformatted')
    .map(({ children }): Inline[] => children)
    .map(spelling)
    .join(' ');
}

/** The listing that opens the description, or else a term that holds more than the name. */
function synopsisOf({ body, head, name }: ClaimTopic): Snippet[] {
  const first = body.find((block) => !BEFORE_SYNOPSIS.includes(block.type));
  if (first?.type === 'example' || first?.type === 'code')
    return [{ text: foldSpaces(listingText(first)), node: first }];
  const term = head ? spelling(head.children) : name;
  return term === name ? [] : [{ text: term }];
}

export function passagesOf(topic: ClaimTopic, from: ClaimRule['from']): Snippet[] {
  switch (from) {
    case 'name':
      return [{ text: topic.name }];
    case 'term':
      return topic.head ? [{ text: spelling(topic.head.children) }] : [];
    case 'synopsis':
      return synopsisOf(topic);
    case 'text':
      return paragraphsOf(topic.body);
  }
}

export interface Found {
  passage: Snippet;
  match: RegExpMatchArray;
}

/** Counts what a passage and its paragraph's own text have alike. */
function bareLength(text: string): number {
  return text.replace(/[\s`]/g, '').length;
}

/** The sentence in which a match ends. `sentences` are those of the passage's paragraph. */
export function sentenceOf({ passage, match }: Found, sentences: readonly Sentence[]): Sentence | undefined {
  const end = bareLength(passage.text.slice(0, (match.index ?? 0) + match[0].length));
  return sentences.find((sentence) => bareLength(textOf(sentence.paragraph).slice(0, sentence.end)) >= end);
}
