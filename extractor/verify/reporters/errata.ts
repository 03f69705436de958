import { basename } from 'node:path';
import type { Erratum, RunnableCheck } from '../../checks/check.ts';
import type { ProbeTask } from '../../checks/claims/task.ts';
import { Groups } from '../../tree/groups.ts';
import { escapeLogCommands } from '../../tree/log-commands.ts';
import { showControls } from '../compare.ts';
import type { Report, Result } from '../result.ts';
import { quoteWords } from '../shell-words.ts';
import { differenceOf } from './difference.ts';

const MAIL_WIDTH = 72;

interface Fault {
  result: Result;
  check: RunnableCheck;
}

function filled(text: string, margin = ''): string {
  const lines = text
    .trim()
    .replace(/\s+/g, ' ')
    .match(new RegExp(`\\S(?:.{0,${MAIL_WIDTH - margin.length - 1}}|\\S*)(?= |$)`, 'g'));
  return (lines ?? []).map((line) => margin + line).join('\n');
}

function indented(text: string): string {
  return text.trimEnd().replace(/^(?=.)/gm, '    ');
}

function statementsOf({ result, check }: Fault): string[] {
  const { sentences = [], kind, title } = check;
  if (sentences.length > 0)
    return sentences.map(({ file, line, text }) => `${basename(file)}:${line}\n${filled(text, '> ')}`);
  const what = { example: 'It gives the example below.', claim: `It says in effect: ${title}.`, addition: title }[kind];
  const place =
    kind === 'addition' ? (check.entry?.name ?? check.page?.title) : `${basename(check.file)}:${result.line}`;
  return [`${place}\n${filled(what)}`];
}

/** What a claim runs, as commands that can be pasted into a shell. */
function commandsOf({ probe, setting }: ProbeTask, shell: string): string | undefined {
  if (probe.kind !== 'run' && probe.kind !== 'list') return probe.text;
  const script = probe.kind === 'run' ? probe.script : probe.list.run;
  if (script === undefined) return probe.kind === 'list' ? (probe.list.c ?? probe.list.python) : undefined;
  const values = probe.kind === 'run' ? probe.values : [];
  const used = values
    .filter(([name]) => script.includes(name))
    .map(([name, value]) => `${name}=${quoteWords([value])}`);
  const callsPrelude = [...setting.prelude.matchAll(/^(\w+)\(\)/gm)].some(([, name = '']) => script.includes(name));
  const prelude = callsPrelude ? [setting.prelude.trimEnd()] : [];
  return [`shell() { ${shell} "$@"; }`, ...prelude, ...used, script].join('\n');
}

function demonstration({ result, check: { task, listing } }: Fault): string[] {
  const shown = task.type === 'probe' ? commandsOf(task, result.shell) : listing?.text;
  const lead = task.type === 'probe' ? 'It was tested with:' : 'By the manual, this should hold:';
  const legend = result.expected === undefined ? 'Found:' : 'Expected (-) and found (+):';
  const difference = differenceOf(result).join('\n');
  return [...(shown ? [lead, indented(shown)] : []), ...(difference ? [legend, indented(difference)] : [])];
}

function versionsOf(all: readonly Fault[], { editions, since, until }: Partial<Erratum> = {}): string {
  const list = (items: Array<string | undefined>): string => [...new Set(items.filter(Boolean))].join(', ');
  const manuals = list(all.map(({ result }) => [result.manual, result.edition].filter(Boolean).join(' ')));
  const programs = list(all.map(({ result }) => result.checkedOn));
  const range =
    since === until ? since : [since && `from ${since}`, until && `up to ${until}`].filter(Boolean).join(' ');
  return filled(
    [
      `Seen in the manual of ${manuals}${programs && `, on ${programs}`}.`,
      editions ? `Recorded for the editions ${editions.join(', ')}.` : '',
      range ? `Recorded for program versions ${range}.` : '',
    ].join(' '),
  );
}

/** Plain text for the manual's maintainer. Checks that share a note, in one manual or several, are one fault. */
export function errataReport({ results }: Report, checks: readonly RunnableCheck[] = []): string {
  const byId = new Map(checks.map((check) => [check.id, check]));
  const found = results.flatMap((result): Fault[] => {
    const check = byId.get(result.id);
    return result.status === 'erratum' && check ? [{ result, check }] : [];
  });
  const faults = [...Groups.of(found, ({ result }) => result.erratum ?? '')].map(([note, all], index) =>
    [
      `--- ${index + 1} ---`,
      ...new Set(all.flatMap(statementsOf)),
      filled(note),
      ...all.slice(0, 1).flatMap(demonstration),
      versionsOf(all, all[0]?.check.erratum),
    ].join('\n\n'),
  );
  const failed = results.filter(({ status }) => status === 'failed').length;
  const heading = `${faults.length} ${faults.length === 1 ? 'fault' : 'faults'} found in the manual`;
  const rest = failed > 0 ? [`Failed checks with no record, which are not listed: ${failed}`] : [];
  return escapeLogCommands(showControls(`${[heading, ...rest, ...faults].join('\n\n')}\n`));
}
