import { chapterOf } from '../../link/find-entry.ts';
import type { Manual } from '../../link/manual.ts';
import { Groups } from '../../tree/groups.ts';
import { showControls } from '../compare.ts';
import { type CoveredSentence, countSentences, SENTENCE_STATUSES } from '../coverage.ts';
import { table } from './table.ts';

export interface ManualCoverage {
  manual: Manual;
  /** `file` is the sentence's, as a report names it. */
  sentences: Array<CoveredSentence & { file: string }>;
}

export function coverageJson(all: readonly ManualCoverage[]): string {
  const sentences = all.flatMap(({ manual, sentences }) =>
    sentences.map(({ sentence: { id, page, entry, line, text }, file, results, status, exemption }) => ({
      id,
      manual: manual.name,
      chapter: chapterOf(page).title,
      page: page.name,
      entry: entry?.name,
      file,
      line,
      text,
      checks: [...new Set(results.map((result) => result.id))],
      status,
      ...exemption,
    })),
  );
  return `${JSON.stringify({ schemaVersion: 1, sentences }, undefined, 2)}\n`;
}

function byChapter({ manual, sentences }: ManualCoverage): string[] {
  const row = (name: string, own: readonly CoveredSentence[]): string[] => {
    const counts = countSentences(own);
    const share = counts.statements > 0 ? `${counts.percent}%` : '-';
    return [name, ...SENTENCE_STATUSES.map((status) => String(counts[status])), share];
  };
  const chapters = Groups.of(sentences, ({ sentence }) => chapterOf(sentence.page));
  return table([
    [[manual.name, manual.edition].filter(Boolean).join(' '), ...SENTENCE_STATUSES, 'share'],
    ...[...chapters].map(([{ title }, own]) => row(title, own)),
    ...(chapters.size > 1 ? [row('total', sentences)] : []),
  ]);
}

function bySentence({ sentences }: ManualCoverage): string[] {
  return sentences.flatMap(({ sentence, file, status, exemption, results }) => [
    [
      sentence.id,
      exemption ? `${status} (${exemption.reason})` : status,
      `${file}:${sentence.line}`,
      sentence.entry?.name,
    ]
      .filter(Boolean)
      .join('  '),
    `  ${sentence.text}`,
    ...results.map((result) => `    ${result.status}: ${result.id} (${result.file}:${result.line})`),
    '',
  ]);
}

/** The counts by chapter, after each sentence if `listsSentences` is set. */
export function coverageText(all: readonly ManualCoverage[], listsSentences: boolean): string {
  const parts = all.map((each) => [...(listsSentences ? bySentence(each) : []), ...byChapter(each)].join('\n'));
  const legend = 'The share is of the sentences that are not set aside, and counts those checked and the errata.';
  return showControls(`${[...parts, legend].join('\n\n')}\n`);
}
