import type { Entry, Manual } from '../../link/manual.ts';
import { type Sentence, sentencesOf } from '../../link/sentences/index.ts';
import { type Meaning, ShellMeanings } from '../../link/shell/meanings.ts';
import { Groups } from '../../tree/groups.ts';
import type { Block } from '../../tree/nodes.ts';
import { selectAll } from '../../tree/walk.ts';
import { encodePath } from '../../writers/html/urls.ts';
import { kindLabel, shortened } from '../../writers/wording.ts';
import type { Label, Labels } from './format.ts';

const LONGEST_SENTENCE = 320;

/** Not an aside in brackets, nor one that only leads up to a listing, as "The syntax is:" does. */
function isWhole({ text }: Sentence): boolean {
  return /[.!?][)’”']?$/.test(text) && !/^\([^)]*\)$/.test(text);
}

/** An option that has no item of its own is described by a sentence that names it. */
function firstAbout(entry: Entry | undefined, sentences: readonly Sentence[]): Sentence | undefined {
  if (!entry?.parent || entry.head) return sentences.find(isWhole) ?? sentences[0];
  const spelling = entry.name.split(' ').at(-1);
  const holding = (words: string): Sentence | undefined =>
    sentences.find(({ text }) => ` ${text.replace(/[‘’'`,.()]/g, '')} `.includes(` ${words} `));
  return holding(`${spelling} option`) ?? holding(`${spelling}`);
}

/** Nothing for a manual that does not describe a shell. */
export function labelsOf(manual: Manual): Labels | undefined {
  if (!manual.source.config.shell) return undefined;
  const byParagraph = Groups.of([...sentencesOf(manual).values()], ({ paragraph }) => paragraph);
  const sentencesIn = (blocks: readonly Block[]): Sentence[] =>
    blocks.flatMap((block) => selectAll(block, 'paragraph')).flatMap((paragraph) => byParagraph.at(paragraph));
  const sentenceOf = ({ entry, page, saying }: Meaning): string => {
    const own = sentencesIn(entry?.body ?? page.content);
    // Info sets placeholders in capitals.
    const says = ({ text }: Sentence): boolean => text.toLowerCase().includes(saying?.toLowerCase() ?? '');
    const sentence = saying ? (own.find(says) ?? sentencesIn(page.content).find(says)) : firstAbout(entry, own);
    return shortened(sentence?.text ?? '', LONGEST_SENTENCE);
  };
  const labelOf = (meaning: Meaning): Label => ({
    title: meaning.entry?.name ?? meaning.page.title,
    kind: meaning.entry ? kindLabel(meaning.entry.kind) : 'page',
    page: meaning.page.name,
    path: `${encodePath(meaning.page.path)}.html`,
    anchor: meaning.entry?.anchor ?? '',
    sentence: sentenceOf(meaning),
  });
  const { byKey, usages } = new ShellMeanings(manual);
  return {
    labels: Object.fromEntries([...byKey].map(([key, meaning]) => [key, labelOf(meaning)])),
    usages: Object.fromEntries(usages),
  };
}
