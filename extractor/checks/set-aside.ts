import { type SetAside, setAsideSchema } from '../config/citations.ts';
import { isUnder } from '../link/find-entry.ts';
import type { Manual } from '../link/manual.ts';
import { type Sentence, sentencesOf } from '../link/sentences/index.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import { type Citation, cite } from './citations.ts';
import { readItems } from './data-files.ts';

export type Exemption = Pick<SetAside, 'reason' | 'note'>;

/** The sentences of which no check is due, each with the reason, and the citations that name them. */
export function readSetAside(
  manual: Manual,
  diagnostics: Diagnostics,
): { exemptions: Map<Sentence, Exemption>; citations: Citation[] } {
  const exemptions = new Map<Sentence, Exemption>();
  const citations = readItems(manual, 'setAside', setAsideSchema, diagnostics).flatMap((located) => {
    const { reason, note, sentences, pages = [] } = located.item;
    // The pages of a manual with editions come and go.
    for (const name of manual.source.config.upstream ? [] : pages) {
      if (manual.pages.some((page) => isUnder(page, [name]))) continue;
      diagnostics.report('check-unbound', `${manual.name} has no page "${name}"`, located);
    }
    const own = cite(manual, sentences, located, diagnostics);
    const onPages =
      pages.length > 0 ? [...sentencesOf(manual).values()].filter(({ page }) => isUnder(page, pages)) : [];
    for (const sentence of [...onPages, ...own.flatMap(({ sentence }) => sentence ?? [])]) {
      exemptions.set(sentence, { reason, note });
    }
    return own;
  });
  return { exemptions, citations };
}
