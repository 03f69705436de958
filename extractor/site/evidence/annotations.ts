import { documentedSince } from '../../editions/index.ts';
import type { Entry, Page } from '../../link/manual.ts';
import type { Mentions } from '../../link/mentions.ts';
import type { Code, Example, TreeNode } from '../../tree/nodes.ts';
import type { Annotations, HtmlContext } from '../../writers/html/context.ts';
import { languageOf } from '../../writers/html/languages.ts';
import { linkTo } from '../../writers/html/links.ts';
import { type Content, element, separated } from '../../writers/html/markup.ts';
import type { CrossLinks, Referrer } from '../cross-links.ts';
import { counted } from '../wording.ts';
import { BYLINE, chiefMark, findings, isAdverse, marks, statusMark, withCode } from './marks.ts';
import { type Evidence, statusOf } from './notes.ts';
import type { Placement } from './placement.ts';

const REFERRERS_SHOWN = 6;
/** So that a page does not grow with the site. */
const MOST_REFERRERS = 30;

function isItem({ type }: TreeNode): boolean {
  return type === 'definitionItem' || type === 'declaration';
}

function isListing(node: TreeNode): node is Code | Example {
  return node.type === 'code' || node.type === 'example';
}

function ofKind(evidence: readonly Evidence[], kind: Evidence['kind']): Evidence[] {
  return evidence.filter((each) => each.kind === kind);
}

/** One that is `alone` has no heading above it, and so says itself what it is. */
function renderAddition(evidence: Evidence, place: 'alone' | 'first' | 'later', context: HtmlContext): Content {
  const { addition, results, title, id } = evidence;
  const status = statusOf(results);
  const tag = place === 'alone' && [element('b', {}, 'Added example'), ' '];
  return element(
    'details',
    { class: 'addition', id: context.addresses.id(id), open: place === 'first' || status === 'failed' },
    element('summary', {}, element('span', { class: 'teaches' }, tag, withCode(title)), ' ', chiefMark(results)),
    context.render(addition?.explanation),
    addition && context.render({ type: 'code', lang: addition.language, value: addition.text }),
    (results.length > 1 || status === 'skipped') && element('p', { class: 'results' }, marks(results)),
    findings(evidence),
    tag && element('p', {}, BYLINE),
  );
}

/** Those of an option stay folded, or they would bury the list of options. */
function renderAdditions(additions: readonly Evidence[], context: HtmlContext): Content {
  const [first] = additions;
  if (!first) return undefined;
  const isFolded = first.entry?.parent !== undefined;
  const label = additions.length === 1 ? 'Added example' : 'Added examples';
  const content =
    isFolded && additions.length === 1
      ? renderAddition(first, 'alone', context)
      : [
          element('p', { class: 'heading' }, label, ' ', BYLINE),
          additions.map((each) => renderAddition(each, each === first && !isFolded ? 'first' : 'later', context)),
        ];
  return element('div', { class: 'additions ours', role: 'note' }, content);
}

function renderClaims(evidence: readonly Evidence[]): Content {
  const claims = evidence.filter(({ kind, results }) => kind === 'claim' && results.length > 0);
  if (claims.length === 0) return undefined;
  const items = claims.map(({ title, results }) =>
    element('li', {}, element('span', {}, withCode(title)), ' ', marks(results)),
  );
  return element(
    'details',
    { class: 'claims' },
    element('summary', {}, chiefMark(claims.flatMap(({ results }) => results))),
    element('ul', {}, items),
  );
}

function renderSince(entries: readonly Entry[], { manual }: HtmlContext): Content[] {
  return entries.flatMap((entry) => {
    const edition = documentedSince(manual, entry);
    if (!edition || (entry.parent && documentedSince(manual, entry.parent) === edition)) return [];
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

function renderResult(example: Evidence, isSynopsis = false): Content {
  const { results } = example;
  if (results.every(isAdverse)) return findings(example);
  const isPlain = isSynopsis && statusOf(results) === 'skipped';
  const shown = isPlain ? statusMark('skipped', 'Synopsis, not run', results[0]?.reason) : marks(results);
  return [element('p', { class: 'results ours' }, shown), findings(example)];
}

/** What the site sets beside the text of one page. With `brief`, only how that text fared in the checks. */
export class PageAnnotations implements Annotations {
  readonly mentions?: Mentions;
  readonly #placement: Placement;
  readonly #crossLinks: CrossLinks;
  readonly #brief: boolean;

  constructor(placement: Placement, crossLinks: CrossLinks, mentions: Mentions | undefined, brief: boolean) {
    this.#placement = placement;
    this.#crossLinks = crossLinks;
    this.mentions = mentions;
    this.#brief = brief;
  }

  beside(node: TreeNode, context: HtmlContext): Content {
    return this.#facts(node, context);
  }

  above(node: TreeNode): Content {
    return isItem(node) && this.#findings(node);
  }

  below(node: TreeNode, context: HtmlContext): Content {
    const { evidence, entries } = this.#placement;
    if (!evidence.has(node) && !entries.has(node)) return undefined;
    if (isItem(node)) return this.#notes(node, context);
    return [this.#findings(node), this.#factsLine(node, context), this.#notes(node, context)];
  }

  /** For a listing: the part that stands within its frame. */
  results(node: TreeNode, { manual }: HtmlContext): Content {
    const isSynopsis = isListing(node) && languageOf(node, manual) === 'synopsis';
    return ofKind(this.#placement.evidence.at(node), 'example').map((example) => renderResult(example, isSynopsis));
  }

  /** What has no place of its own on the page. */
  atEnd(page: Page, context: HtmlContext): Content {
    const { loose } = this.#placement;
    const examples = ofKind(loose, 'example').filter(({ results }) => results.length > 0);
    return [
      this.#findings(page),
      examples.map((example) => [element('p', { class: 'ours' }, withCode(example.title)), renderResult(example)]),
      this.#factsLine(page, context, loose),
      !this.#brief && renderAdditions(ofKind(loose, 'addition'), context),
    ];
  }

  #findings(host: object): Content {
    return this.#placement.findings.at(host).map((claim) => findings(claim));
  }

  #facts(host: object, context: HtmlContext, evidence = this.#placement.evidence.at(host)): Content {
    if (this.#brief) return undefined;
    const since = renderSince(this.#placement.entries.at(host), context);
    const claims = renderClaims(evidence);
    return (since.length > 0 || claims) && [since, claims];
  }

  #factsLine(host: object, context: HtmlContext, evidence?: Evidence[]): Content {
    const facts = this.#facts(host, context, evidence);
    return facts && element('div', { class: 'facts ours' }, facts);
  }

  #notes(node: TreeNode, context: HtmlContext): Content {
    const evidence = this.#placement.evidence.at(node);
    const entries = this.#placement.entries.at(node).filter((entry) => entry.head || !entry.parent);
    return [
      !isListing(node) && this.results(node, context),
      !this.#brief && renderAdditions(ofKind(evidence, 'addition'), context),
      !this.#brief && renderReferrers(this.#crossLinks.referrersOf(entries), context),
    ];
  }
}
