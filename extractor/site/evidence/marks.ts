import { Groups } from '../../tree/groups.ts';
import type { Result, Status } from '../../verify/result.ts';
import { type Content, element, separated } from '../../writers/html/markup.ts';
import { listed, shortened } from '../wording.ts';
import { type Evidence, statusOf, subjectsOf } from './notes.ts';

const LEADS: Record<Status, string> = {
  verified: 'Verified',
  ran: 'Ran',
  failed: 'Failed',
  erratum: 'Erratum',
  skipped: 'Skipped',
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

function skippedWords(results: readonly Result[], isAlone: boolean): Content {
  const shells = listed(distinct(results.map(({ shell }) => shell)));
  const reasons = distinct(results.map(({ reason }) => reason)).join('; ');
  return [LEADS.skipped, !isAlone && ` on ${shells}`, reasons && [': ', withCode(reasons)]];
}

function mark(status: Status, results: readonly Result[], isAlone: boolean): Content {
  const subjects = listed(subjectsOf(results));
  const words = subjects ? [element('span', { class: 'lead' }, `${LEADS[status]} on `), subjects] : LEADS[status];
  return statusMark(status, status === 'skipped' ? skippedWords(results, isAlone) : words);
}

export function statusMark(status: Status | 'unchecked', words: Content, title?: string): Content {
  return element('span', { class: 'status', 'data-status': status, title }, element('span', {}, words));
}

/** "Verified on bash 5.2.15", once for each status among the results. */
export function marks(results: readonly Result[]): Content {
  if (results.length === 0) return statusMark('unchecked', 'Not checked');
  const groups = Groups.of(results, ({ status }) => status);
  return separated(
    [...groups].map(([status, alike]) => mark(status, alike, groups.size === 1)),
    ' ',
  );
}

/** The one mark that speaks for all the results. */
export function chiefMark(results: readonly Result[]): Content {
  const chief = statusOf(results);
  const alike = results.filter(({ status }) => status === chief);
  return marks(alike.map((result) => ({ ...result, reason: undefined })));
}

function comparison({ expected, actual }: Result): Content {
  if (expected === undefined && actual === undefined) return undefined;
  const side = (label: string, text = ''): Content =>
    element(
      'div',
      {},
      element('p', {}, label),
      text ? element('pre', {}, shortened(text, LONGEST_OUTPUT)) : element('p', { class: 'nothing' }, 'nothing'),
    );
  return element('div', { class: 'comparison' }, side('Expected', expected), side('Actual', actual));
}

function finding(results: readonly Result[], statement?: string): Content {
  const [result] = results;
  if (!result) return undefined;
  const words = result.status === 'erratum' ? (result.erratum ?? result.reason) : result.reason;
  return element(
    'div',
    { class: 'finding ours', 'data-status': result.status, role: 'note' },
    element('p', { class: 'heading' }, marks(results), BYLINE),
    statement && element('p', { class: 'statement' }, 'Checked: ', withCode(statement)),
    words && element('p', {}, withCode(words)),
    comparison(result),
  );
}

export function isAdverse({ status }: Result): boolean {
  return status === 'failed' || status === 'erratum';
}

/** A box for each way in which the check went against the manual. */
export function findings({ results, kind, title }: Evidence, only?: Status): Content {
  const adverse = results.filter((result) => (only ? result.status === only : isAdverse(result)));
  const alike = Groups.of(adverse, ({ status, reason, actual }) => JSON.stringify([status, reason, actual]));
  return [...alike.values()].map((group) => finding(group, kind === 'claim' && !only ? title : undefined));
}
