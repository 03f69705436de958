import type { Word } from './words.ts';

/** English words that a rewording adds, drops or exchanges. Negations, conditions and quantities are not among them. */
const FILLERS = new Set(
  'a an the is are be been being was were will does do that which then also it its they their them this these'.split(
    ' ',
  ),
);

const SYNONYMS = new Map(
  ['supplied specified given provided', 'display print', 'if when', 'may can', 'execute run', 'begin start'].flatMap(
    (line) => line.split(' ').map((word, _, [first]) => [stemOf(word), stemOf(first ?? word)] as const),
  ),
);

function stemOf(word: string): string {
  return word.replace(/(?<=.{3})(?:ies|ied|ing|y?ed|y?s|es|[ey])$/, '').replace(/(.)\1$/, '$1');
}

/** The words that carry the meaning, in their order. Code stays as it is. */
function gistOf(words: readonly Word[]): string {
  return words
    .flatMap(({ key, isCode }, index) => {
      if (isCode || /\d|^-+\p{L}|_/u.test(key)) return [key];
      // The point of `1.5` and the sign of `-1` are no punctuation.
      if (/^[.,:;!?()-]+$/.test(key)) return /^\d/.test(words[index + 1]?.text ?? '') ? [key] : [];
      const word = key.toLowerCase();
      return FILLERS.has(word) ? [] : [SYNONYMS.get(stemOf(word)) ?? stemOf(word)];
    })
    .join(' ');
}

/** Whether only punctuation, capitals, endings and small words differ. In doubt it is false. */
export function isRewording(old: readonly Word[], current: readonly Word[]): boolean {
  return gistOf(old) === gistOf(current);
}

/** How many pieces of code, numbers and negations one text has and the other lacks. */
export function changedFacts(old: readonly Word[], current: readonly Word[]): number {
  const [before, after] = [old, current].map((words) => {
    const facts = words.filter(({ key, isCode }) => isCode || /^(?:\d+|not?|never|cannot|unless|only)$/i.test(key));
    return new Set(facts.map(({ key }) => key));
  }) as [Set<string>, Set<string>];
  return [...before, ...after].filter((fact) => before.has(fact) !== after.has(fact)).length;
}
