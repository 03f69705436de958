import { type CheckNode, isAdverse, statusOf } from '../../tree/evidence-nodes.ts';
import { counted } from '../wording.ts';
import type { HtmlContext } from './context.ts';
import { BYLINE, chiefMark, conditions, findings, marks, withCode } from './marks.ts';
import { type Content, element } from './markup.ts';
import { renderCitations } from './sentences.ts';
import { renderAdditionSupport } from './support.ts';

function findsFault({ verdicts }: CheckNode): boolean {
  return verdicts.some(isAdverse);
}

/** One that is `alone` has no heading above it, and so says itself what it is. */
function renderAddition(check: CheckNode, place: 'alone' | 'first' | 'later', context: HtmlContext): Content {
  const { addition, verdicts, title, id, key } = check;
  const tag = place === 'alone' && [element('b', {}, 'Added example'), ' '];
  return element(
    'details',
    {
      class: 'addition',
      id: context.addresses.id(id),
      'data-check': key,
      open: place === 'first' || findsFault(check),
    },
    element('summary', {}, element('span', { class: 'teaches' }, tag, withCode(title)), ' ', chiefMark(verdicts)),
    context.render(addition?.explanation),
    addition && context.render({ type: 'code', lang: addition.language, value: addition.text }),
    (verdicts.length > 1 || statusOf(verdicts) === 'skipped') && element('p', { class: 'results' }, marks(verdicts)),
    findings(check),
    renderAdditionSupport(check.support),
    conditions(check),
    renderCitations(check, context),
    tag && element('p', {}, BYLINE),
  );
}

function box(...content: Content[]): Content {
  return element('div', { class: 'additions ours', role: 'note' }, content);
}

function heading(count: number): Content {
  return element('p', { class: 'heading' }, count === 1 ? 'Added example' : 'Added examples', ' ', BYLINE);
}

function onDemand(label: string, content: Content): Content {
  return element('details', { class: 'more ours' }, element('summary', {}, label), content);
}

/**
 * The featured ones and those that find a fault are listed, and the rest are behind one line. Those of an option stay
 * folded, or they would bury the list of options.
 */
export function renderAdditions(all: readonly CheckNode[], context: HtmlContext): Content {
  const additions = context.annotations?.isBrief ? all.filter(findsFault) : all;
  if (additions.length === 0) return undefined;
  const listed = additions.filter((each) => each.isFeatured || findsFault(each));
  const rest = additions.filter((each) => !listed.includes(each)).map((each) => renderAddition(each, 'later', context));
  const [first] = listed;
  if (!first) return onDemand(counted(rest.length, 'added example'), box(heading(rest.length), rest));
  const isFolded = first.entry?.hasParent;
  const more = rest.length > 0 && onDemand(counted(rest.length, 'more example'), rest);
  if (isFolded && listed.length === 1) return box(renderAddition(first, 'alone', context), more);
  return box(
    heading(additions.length),
    listed.map((each) => renderAddition(each, each === first && !isFolded ? 'first' : 'later', context)),
    more,
  );
}
