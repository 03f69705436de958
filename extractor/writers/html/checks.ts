import { type Checked, type CheckNode, statusOf } from '../../tree/evidence-nodes.ts';
import type { Code, Example, TreeNode } from '../../tree/nodes.ts';
import type { HtmlContext } from './context.ts';
import { languageOf } from './languages.ts';
import { BYLINE, chiefMark, conditions, findings, isAdverse, marks, statusMark, withCode } from './marks.ts';
import { type Content, element } from './markup.ts';

function isListing(node: TreeNode): node is Code | Example {
  return node.type === 'code' || node.type === 'example';
}

function ofKind({ checks = [] }: Checked, kind: CheckNode['kind']): CheckNode[] {
  return checks.filter((each) => each.kind === kind);
}

/** One that is `alone` has no heading above it, and so says itself what it is. */
function renderAddition(check: CheckNode, place: 'alone' | 'first' | 'later', context: HtmlContext): Content {
  const { addition, verdicts, title, id } = check;
  const status = statusOf(verdicts);
  const tag = place === 'alone' && [element('b', {}, 'Added example'), ' '];
  return element(
    'details',
    { class: 'addition', id: context.addresses.id(id), open: place === 'first' || status === 'failed' },
    element('summary', {}, element('span', { class: 'teaches' }, tag, withCode(title)), ' ', chiefMark(verdicts)),
    context.render(addition?.explanation),
    addition && context.render({ type: 'code', lang: addition.language, value: addition.text }),
    (verdicts.length > 1 || status === 'skipped') && element('p', { class: 'results' }, marks(verdicts)),
    findings(check),
    conditions(check),
    tag && element('p', {}, BYLINE),
  );
}

/** Those of an option stay folded, or they would bury the list of options. */
function renderAdditions(additions: readonly CheckNode[], context: HtmlContext): Content {
  const [first] = additions;
  if (!first) return undefined;
  const isFolded = first.entry?.hasParent;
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

function renderClaims(host: Checked): Content {
  const claims = ofKind(host, 'claim').filter(({ verdicts }) => verdicts.length > 0);
  if (claims.length === 0) return undefined;
  const items = claims.map(({ title, verdicts }) =>
    element('li', {}, element('span', {}, withCode(title)), ' ', marks(verdicts)),
  );
  return element(
    'details',
    { class: 'claims' },
    element('summary', {}, chiefMark(claims.flatMap(({ verdicts }) => verdicts))),
    element('ul', {}, items),
  );
}

function renderResult(example: CheckNode, isSynopsis = false): Content {
  const { verdicts } = example;
  if (verdicts.every(isAdverse)) return [findings(example), conditions(example)];
  const isPlain = isSynopsis && statusOf(verdicts) === 'skipped';
  const shown = isPlain ? statusMark('skipped', 'Synopsis, not run', verdicts[0]?.reason) : marks(verdicts);
  return [element('p', { class: 'results ours' }, shown), findings(example), conditions(example)];
}

export function renderFindings(host: Checked, { annotations }: HtmlContext): Content {
  return annotations && host.findings?.map((claim) => findings(claim));
}

/** What stands beside an entry's name. */
export function renderFacts(host: Checked, context: HtmlContext): Content {
  if (!context.annotations || context.annotations.isBrief) return undefined;
  const facts = context.annotations.facts(host, context);
  const claims = renderClaims(host);
  return (facts.length > 0 || claims) && [facts, claims];
}

function factsLine(host: Checked, context: HtmlContext): Content {
  const facts = renderFacts(host, context);
  return facts && element('div', { class: 'facts ours' }, facts);
}

/** A listing has these within its frame. */
export function renderResults(node: TreeNode, { manual, annotations }: HtmlContext): Content {
  const isSynopsis = isListing(node) && languageOf(node, manual) === 'synopsis';
  return annotations && ofKind(node, 'example').map((example) => renderResult(example, isSynopsis));
}

/** What follows an entry's text. */
export function renderNotes(node: TreeNode, context: HtmlContext): Content {
  const { annotations } = context;
  const results = !isListing(node) && renderResults(node, context);
  if (!annotations || annotations.isBrief) return results;
  return [results, renderAdditions(ofKind(node, 'addition'), context), annotations.referrers(node, context)];
}

export function renderBelow(node: TreeNode, context: HtmlContext): Content {
  return context.annotations && [renderFindings(node, context), factsLine(node, context), renderNotes(node, context)];
}

/** What has no place of its own on the page. */
export function renderLoose(context: HtmlContext): Content {
  const { page, annotations } = context;
  if (!annotations) return undefined;
  const examples = ofKind(page, 'example').filter(({ verdicts }) => verdicts.length > 0);
  return [
    renderFindings(page, context),
    examples.map((example) => [element('p', { class: 'ours' }, withCode(example.title)), renderResult(example)]),
    factsLine(page, context),
    !annotations.isBrief && renderAdditions(ofKind(page, 'addition'), context),
  ];
}
