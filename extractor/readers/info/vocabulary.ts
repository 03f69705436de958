import type { Block, TreeNode } from '../../tree/nodes.ts';
import { isCode, lineOf, textOf } from '../../tree/text.ts';
import { childrenOf, walk } from '../../tree/walk.ts';
import { ARGUMENT_ABBREVIATIONS, capitalisedIn, isDigitPattern, isWordOfOneLetter, standsAlone } from './capitals.ts';
import { isPrompt } from './prose.ts';

const LONGEST_SYNOPSIS_LINES = 10;

/** What the whole manual shows about its words. */
export interface Vocabulary {
  /** The words that its prose has in lower case, and names of several parts that its code has. */
  lowerCase: ReadonlySet<string>;
  /** Words that it quotes or indexes in capitals, as it does environment variables. */
  constants: ReadonlySet<string>;
}

export function holdsCode(node: TreeNode): boolean {
  return isCode(node) || node.type === 'signature' || (node.type === 'example' && node.variant === 'code');
}

/** A long example, a script or a transcript is something to run, and has no placeholders. */
export function isProgram(node: TreeNode): boolean {
  const lines = node.type === 'example' ? textOf(node).split('\n') : [];
  return lines.length > LONGEST_SYNOPSIS_LINES || lines.some(isPrompt) || /^#!\s?\//.test(lines[0] ?? '');
}

export function isItem({ type }: TreeNode): boolean {
  return type === 'definitionItem' || type === 'declaration';
}

/** An item's terms or signatures, and the synopsis that opens its description. */
export function headsOf(item: TreeNode): TreeNode[] {
  const parts = childrenOf(item);
  const opening = childrenOf(parts.at(-1) ?? item).find(({ type }) => type !== 'indexTerm' && type !== 'anchor');
  return [...parts.slice(0, -1), ...(opening?.type === 'example' ? [opening] : [])];
}

export function isLeftAlone(node: TreeNode): boolean {
  if (node.type === 'styled') return node.style === 'key' || node.style === 'declared' || node.style === 'variable';
  if (node.type === 'paragraph' || node.type === 'heading') return !/\p{Ll}/u.test(textOf(node));
  if (node.type === 'term') return /^\p{Lu}$/u.test(textOf(node)) && !node.children.some(isCode);
  return node.type === 'link' || node.type === 'menu' || node.type === 'reference';
}

function proseOf(nodes: readonly TreeNode[]): string[] {
  const texts: string[] = [];
  walk(nodes, (node) => {
    if (node.type === 'text') texts.push(node.value);
    return holdsCode(node) || node.type === 'code' || node.type === 'heading' || isLeftAlone(node) ? 'skip' : undefined;
  });
  return texts;
}

export function lowerCaseWords(nodes: readonly TreeNode[]): Set<string> {
  return new Set(proseOf(nodes).flatMap((text) => text.match(/(?<![\p{L}./])\p{Ll}+(?!\p{L})/gu) ?? []));
}

export function isAmong(words: ReadonlySet<string>, capitals: string): boolean {
  if (words.has(capitals.toLowerCase())) return true;
  const parts = capitals.toLowerCase().split(/[-_]/);
  return parts.every((part) => [part, part.replace(/[\ds]$/, ''), `${part}s`].some((form) => words.has(form)));
}

/** The words in capitals that stand in the prose as metavariables could, and pass the test. */
export function proseCapitals(nodes: readonly TreeNode[], accept: (word: string) => boolean): Set<string> {
  const found = proseOf(nodes).flatMap(capitalisedIn);
  const alone = new Set(found.filter((each) => standsAlone(each) && !isWordOfOneLetter(each)).map(({ word }) => word));
  return new Set([...alone].filter(accept));
}

/** The words in capitals of code, other than those that are quoted alone. A signature's count in any case. */
export function codeCapitals(nodes: readonly TreeNode[]): Set<string> {
  const words = new Set<string>();
  walk(nodes, (node) => {
    if (!holdsCode(node)) return undefined;
    const text = textOf(node);
    if (isProgram(node)) return 'skip';
    for (const { word } of capitalisedIn(node.type === 'signature' ? text.toUpperCase() : text)) {
      if (word !== text) words.add(word);
    }
    return 'skip';
  });
  return words;
}

export function vocabularyOf(blocks: Block[]): Vocabulary {
  const quoted = new Map<string, number>();
  const all = new Map<string, number>();
  const indexed = new Set<string>();
  const lowerCase = lowerCaseWords(blocks);
  const tally = (counts: Map<string, number>, word: string): unknown => counts.set(word, (counts.get(word) ?? 0) + 1);
  walk(blocks, (node) => {
    if (node.type === 'indexTerm') indexed.add(lineOf(node.term));
    if (isCode(node)) tally(quoted, textOf(node));
    if (node.type === 'text') {
      for (const { word } of capitalisedIn(node.value)) tally(all, word);
      for (const name of node.value.match(/(?<![\w-])[a-z]+(?:[-_][a-z]+)+/g) ?? []) lowerCase.add(name);
    }
    return node.type === 'link' ? 'skip' : undefined;
  });
  const isConstant = (word: string): boolean =>
    word.length > 1 && (indexed.has(word) || (quoted.get(word) ?? 0) * 2 > (all.get(word) ?? 0));
  return { lowerCase, constants: new Set([...all.keys()].filter(isConstant)) };
}

/** The metavariables of a page's prose: words that the manual has in lower case, or the page's code in capitals. */
export function proseMetavariables(page: Block[], { lowerCase, constants }: Vocabulary): Set<string> {
  const inCode = codeCapitals(page);
  return proseCapitals(page, (word) => {
    if (constants.has(word) || ARGUMENT_ABBREVIATIONS.has(word)) return false;
    if (word.length === 1 || isDigitPattern(word)) return true;
    // Signals, standards and models: `SIGHUP`, `GB2312`, `A4`.
    if (/^SIG(?!SPEC|NUM|NAME|NAL)[A-Z]{2,5}\d?$|\d\d/.test(word)) return false;
    const isPronounceable = /[AEIOUY]/.test(word) && !/^[A-Z]\d|^[A-Z]-[A-Z]$/.test(word);
    return inCode.has(word) || (isPronounceable && isAmong(lowerCase, word));
  });
}
