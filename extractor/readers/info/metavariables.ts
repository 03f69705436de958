import type { Block, Inline, TreeNode } from '../../tree/nodes.ts';
import { isCode, lineOf, textOf } from '../../tree/text.ts';
import { childrenOf, walk } from '../../tree/walk.ts';
import { ALWAYS_CAPITALS } from './capitals.ts';
import { textNode } from './inline.ts';
import { isPrompt } from './prose.ts';

/**
 * Info writes a metavariable in capitals, which are also those of `POSIX` and `$HOME`. In prose a word in capitals
 * is a metavariable if the manual uses it in lower case, or a synopsis near it does in capitals. In code, where a
 * wrong guess would change what the reader types, the prose around it must agree.
 */

const CAPITALS = /(?<![\p{Lu}\p{N}_])\p{Lu}[\p{Lu}\p{N}]*(?:[-_][\p{Lu}\p{N}]+)*/gu;
const ENDING = /^(?:s|es|th|st|nd|rd)?(?![\p{L}\p{N}_])/u;
/** A longer example is a program, and a program has no placeholders. */
const LONGEST_SYNOPSIS_LINES = 10;

/** What the whole manual shows about its words. */
interface Usage {
  lowerCase: ReadonlySet<string>;
  /** Words that the manual quotes or indexes in capitals, as it does environment variables. */
  constants: ReadonlySet<string>;
  /** Words taken for metavariables in prose, anywhere. */
  anywhere: Set<string>;
}

interface Scope {
  /** The metavariables of the prose of the nearest item, or of the page outside any item. */
  near: ReadonlySet<string>;
  page: ReadonlySet<string>;
  /** Those whose capitals are kept, as in `-N`, which in lower case would be another option. */
  keepCapitals: ReadonlySet<string>;
}

type Judge = (word: string, before: string, after: string) => boolean;

function eachCapitalised(text: string, visit: (word: string, before: string, after: string, at: number) => void): void {
  for (const { 0: word, index } of text.matchAll(CAPITALS)) {
    visit(
      word,
      text.slice(Math.max(0, index - 24), index),
      text.slice(index + word.length, index + word.length + 24),
      index,
    );
  }
}

function holdsCode(node: TreeNode): boolean {
  return isCode(node) || node.type === 'signature' || (node.type === 'example' && node.variant === 'code');
}

function isLeftAlone(node: TreeNode): boolean {
  if (node.type === 'styled') return node.style === 'key' || node.style === 'declared' || node.style === 'variable';
  return node.type === 'link' || node.type === 'heading' || node.type === 'menu' || node.type === 'reference';
}

