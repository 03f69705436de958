import { type Checked, type CheckNode, isAdverse, statusOf } from '../../tree/evidence-nodes.ts';
import type { Code, Example, TreeNode } from '../../tree/nodes.ts';
import { renderAdditions } from './additions.ts';
import type { HtmlContext } from './context.ts';
import { languageOf } from './languages.ts';
import { chiefMark, conditions, findings, marks, statusMark, withCode } from './marks.ts';
import { type Content, element } from './markup.ts';
import { renderCitations } from './sentences.ts';
import { renderEntrySupport } from './support.ts';

function isListing(node: TreeNode): node is Code | Example {
  return node.type === 'code' || node.type === 'example';
}

function ofKind({ checks = [] }: Checked, kind: CheckNode['kind']): CheckNode[] {
  return checks.filter((each) => each.kind === kind);
}

function renderClaims(host: Checked, context: HtmlContext): Content {
  const claims = ofKind(host, 'claim').filter(({ verdicts }) => verdicts.length > 0);
  if (claims.length === 0) return undefined;
  const items = claims.map((claim) => {
    const id = claim.cites && context.addresses.id(claim.id);
    return element(
      'li',
      { id },
      element('span', {}, withCode(claim.title)),
      ' ',
      marks(claim.verdicts),
      renderCitations(claim, context),
    );
  });
  return element(
    'details',
    { class: 'claims' },
    element('summary', {}, chiefMark(claims.flatMap(({ verdicts }) => verdicts))),
    element('ul', {}, items),
  );
}

function renderResult(example: CheckNode, context: HtmlContext, isSynopsis = false): Content {
  const { verdicts } = example;
  const details = [findings(example), conditions(example), renderCitations(example, context)];
  if (verdicts.every(isAdverse)) return details;
  const isPlain = isSynopsis && statusOf(verdicts) === 'skipped';
  const shown = isPlain ? statusMark('skipped', 'Synopsis, not run', verdicts[0]?.reason) : marks(verdicts);
  return [element('p', { class: 'results ours' }, shown), details];
}

export function renderFindings(host: Checked, { annotations }: HtmlContext): Content {
  return annotations && host.findings?.map((claim) => findings(claim));
}

/** What stands beside an entry's name. */
export function renderFacts(host: Checked, context: HtmlContext): Content {
  if (!context.annotations || context.annotations.isBrief) return undefined;
  const facts = context.annotations.facts(host);
  const claims = renderClaims(host, context);
  return (
    (facts.length > 0 || claims || host.support) && [facts, host.support && renderEntrySupport(host.support), claims]
  );
}

function factsLine(host: Checked, context: HtmlContext): Content {
  const facts = renderFacts(host, context);
  return facts && element('div', { class: 'facts ours' }, facts);
}

/** A listing has these within its frame. */
export function renderResults(node: TreeNode, context: HtmlContext): Content {
  const { manual, annotations } = context;
  const isSynopsis = isListing(node) && languageOf(node, manual) === 'synopsis';
  return annotations && ofKind(node, 'example').map((example) => renderResult(example, context, isSynopsis));
}

/** What follows an entry's text. */
export function renderNotes(node: TreeNode, context: HtmlContext): Content {
  const { annotations } = context;
  const results = !isListing(node) && renderResults(node, context);
  if (!annotations) return undefined;
  return [
    results,
    renderAdditions(ofKind(node, 'addition'), context),
    !annotations.isBrief && annotations.referrers(node, context),
  ];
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
    examples.map((example) => [
      element('p', { class: 'ours', id: context.addresses.id(example.id) }, withCode(example.title)),
      renderResult(example, context),
    ]),
    factsLine(page, context),
    renderAdditions(ofKind(page, 'addition'), context),
  ];
}
