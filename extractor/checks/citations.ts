import type { Manual } from '../link/manual.ts';
import { distanceBetween, inSamePlace, SENTENCE_ID } from '../link/sentences/id.ts';
import { type Sentence, sentencesOf } from '../link/sentences/index.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { checkedEdition } from './data-files.ts';

/** A sentence's id, as one of the project's files names it. */
export interface Citation {
  /** `ID`, or `ID@5.2` for a wording that only some editions have. */
  written: string;
  id: string;
  /** The cited editions that must have the sentence. */
  editions: string[];
  file: string;
  line: number;
  sentence?: Sentence;
  /** The manual should have the sentence and does not. */
  isOutdated: boolean;
  /** For an outdated one: the sentence that is most like it, and whether that is close enough to be its new wording. */
  nearest?: { sentence: Sentence; isRewording: boolean };
}

const CITATION = new RegExp(String.raw`^(${SENTENCE_ID})((?:@[\w.+-]+)*)$`);

/** Nine in ten sentences with a third of their words changed stay within this, and few unrelated ones come as near. */
const REWORDING_DISTANCE = 0.34;
/** A sentence that is cited as it stands, or that is in another place, is seldom the one that changed. */
const DOUBT = 0.25;

/** The editions whose wording the citations follow: those marked `cited`, or else the newest. */
export function citedEditions({ source }: Manual): string[] {
  const all = source.config.upstream?.editions ?? [];
  const marked = all.filter(({ cited }) => cited);
  return (marked.length > 0 ? marked : all.slice(-1)).map(({ edition }) => edition);
}

/** Distributions patch the manuals that they ship, so their copies are not held to a release's wording. */
export function isHeldToWording(manual: Manual, editions: readonly string[] = citedEditions(manual)): boolean {
  const { source, edition } = manual;
  if (!source.config.upstream) return true;
  return edition !== undefined && editions.includes(edition) && !['installed', 'package'].includes(source.origin.kind);
}

export function cite(
  manual: Manual,
  words: readonly string[] | undefined,
  { file, line }: Pick<Citation, 'file' | 'line'>,
  diagnostics: Diagnostics,
): Citation[] {
  const cited = citedEditions(manual);
  const edition = checkedEdition(manual) ?? '';
  return (words ?? []).flatMap((written): Citation[] => {
    const [, id, suffix] = CITATION.exec(written) ?? [];
    if (id === undefined) {
      const message = `"${written}" is not the id of a sentence; "trueman coverage --page NAME" lists them`;
      diagnostics.report('check-invalid', message, { file, line });
      return [];
    }
    const editions = suffix ? suffix.slice(1).split('@') : cited;
    const isForOthers = cited.includes(edition) && !editions.includes(edition);
    const sentence = isForOthers ? undefined : sentencesOf(manual).get(id);
    return [
      { written, id, editions, file, line, sentence, isOutdated: !sentence && isHeldToWording(manual, editions) },
    ];
  });
}

/** Gives each outdated citation the sentence that most likely took its place. `all` are the manual's citations. */
export function findRewordings(manual: Manual, all: readonly Citation[]): void {
  const cited = new Set(all.map(({ id }) => id));
  for (const citation of all.filter(({ isOutdated }) => isOutdated)) {
    let least = Number.POSITIVE_INFINITY;
    for (const [id, sentence] of sentencesOf(manual)) {
      const isNear = inSamePlace(id, citation.id);
      const distance = distanceBetween(id, citation.id) + (cited.has(id) ? DOUBT : 0) + (isNear ? 0 : DOUBT);
      const isRewording = distance <= REWORDING_DISTANCE;
      if (distance >= least || !(isNear || isRewording)) continue;
      least = distance;
      citation.nearest = { sentence, isRewording };
    }
  }
}

/** The sentences that the citations stand for. A reworded one counts, so that it shows as failed. */
export function citedSentences(citations: readonly Citation[]): Sentence[] {
  const found = citations.map(({ sentence, nearest }) => (nearest?.isRewording ? nearest.sentence : sentence));
  return [...new Set(found)].filter((sentence) => sentence !== undefined);
}

export function describeOutdated({ id, nearest }: Citation): string {
  if (!nearest) return `the manual has no sentence ${id}`;
  const { text, file, line, id: newId } = nearest.sentence;
  const where = `${file.replace(/.*[/\\]/, '')}:${line}`;
  return nearest.isRewording
    ? `the sentence ${id} has changed, and at ${where} now reads: "${text}" If that still holds, run "trueman accept"`
    : `the sentence ${id} is gone or rewritten; the most like it is ${newId} at ${where}: "${text}"`;
}
