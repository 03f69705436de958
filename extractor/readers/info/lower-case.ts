/**
 * A constant in lower case makes the manual false, and a metavariable in capitals does not. So a word loses its
 * capitals only where a synopsis has it as an argument, and the notation or the text about that synopsis agrees.
 */
import type { Block, TreeNode } from '../../tree/nodes.ts';
import { isCode, textOf } from '../../tree/text.ts';
import { childrenOf, selectAll, walk } from '../../tree/walk.ts';
import { headsOf, holdsCode, isAmong, isItem, type Vocabulary } from './vocabulary.ts';

const NEIGHBOURHOOD = 24;
const PASSAGES: ReadonlySet<TreeNode['type']> = new Set([
  'paragraph',
  'term',
  'signature',
  'example',
  'heading',
  'rubric',
]);

/** A word that is styled as a metavariable. */
interface WordUse {
  word: string;
  node: TreeNode;
  /** It stands in code, or touches quoted code as in `'[:'CLASS':]'`. */
  isInCode: boolean;
  before: string;
  after: string;
}

function usesIn(nodes: readonly TreeNode[], isInCode = false): WordUse[] {
  return nodes.flatMap((node, at) => {
    if (node.type !== 'styled' || node.style !== 'variable')
      return usesIn(childrenOf(node), isInCode || holdsCode(node));
    const neighbours = [nodes[at - 1], nodes[at + 1]];
    const [before = '', after = ''] = neighbours.map((other) => other && textOf(other));
    return {
      word: textOf(node),
      node,
      isInCode: isInCode || neighbours.some((other) => other && isCode(other)),
      before: before.slice(-NEIGHBOURHOOD),
      after: after.slice(0, NEIGHBOURHOOD),
    };
  });
}

const wordsOf = (uses: WordUse[]): string[] => uses.map(({ word }) => word);

/** `[FILE]`, `[-f FILE]`, `[-v] FILE`, `FILE...`, `--size=SIZE`: only a synopsis is written so. */
function hasNotation({ before, after }: WordUse): boolean {
  return /(?:^|[\s[\]])\[(?:-\w )?$|\](?:\.\.\.|…)? $|--[\w-]+\[?=$/.test(before) || /^\]? ?(?:\.\.\.|…)/.test(after);
}

/** `-N` in lower case would be an option, and `HH` is the usual way to write hours. */
function needsCapitals({ word, before }: WordUse): boolean {
  return /^HH+$/.test(word) || (word.length === 1 && /(?:^|[\s[|~])[-+]$/.test(before));
}

/** Those of the uses whose notation shows an argument, or whose word stands bare in the prose of `text`. */
function confirmed(uses: WordUse[], text: readonly TreeNode[], { lowerCase }: Vocabulary): string[] {
  const inProse = new Set(wordsOf(usesIn(text).filter(({ isInCode }) => !isInCode)));
  const isNoted = (use: WordUse): boolean => use.word.length > 1 && hasNotation(use) && isAmong(lowerCase, use.word);
  return wordsOf(uses.filter((use) => inProse.has(use.word) || isNoted(use)));
}

/** The words that stand as names or values do: quoted alone, or after `$`. */
function namesIn(nodes: readonly TreeNode[]): Set<string> {
  const names = new Set<string>();
  walk(nodes, (node) => {
    if (isCode(node)) names.add(textOf(node));
    if (node.type === 'text') for (const name of node.value.match(/(?<=\$)[A-Z]\w+/g) ?? []) names.add(name);
    return node.type === 'term' ? 'skip' : undefined;
  });
  return names;
}

function assignedIn(page: readonly TreeNode[]): string[] {
  return selectAll(page, 'example').flatMap(
    (example) => textOf(example).match(/(?<![\w-])[A-Z]\w*(?= ?[:+?]?=)/g) ?? [],
  );
}

/** The arguments in an item's terms and synopsis, and the parameters that its signatures have in lower case. */
function argumentsOfItem(item: TreeNode, vocabulary: Vocabulary): string[] {
  const heads = headsOf(item);
  const description = childrenOf(item).slice(-1);
  // A word that is a whole term may be what the item describes, as an environment variable is.
  const names = new Set([...namesIn(description), ...heads.map(textOf)]);
  const uses = usesIn(heads).filter(({ word, isInCode }) => !names.has(word) && (isInCode || word.length > 1));
  const signatures = heads.filter(({ type }) => type === 'signature');
  const parameters = signatures.flatMap((signature) => textOf(signature).match(/\b[a-z][\w-]*/g) ?? []);
  return [...confirmed(uses, description, vocabulary), ...parameters.map((name) => name.toUpperCase())];
}

/** Puts in lower case those of a page's metavariables that are beyond doubt. */
export function lowerCertainMetavariables(page: Block[], vocabulary: Vocabulary): void {
  const names = new Set([...namesIn(page), ...assignedIn(page)]);
  const certain: WordUse[] = [];
  /** Any other code may be a real command, so its word must also be an ordinary one that names nothing. */
  const argumentsOfCode = (code: readonly TreeNode[], text: readonly TreeNode[]): string[] => {
    const isOrdinary = (word: string): boolean =>
      word.length > 1 && !names.has(word) && isAmong(vocabulary.lowerCase, word);
    const uses = usesIn(code).filter(({ word, isInCode }) => isInCode && isOrdinary(word));
    return uses.length > 0 ? confirmed(uses, text, vocabulary) : [];
  };
  const argumentsOfExamples = (blocks: readonly TreeNode[]): string[] =>
    argumentsOfCode(
      blocks.filter(({ type }) => type === 'example'),
      blocks,
    );
  const visit = (nodes: readonly TreeNode[], known: ReadonlySet<string>): void => {
    for (const node of nodes) {
      if (PASSAGES.has(node.type)) {
        const own = new Set(node.type === 'paragraph' ? argumentsOfCode([node], [node]) : []);
        for (const use of usesIn([node])) if (known.has(use.word) || own.has(use.word)) certain.push(use);
      } else if (isItem(node)) {
        const description = childrenOf(childrenOf(node).at(-1) ?? node);
        const words = new Set([...known, ...argumentsOfItem(node, vocabulary), ...argumentsOfExamples(description)]);
        for (const word of wordsOf(usesIn(headsOf(node)).filter(needsCapitals))) words.delete(word);
        visit(childrenOf(node), words);
      } else visit(childrenOf(node), known);
    }
  };
  visit(page, new Set(argumentsOfExamples(page)));
  for (const use of certain) {
    if (needsCapitals(use) || vocabulary.constants.has(use.word)) continue;
    for (const text of childrenOf(use.node)) if (text.type === 'text') text.value = text.value.toLowerCase();
  }
}
