import { readFileSync } from 'node:fs';
import { encodeLike, readTextFile } from '../files/decode.ts';
import type { OutputFile } from '../files/write.ts';
import type { Manual } from '../link/manual.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { Groups } from '../tree/groups.ts';
import type { Citation } from './citations.ts';

interface OwnedCitation extends Citation {
  manual: Manual;
}

export function isReworded({ nearest }: Citation): boolean {
  return nearest?.isRewording === true;
}

/** What to write in place of one citation, given how each manual that reads it found it. */
function replacementOf(readings: readonly OwnedCitation[]): string {
  const wordings = new Map<string | undefined, string>();
  for (const { id, editions } of readings) for (const edition of editions) wordings.set(edition, id);
  for (const { manual, nearest } of readings.filter(isReworded)) {
    if (nearest) wordings.set(manual.source.config.upstream && manual.edition, nearest.sentence.id);
  }
  const byId = Groups.of(wordings, ([, id]) => id);
  const isForAll = byId.size === 1 && !readings[0]?.written.includes('@');
  const suffixOf = (edition: string | undefined): string => (isForAll || edition === undefined ? '' : `@${edition}`);
  return [...byId].map(([id, own]) => id + own.map(([edition]) => suffixOf(edition)).join('')).join(',');
}

/** The files that cite a reworded sentence, with its new id. Editions that keep the old wording keep the old id. */
export function withNewWordings(citations: readonly OwnedCitation[], diagnostics: Diagnostics): OutputFile[] {
  return [...Groups.of(citations, ({ file }) => file)].flatMap(([path, own]): OutputFile[] => {
    const changed = [...Groups.of(own, ({ written }) => written)].filter(([, readings]) => readings.some(isReworded));
    if (changed.length === 0) return [];
    const replacements = new Map(changed.map(([written, readings]) => [written, replacementOf(readings)]));
    const text = readTextFile(path, { diagnostics }).replace(/\w[\w.+@-]*/g, (word) => replacements.get(word) ?? word);
    return [{ path, content: encodeLike(readFileSync(path), text, path, { diagnostics }) }];
  });
}
