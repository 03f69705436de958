import { type CheckNode, isAdverse, type Mark, statusOf, subjectsOf, type Verdict } from '../../tree/evidence-nodes.ts';
import { Groups } from '../../tree/groups.ts';
import { listed, shortened } from '../wording.ts';
import { type Content, element, separated } from './markup.ts';

const LEADS: Record<Exclude<Mark, 'exists'>, string> = {
  verified: 'Verified',
  ran: 'Ran',
  failed: 'Failed',
  erratum: 'Erratum',
  skipped: 'Skipped',
  pending: 'Not run yet',
};

const LONGEST_OUTPUT = 4000;

export const BYLINE = element('span', { class: 'by' }, 'Not part of the manual');

function distinct(texts: Array<string | undefined>): string[] {
  return [...new Set(texts.filter((text) => text !== undefined))];
}

/** Words with `code` in them, as titles of checks and errata are written. */
export function withCode(text: string): Content {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element('code', {}, part) : part));
}

function skippedWords(verdicts: readonly Verdict[], isAlone: boolean): Content {
  const shells = listed(distinct(verdicts.map(({ shell }) => shell)));
  const reasons = distinct(verdicts.map(({ reason }) => reason)).join('; ');
  return [LEADS.skipped, !isAlone && ` on ${shells}`, reasons && [': ', withCode(reasons)]];
}

function mark(status: Mark, verdicts: readonly Verdict[], isAlone: boolean): Content {
  if (status === 'skipped') return statusMark(status, skippedWords(verdicts, isAlone));
  const subjects = listed(subjectsOf(verdicts));
  if (status === 'exists') {
    return statusMark(
      status,
      subjects ? `Exists in ${subjects}` : 'Existence only',
      'This says nothing of its behaviour',
    );
  }
  const words = subjects ? [element('span', { class: 'lead' }, `${LEADS[status]} on `), subjects] : LEADS[status];
  return statusMark(status, words);
}

export function statusMark(status: Mark | 'unchecked', words: Content, title?: string): Content {
  return element('span', { class: 'status', 'data-status': status, title }, element('span', {}, words));
}

/** "Verified on bash 5.2.15", once for each status among the verdicts. */
export function marks(verdicts: readonly Verdict[]): Content {
  if (verdicts.length === 0) return statusMark('unchecked', 'Not checked');
  const groups = Groups.of(verdicts, ({ status }) => status);
  return separated(
    [...groups].map(([status, alike]) => mark(status, alike, groups.size === 1)),
    ' ',
  );
}

/** The one mark that speaks for all the verdicts. */
export function chiefMark(verdicts: readonly Verdict[]): Content {
  const chief = statusOf(verdicts);
  const alike = verdicts.filter(({ status }) => status === chief);
  return marks(alike.map((verdict) => ({ ...verdict, reason: undefined })));
}

function labelled(label: string, text = ''): Content {
  return element(
    'div',
    {},
    element('p', {}, withCode(label)),
    text ? element('pre', {}, shortened(text, LONGEST_OUTPUT)) : element('p', { class: 'nothing' }, 'nothing'),
  );
}

function comparison({ expected, actual }: Verdict): Content {
  if (expected === undefined && actual === undefined) return undefined;
  return element('div', { class: 'comparison' }, labelled('Expected', expected), labelled('Actual', actual));
}

/** The set-up and the expectation that a check was held to, if it ran. */
export function conditions(check: CheckNode): Content {
  const hasRun = check.verdicts.some(({ status }) => status !== 'skipped' && status !== 'pending');
  if (check.conditions.length === 0 || !hasRun) return undefined;
  const parts = check.conditions.map(({ label, text }) => labelled(label, text));
  return element(
    'details',
    { class: 'conditions ours' },
    element('summary', {}, 'How it was checked'),
    element('div', { class: 'comparison' }, parts),
  );
}

function finding(verdicts: readonly Verdict[], statement?: string): Content {
  const [verdict] = verdicts;
  if (!verdict) return undefined;
  const words = verdict.status === 'erratum' ? (verdict.erratum ?? verdict.reason) : verdict.reason;
  return element(
    'div',
    { class: 'finding ours', 'data-status': verdict.status, role: 'note' },
    element('p', { class: 'heading' }, marks(verdicts), BYLINE),
    statement && element('p', { class: 'statement' }, 'Checked: ', withCode(statement)),
    words && element('p', {}, withCode(words)),
    comparison(verdict),
  );
}

/** A box for each way in which the check went against the manual. */
export function findings({ verdicts, kind, title }: CheckNode, only?: Mark): Content {
  const adverse = verdicts.filter((verdict) => (only ? verdict.status === only : isAdverse(verdict)));
  const alike = Groups.of(adverse, ({ status, reason, actual }) => JSON.stringify([status, reason, actual]));
  return [...alike.values()].map((group) => finding(group, kind === 'claim' && !only ? title : undefined));
}
