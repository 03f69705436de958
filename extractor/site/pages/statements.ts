import type { SentenceNode } from '../../tree/evidence-nodes.ts';
import { Groups } from '../../tree/groups.ts';
import { countSentences } from '../../verify/coverage.ts';
import { shortened } from '../../writers/wording.ts';
import { hrefBetween } from '../addresses.ts';
import type { PageLink, Statements, UncheckedPage } from '../view.ts';
import { labelOf, pagePath, type Volume } from '../volumes.ts';

const LONGEST_QUOTATION = 110;
/** Past this many in a manual, an entry gives only its first unchecked sentence, so that the page still loads. */
const MOST_QUOTED = 1000;

function uncheckedPages(volume: Volume, sentences: readonly SentenceNode[], from: string): UncheckedPage[] {
  const unchecked = sentences.filter(({ status }) => status === 'unchecked');
  const byPage = Groups.of(unchecked, ({ page }) => page);
  return volume.manual.pages
    .filter(({ path }) => byPage.has(path))
    .map((page) => {
      const link = (text: string, anchor?: string): PageLink => ({
        text,
        href: hrefBetween(from, pagePath(volume, page), anchor),
      });
      const groups = [...Groups.of(byPage.at(page.path), ({ entry }) => entry?.anchor).values()].map((own) => {
        const quoted = unchecked.length > MOST_QUOTED ? own.slice(0, 1) : own;
        const entry = own[0]?.entry;
        return {
          entry: entry && link(entry.name, entry.anchor),
          sentences: quoted.map(({ text, id }) => link(shortened(text, LONGEST_QUOTATION), id)),
          more: own.length - quoted.length,
        };
      });
      return { title: page.title, count: byPage.at(page.path).length, groups };
    });
}

/** How much of a manual is checked and what is not, with links from the page at `from`. */
export function statementsOf(volume: Volume, from: string): Statements[] {
  const { allSentences = [] } = volume.manual.tree;
  const counts = countSentences(allSentences);
  if (counts.statements === 0) return [];
  const id = `unchecked-${volume.folder}`;
  return [{ manual: labelOf(volume), id, counts, unchecked: uncheckedPages(volume, allSentences, from) }];
}
