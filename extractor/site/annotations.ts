import { shownSince } from '../editions/shown-since.ts';
import { hostOf } from '../evidence/placement.ts';
import type { Entry, Page } from '../link/manual.ts';
import { Groups } from '../tree/groups.ts';
import type { Annotations, HtmlContext } from '../writers/html/context.ts';
import { linkTo } from '../writers/html/links.ts';
import { type Content, element, separated } from '../writers/html/markup.ts';
import { counted } from '../writers/wording.ts';
import { crossLinksOf, type Referrer } from './cross-links.ts';
import { entriesOn, type Volume } from './volumes.ts';

const REFERRERS_SHOWN = 6;
/** So that a page does not grow with the site. */
const MOST_REFERRERS = 30;

/** A measured entry shows its support instead. Only the default edition has checks, so the others ask that one. */
function renderSince(entries: readonly Entry[], { manual, editions }: Volume): Content[] {
  const checked = editions.find(({ isDefault }) => isDefault)?.manual;
  const dateOf = (entry: Entry): string | undefined =>
    manual.tree.worksSince?.has(`${entry.kind}:${entry.name}`) ? undefined : shownSince(manual, entry, checked);
  return entries.flatMap((entry) => {
    const edition = dateOf(entry);
    if (!edition || (entry.parent && dateOf(entry.parent) === edition)) return [];
    const name = (!entry.head || entries.length > 1) && [element('code', {}, entry.name), ' '];
    return [[element('span', { class: 'since' }, name, `documented since ${edition}`), ' ']];
  });
}

function renderReferrers(referrers: readonly Referrer[], context: HtmlContext): Content {
  if (referrers.length === 0) return undefined;
  const links = referrers.slice(0, MOST_REFERRERS).map((referrer) => {
    const link = linkTo(referrer, referrer.anchor ? element('code', {}, referrer.title) : referrer.title, context);
    return [link, referrer.manual !== context.manual.name && ` (${referrer.manual})`];
  });
  const rest = referrers.length > MOST_REFERRERS && ` and ${referrers.length - MOST_REFERRERS} more`;
  if (links.length <= REFERRERS_SHOWN) {
    return element('p', { class: 'referrers ours' }, 'Referred to by ', separated(links, ', '));
  }
  const summary = element('summary', {}, `Referred to in ${counted(referrers.length, 'place')}`);
  return element('details', { class: 'referrers ours' }, summary, separated(links, ', '), rest);
}

/** What the site knows of the entries of one page. With `isBrief`, only how the text fared in the checks is shown. */
export function annotationsOf(volume: Volume, page: Page, isBrief: boolean): Annotations {
  const { manual } = volume;
  const crossLinks = crossLinksOf(volume);
  const entries = Groups.of<object, Entry>(entriesOn(manual, page), (entry) => hostOf(entry) ?? page);
  const named = (host: object): Entry[] => entries.at(host).filter((entry) => entry.head || !entry.parent);
  return {
    isBrief,
    mentions: crossLinks.mentionsIn(manual),
    facts: (host) => renderSince(entries.at(host), volume),
    referrers: (host, context) => entries.has(host) && renderReferrers(crossLinks.referrersOf(named(host)), context),
  };
}
