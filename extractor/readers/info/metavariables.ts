/**
 * Info writes a metavariable in capitals, which are also those of `POSIX` and `$HOME`. This file styles the words that
 * are likely to be metavariables and changes no letter. `lower-case.ts` decides which of them are certain.
 */
import type { Block, Inline, TreeNode } from '../../tree/nodes.ts';
import { textOf } from '../../tree/text.ts';
import {
  ARGUMENT_ABBREVIATIONS,
  type Capitalised,
  capitalisedIn,
  isAbbreviation,
  isDigitPattern,
  isWordOfOneLetter,
  runsIntoWord,
  standsAlone,
} from './capitals.ts';
import { textNode } from './inline.ts';
import { lowerCertainMetavariables } from './lower-case.ts';
import {
  codeCapitals,
  headsOf,
  holdsCode,
  isAmong,
  isItem,
  isLeftAlone,
  isProgram,
  lowerCaseWords,
  proseCapitals,
  proseMetavariables,
  type Vocabulary,
  vocabularyOf,
} from './vocabulary.ts';

/** An example with no brackets or dots may still be a synopsis, if it is short. */
const LONGEST_BARE_SYNOPSIS_LINES = 3;

interface NameScope extends Vocabulary {
  /** The metavariables of prose: of the whole manual, of the page, and of the nearest item or else the page. */
  anywhere: ReadonlySet<string>;
  page: ReadonlySet<string>;
  near: ReadonlySet<string>;
  /** What the item's own terms, signatures or synopsis show to be its arguments. */
  declared: ReadonlySet<string>;
  pageLowerCase: ReadonlySet<string>;
  /** The item has `-N` for a number, which in lower case would be an option. */
  hasSignedNumber: boolean;
}

type Judge = (found: Capitalised) => boolean;

function proseJudge({ page, declared }: NameScope): Judge {
  return (found) => {
    const { word, before, after } = found;
    if (!declared.has(word)) return page.has(word) && standsAlone(found) && !isWordOfOneLetter(found);
    // The item speaks of its argument, so a capitalised word before it starts a sentence and is no name.
    if (!standsAlone({ ...found, before: before.replace(/\p{Lu}\p{Ll}+\s$/u, ' ') })) return false;
    if (word === 'C') return !/^\s(?:library|language|program|locale|function|compiler)/.test(after);
    return !isWordOfOneLetter(found) && !(word === 'ID' && /(?:process|user|group|job)\s$/.test(before));
  };
}

/** In `X-Y`, `{I,J}` or `min N`, but not in the command `N [count]`. */
function isPlaceholderLetter({ word, before, after }: Capitalised): boolean {
  if (/[{(](?:\p{Lu}?,)?$/u.test(before) && /^\\?[}),]/.test(after)) return true;
  return (
    /^[XYN](?:-[XYNM])?$/.test(word) && (before ? /\w $|[~=]$/.test(before) : /^[-*+,]/.test(after) || word.length > 1)
  );
}