/** Whether a word in prose stands as a metavariable could: not as an initial, in a name, or among shouted words. */
const standsAlone: Judge = (word, before, after) => {
  if (!ENDING.test(after) || /[\p{L}$]$|\w\.$/u.test(before) || ALWAYS_CAPITALS.has(word)) return false;
  if (/\p{Lu}{2}\W{1,2}\p{Lu}{2,}\s$/u.test(before) && !/,/.test(before.slice(-12))) return false;
  if (/^\s\p{Lu}{2,}\s\p{Lu}{2}/u.test(after) || (/\p{Lu}{2}\s$/u.test(before) && /^\s\p{Lu}{2}/u.test(after)))
    return false;
  if (word.length > 1) return true;
  if (/^(?:[-/+&']\w|\+\+|\.\w|\. \p{Lu})/u.test(after) && !/^(?:'s|[-+/][\dA-Z]\b)/.test(after)) return false;
  if (/^(?:s|es|st|nd|rd)/.test(after) || (/\b(?:\p{Lu}\w+|\p{Lu}\/)\s?$/u.test(before) && word !== 'N')) return false;
  return !'AIC'.includes(word) || (word === 'C' && /(?:character|char|letter)\s$/.test(before));
};

function proseWords(nodes: readonly TreeNode[], accept: (word: string) => boolean): Set<string> {
  const words = new Set<string>();
  walk(nodes, (node) => {
    if (holdsCode(node) || isLeftAlone(node)) return 'skip';
    if (node.type === 'paragraph' && !/\p{Ll}/u.test(textOf(node))) return 'skip';
    if (node.type !== 'text') return undefined;
    return eachCapitalised(node.value, (word, before, after) => {
      if (!words.has(word) && standsAlone(word, before, after) && accept(word)) words.add(word);
    });
  });
  return words;
}

/** The words of the code on a page, other than those quoted alone, in capitals. */
function codeWords(nodes: readonly TreeNode[]): Set<string> {
  const words = new Set<string>();
  walk(nodes, (node) => {
    if (!holdsCode(node)) return undefined;
    const text = textOf(node);
    eachCapitalised(node.type === 'signature' ? text.toUpperCase() : text, (word) => {
      if (word !== text) words.add(word);
    });
    return 'skip';
  });
  return words;
}

function usageOf(pages: Block[][]): Usage {
  const lowerCase = new Set<string>();
  const quoted = new Map<string, number>();
  const bare = new Map<string, number>();
  const indexed = new Set<string>();
  const tally = (counts: Map<string, number>, word: string): unknown => counts.set(word, (counts.get(word) ?? 0) + 1);
  walk(pages.flat(), (node) => {
    if (node.type === 'indexTerm') indexed.add(lineOf(node.term));
    if (isCode(node)) tally(quoted, textOf(node));
    if (node.type === 'text') eachCapitalised(node.value, (word) => tally(bare, word));
    if (node.type === 'text')
      for (const word of node.value.match(/(?<![\p{L}./])\p{Ll}+(?![\p{L}])/gu) ?? []) lowerCase.add(word);
    return node.type === 'link' ? 'skip' : undefined;
  });
  const isConstant = (word: string): boolean =>
    word.length > 1 && (indexed.has(word) || (quoted.get(word) ?? 0) * 2 > (bare.get(word) ?? 0));
  return { lowerCase, constants: new Set([...bare.keys()].filter(isConstant)), anywhere: new Set() };
}

function isOrdinaryWord(word: string, { lowerCase }: Usage): boolean {
  const parts = word.toLowerCase().split(/[-_]/);
  return parts.every((part) => lowerCase.has(part.replace(/\d$/, '')) || lowerCase.has(part.replace(/s$/, '')));
}

function pageWords(page: Block[], usage: Usage): Set<string> {
  const inCode = codeWords(page);
  return proseWords(page, (word) => {
    if (
      usage.constants.has(word) ||
      (/^SIG[A-Z]{2,5}$|\d\d/.test(word) && !isOrdinaryWord(word, usage) && !/SPEC|NUM/.test(word))
    )
      return false;
    return word.length === 1 || inCode.has(word) || isOrdinaryWord(word, usage);
  });
}

function rewrite(text: string, judge: Judge, scope: Scope, known: (word: string) => boolean): Inline[] {
  const nodes: Inline[] = [];
  let done = 0;
  const mark = (word: string, at: number): void => {
    if (at > done) nodes.push(textNode(text.slice(done, at)));
    // Hexadecimal digits are shown as `HH` by custom.
    const spelling = scope.keepCapitals.has(word) || /^HH+$/.test(word) ? word : word.toLowerCase();
    nodes.push({ type: 'styled', style: 'variable', children: [textNode(spelling)] });
    done = at + word.length;
  };
  eachCapitalised(text, (word, before, after, at) => {
    if (judge(word, before, after)) return mark(word, at);
    // An escape's letter runs into its argument: `\UHHHH`.
    if (before.endsWith('\\') && word.length > 2 && known(word.slice(1))) return mark(word.slice(1), at + 1);
    const parts = word.split('-');
    if (parts.length !== 2 || /^[CM]$/.test(parts[0] ?? '') || !parts.every(known) || before.endsWith('['))
      return undefined;
    mark(parts[0] ?? '', at);
    return mark(parts[1] ?? '', done + 1);
  });
  return done < text.length ? [...nodes, textNode(text.slice(done))] : nodes;
}

function codeJudge(node: TreeNode, isTerm: boolean, scope: Scope, usage: Usage): Judge {
  const text = textOf(node);
  const lines = node.type === 'example' ? text.split('\n') : [text];
  if (node.type === 'example' && (lines.length > LONGEST_SYNOPSIS_LINES || lines.some(isPrompt))) return () => false;
  const isSynopsis = isTerm || (node.type === 'example' && /\[[-+A-Z]|\.\.\./.test(text));
  return (word, before, after) => {
    if (/^\p{Ll}/u.test(after) && !ENDING.test(after)) return false;
    if (before.endsWith('$') || (node.type === 'signature' && /^ ?\*/.test(after))) return false;
    if (word.length === 1) {
      const isOption = /(?:^|[\s[|])[-+]\p{L}*$|[%\\]$|[CM]-$/u.test(before);
      if (isOption) return scope.keepCapitals.has(word) && /[-+]$/.test(before) && !/^ \p{Lu}/u.test(after);
      if (after.startsWith('-') && /[CM]/.test(word)) return false;
      return scope.near.has(word) || (!isTerm && word !== text && scope.page.has(word));
    }
    if (scope.near.has(word)) return true;
    if (word === text || node.type === 'signature' || usage.constants.has(word) || ALWAYS_CAPITALS.has(word))
      return false;
    if (scope.page.has(word)) return true;
    return (
      isSynopsis && !/(?:^|[\s[])-\p{L}*$/u.test(before) && (usage.anywhere.has(word) || isOrdinaryWord(word, usage))
    );
  };
}

function narrowed(item: TreeNode, scope: Scope): Scope {
  const near = proseWords([item], (word) => scope.page.has(word));
  const heads = childrenOf(item).filter((child) => child.type === 'term' || child.type === 'signature');
  const all =
    item.type === 'definitionItem'
      ? `${heads.map(textOf).join('\n')}\n${
          textOf(childrenOf(item).at(-1) ?? [])
            .slice(0, 200)
            .split('\n')[0]
        }`
      : '';
  const signed = near.has('N') && /(?:^|[\s[])[-+]N(?:$|\]| \|)/m.test(all);
  return { near, page: scope.page, keepCapitals: signed ? new Set(['N']) : scope.keepCapitals };
}

function mark(node: TreeNode, scope: Scope, usage: Usage, inherited: Judge, isTerm: boolean): void {
  if (!('children' in node) || isLeftAlone(node)) return;
  if (node.type === 'paragraph' && !/\p{Ll}/u.test(textOf(node))) return;
  const inner = node.type === 'definitionItem' || node.type === 'declaration' ? narrowed(node, scope) : scope;
  const judge = holdsCode(node) ? codeJudge(node, isTerm, inner, usage) : inherited;
  const known = (word: string): boolean => judge(word, ' ', ' ');
  node.children = (node.children as Inline[]).flatMap((child) => {
    if (child.type === 'text') return /\p{Lu}/u.test(child.value) ? rewrite(child.value, judge, inner, known) : child;
    mark(child, inner, usage, judge, isTerm || node.type === 'term');
    return child;
  });
}

/** Puts the metavariables of each page back in lower case, styled as such. */
export function markMetavariables(pages: Block[][]): void {
  const usage = usageOf(pages);
  const words = pages.map((page) => pageWords(page, usage));
  for (const word of words.flatMap((set) => [...set])) usage.anywhere.add(word);
  pages.forEach((blocks, at) => {
    const page = words[at] ?? new Set<string>();
    const inProse: Judge = (word, before, after) => page.has(word) && standsAlone(word, before, after);
    for (const block of blocks) mark(block, { near: page, page, keepCapitals: new Set() }, usage, inProse, false);
  });
}
