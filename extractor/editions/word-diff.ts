import { diffArrays } from 'diff';
import type { Word } from './words.ts';

/** A stretch of text. Joined, the runs that are not `removed` give the new text, spaces and all. */
export interface WordRun {
  change: 'same' | 'added' | 'removed';
  text: string;
}

/** Past this many edits the search grows slow, and the text is as good as rewritten. */
const MOST_EDITS = 3000;
/** Shorter agreement between two changes is chance, and only makes the changes hard to read. */
const SHORTEST_AGREEMENT = 5;

function isSameWord(old: Word, current: Word): boolean {
  if (old.key === current.key) return true;
  return (old.caseless || current.caseless) && old.key.toLowerCase() === current.key.toLowerCase();
}

const textOfWords = (words: Word[]): string => words.map((word) => word.text).join('');

/** The runs that turn one text into the other, or nothing when they say the same. */
export function diffWords(old: Word[], current: Word[]): WordRun[] | undefined {
  const edits = diffArrays(old, current, { comparator: isSameWord, maxEditLength: MOST_EDITS }) ?? [
    { removed: true, added: false, value: old },
    { removed: false, added: true, value: current },
  ];
  if (!edits.some((edit) => edit.added || edit.removed)) return undefined;

  const runs: WordRun[] = [];
  let removed = '';
  let added = '';
  const push = (change: WordRun['change'], text: string): void => {
    if (text) runs.push({ change, text });
  };
  const pushChanges = (): void => {
    push('removed', removed);
    push('added', added);
    removed = added = '';
  };
  for (const [index, edit] of edits.entries()) {
    const text = textOfWords(edit.value);
    const isChance = index < edits.length - 1 && removed && added && text.length < SHORTEST_AGREEMENT;
    if (edit.removed) removed += text;
    else if (edit.added) added += text;
    else if (isChance) [removed, added] = [removed + text, added + text];
    else {
      pushChanges();
      push('same', text);
    }
  }
  pushChanges();
  return runs;
}

/** The runs with each long unchanged stretch cut down to `context` words beside a change, and `…` for the rest. */
export function excerptOf(runs: readonly WordRun[], context = 8): WordRun[] {
  return runs.map((run, index) => {
    const words = run.text.split(/(?= )/);
    const before = index === 0 ? 0 : context;
    const after = index === runs.length - 1 ? 0 : context;
    if (run.change !== 'same' || words.length <= before + after + 2) return run;
    return { ...run, text: `${words.slice(0, before).join('')} …${words.slice(words.length - after).join('')}` };
  });
}