function judgeLetter(found: Capitalised, scope: NameScope, isTerm: boolean): boolean {
  const { word, before, after } = found;
  if (/(?:^|[\s[|~])[-+]\p{L}*$/u.test(before)) {
    return word === 'N' && scope.hasSignedNumber && /[-+]$/.test(before) && !/^ \p{Lu}/u.test(after);
  }
  if (/[\\^@]$|%[\d.#-]*[hl]?$|[CM]-$|\p{Lu}\.$/u.test(before) || !/[A-Z]/.test(word) || /^[CM]-/.test(word + after))
    return false;
  return scope.near.has(word) || scope.declared.has(word) || (!isTerm && scope.page.has(word));
}

function codeJudge(node: TreeNode, isTerm: boolean, scope: NameScope): Judge {
  const text = textOf(node);
  if (isProgram(node)) return () => false;
  const isShort = node.type !== 'example' || text.split('\n').length <= LONGEST_BARE_SYNOPSIS_LINES;
  const isSynopsis = isTerm || (node.type === 'example' && /\[ ?[-+A-Za-z]|\.\.\.|…/.test(text));
  return (found) => {
    const { word, before, after } = found;
    if ((/^\p{Ll}/u.test(after) && runsIntoWord(found)) || /\$$|(?:^|[\s(])\.$/.test(before)) return false;
    // A type of C: `FILE *`.
    if (node.type === 'signature' ? /^ ?\*/.test(after) : word.length > 1 && /^ \*+(?:[\w),]|$)/.test(after))
      return false;
    // A letter that is quoted alone is a value or a command: the locale `C`.
    if (word === text && word.length === 1 && !isTerm) return false;
    if (word.length === 1) return (isShort || isSynopsis) && judgeLetter(found, scope, isTerm);
    if (/^[CM]-/.test(word)) return false;
    if (scope.near.has(word) || (scope.declared.has(word) && node.type !== 'signature' && word !== text)) return true;
    if (word === text || node.type === 'signature' || scope.constants.has(word) || isAbbreviation(word)) return false;
    if (scope.page.has(word) || (isTerm && isDigitPattern(word))) return true;
    if (/(?:^|[\s[])-\p{L}*$/u.test(before) || !/[A-Z]{2}/.test(word)) return false;
    // One ordinary word is enough in a compound, whose other parts may be names: `READLINE-COMMAND`.
    const parts = [word, ...word.split('-').filter((part) => part.length > 3)];
    if (isSynopsis) return scope.anywhere.has(word) || parts.some((part) => isAmong(scope.lowerCase, part));
    const isNameOfItsOwn = /(?:\$[({]|<<-? ?|[%@\\_.])$/.test(before) || /^ ?[:+?]?=/.test(after) || word.includes('_');
    return !isNameOfItsOwn && isShort && isAmong(scope.pageLowerCase, word);
  };
}

function rewrite(text: string, judge: Judge, scope: NameScope): Inline[] {
  const nodes: Inline[] = [];
  let done = 0;
  const mark = (word: string, at: number): void => {
    if (at > done) nodes.push(textNode(text.slice(done, at)));
    nodes.push({ type: 'styled', style: 'variable', children: [textNode(word)] });
    done = at + word.length;
  };
  const isKnown = (word: string): boolean => judge({ word, before: ' ', after: ' ', at: 0 });
  for (const found of capitalisedIn(text)) {
    const { word, before, at } = found;
    const [first = '', second, ...others] = word.split('-');
    const isRange = second !== undefined && others.length === 0 && !/^[CM]$/.test(first) && !before.endsWith('[');
    // The letter of an escape or a conversion runs into its argument: `\UHHHH`, `%AK`.
    const runsOn = word.length > 2 ? before.endsWith('\\') : /[\\%]$/.test(before) && scope.near.has(word.slice(1));
    if (runsOn && !/^N+$/.test(word) && isKnown(word.slice(1))) mark(word.slice(1), at + 1);
    else if (judge(found)) mark(word, at);
    else if (isRange && isKnown(first) && isKnown(second)) {
      mark(first, at);
      mark(second, done + 1);
    }
  }
  return done < text.length ? [...nodes, textNode(text.slice(done))] : nodes;
}

function argumentsOf(heads: readonly TreeNode[]): string[] {
  return heads.flatMap((head) => {
    if (head.type === 'signature') {
      const parameters = textOf(head).match(/\b[a-z]\w*(?=[,)])/g) ?? [];
      return parameters.map((name) => name.toUpperCase());
    }
    const abbreviations = [...codeCapitals([head])].filter((word) => ARGUMENT_ABBREVIATIONS.has(word));
    const letters = head.type === 'term' ? capitalisedIn(textOf(head)).filter(isPlaceholderLetter) : [];
    return [...abbreviations, ...letters.flatMap(({ word }) => (/^.(?:-.)?$/.test(word) ? word.split('-') : []))];
  });
}

function narrowed(item: TreeNode, scope: NameScope): NameScope {
  const heads = headsOf(item);
  const near = proseCapitals([item], (word) => scope.page.has(word));
  const signed = /(?:^|[\s[~])[-+]N(?:$|\]| \|)/m.test(heads.map(textOf).join('\n'));
  const hasSignedNumber = scope.hasSignedNumber || (signed && scope.page.has('N'));
  return { ...scope, near, declared: new Set(argumentsOf(heads)), hasSignedNumber };
}

function mark(node: TreeNode, outer: NameScope, inherited: Judge, isTerm: boolean): void {
  if (!('children' in node) || isLeftAlone(node)) return;
  const scope = isItem(node) ? narrowed(node, outer) : outer;
  const judge = holdsCode(node) ? codeJudge(node, isTerm, scope) : isItem(node) ? proseJudge(scope) : inherited;
  node.children = (node.children as Inline[]).flatMap((child) => {
    if (child.type === 'text') return /\p{Lu}/u.test(child.value) ? rewrite(child.value, judge, scope) : child;
    mark(child, scope, judge, isTerm || node.type === 'term');
    return child;
  });
}

/** Styles the metavariables of each page as such. */
export function markMetavariables(pages: Block[][]): void {
  const vocabulary = vocabularyOf(pages.flat());
  const found = pages.map((blocks) => ({ blocks, page: proseMetavariables(blocks, vocabulary) }));
  const anywhere = new Set(found.flatMap(({ page }) => [...page]));
  for (const { blocks, page } of found) {
    const scope: NameScope = {
      ...vocabulary,
      anywhere,
      page,
      near: page,
      declared: new Set(),
      pageLowerCase: lowerCaseWords(blocks),
      hasSignedNumber: false,
    };
    for (const block of blocks) mark(block, scope, proseJudge(scope), false);
    lowerCertainMetavariables(blocks, vocabulary);
  }
}
