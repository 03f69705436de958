import picocolors from 'picocolors';
import type { Manual } from '../../link/manual.ts';
import { Groups } from '../../tree/groups.ts';
import { escapeLogCommands } from '../../tree/log-commands.ts';
import { CAUSES, likelyCause } from '../causes.ts';
import { showControls } from '../compare.ts';
import { evidenceOf, type Report, type Result } from '../result.ts';
import {
  countStatuses,
  coverageOf,
  hasFailures,
  STATUSES,
  scoreOf,
  shellsOf,
  showsOnlyExistence,
  tableByShell,
} from '../summary.ts';
import { baselineLines } from './baseline.ts';
import { differenceOf } from './difference.ts';
import { table } from './table.ts';

export interface PrettyOptions {
  /** With them, the report says how many entries have a verified check. */
  manuals?: readonly Manual[];
  /** Only some of the checks were run, so that coverage would mislead. */
  isPartial?: boolean;
  /** List every check, and every entry that has none. */
  verbose?: boolean;
  color?: boolean;
}

type Colors = ReturnType<typeof picocolors.createColors>;

const REMEDIES = `For an example that fails: "trueman test --update" writes what it printed, examples.yaml gives it
set-up or skips it, and errata.yaml records that the manual is wrong. See "Writing checks" in the docs.`;

const WIDTH = 100;
const MOST_NAMES = 40;
const MOST_DIFFS = 100;

function wrapped(label: string, names: string[], verbose: boolean): string[] {
  const more = verbose || names.length <= MOST_NAMES ? [] : [`and ${names.length - MOST_NAMES} more (see --verbose)`];
  const lines = [`  ${label}:`];
  for (const [index, name] of [...(more.length > 0 ? names.slice(0, MOST_NAMES) : names), ...more].entries()) {
    const last = `${lines.pop()}${index > 0 ? ',' : ''}`;
    lines.push(...(last.length + name.length < WIDTH ? [`${last} ${name}`] : [last, `    ${name}`]));
  }
  return lines;
}

function namesByKind(items: ReadonlyArray<{ kind: string; name: string }>, verbose: boolean): string[] {
  return [...Groups.of(items, ({ kind }) => kind)].flatMap(([kind, own]) => {
    const names = own.map(({ name }) => showControls(name));
    return wrapped(kind, names, verbose);
  });
}

function headline({ file, line, title, shell, known }: Result, namesShell: boolean, colors: Colors): string {
  const status = known ? colors.yellow('known failure') : colors.red('failed');
  return `${colors.bold(`${file}:${line}:`)} ${status}${namesShell ? ` on ${shell}` : ''}: ${showControls(title)}`;
}

function failure(result: Result, namesShell: boolean, colors: Colors): string[] {
  const { red, green, dim } = colors;
  const { reason = '', id, expected } = result;
  const paint = (text: string): string =>
    text.startsWith('-') ? red(text) : text.startsWith('+') ? green(text) : text;
  const legend = expected === undefined ? [] : ['--- expected', '+++ actual'];
  return [
    headline(result, namesShell, colors),
    `  ${showControls(reason)}`,
    ...[...legend, ...differenceOf(result)].map((text) => `  ${paint(showControls(text))}`),
    dim(`  ${id}`),
    '',
  ];
}

function brief(result: Result, { dim }: Colors): string {
  const { file, line, title, reason, id } = result;
  const status = showsOnlyExistence(result) ? 'verified to exist' : result.status;
  return `${showControls(`${file}:${line}: ${status}: ${title}${reason ? `: ${reason}` : ''}`)} ${dim(`[${id}]`)}`;
}

function byKind({ results }: Report, colors: Colors): string[] {
  const groups = Groups.of(results, (result) => {
    const { manual, edition, kind } = result;
    return [manual, edition, `${kind}s`, kind === 'claim' && `of ${evidenceOf(result)}`].filter(Boolean).join(' ');
  });
  const rows = [...groups].map(([name, own]) => [name, ...Object.values(countStatuses(own)).map(String)]);
  return table([['', ...STATUSES], ...rows], colors.bold);
}

function byShell(report: Report, manuals: readonly Manual[], colors: Colors): string[] {
  const { shells, rows, totals } = tableByShell(report, manuals);
  const body = rows.map(({ manual, chapter, counts }) => [`${manual}: ${chapter}`, ...counts.map(scoreOf)]);
  return table([['verified/checks of the shell', ...shells], ...body, ['total', ...totals.map(scoreOf)]], colors.bold);
}

function coverage(report: Report, { manuals = [], verbose = false }: PrettyOptions): string[] {
  const covered = coverageOf(manuals, report).filter(({ entries }) => entries > 0);
  return covered.flatMap(({ manual, entries, covered, existing, uncovered }) => [
    `${manual}: ${covered} of ${entries} entries have a verified check` +
      (existing > 0 ? `, ${existing} of them only of existence` : '') +
      (uncovered.length > 0 ? '; those without:' : ''),
    ...namesByKind(uncovered, verbose),
  ]);
}

function omissions({ omissions = [] }: Report, verbose: boolean): string[] {
  const groups = Groups.of(omissions, ({ manual, shell }) => `${manual}: not in the manual, but found with ${shell}:`);
  return [...groups].flatMap(([heading, all]) => [heading, ...namesByKind(all, verbose)]);
}

function knownFailureLines(report: Report, colors: Colors, verbose: boolean): string[] {
  const namesShell = shellsOf(report).length > 1;
  const known = report.results.filter((result) => result.known);
  return verbose
    ? known.flatMap((result) => failure(result, namesShell, colors)).slice(0, -1)
    : known.map((result) => headline(result, namesShell, colors));
}

/** By likely cause. The last are the likeliest to be errors in the manual, so they keep their diffs. */
function failureLines(report: Report, colors: Colors, verbose = false): string[] {
  const namesShell = shellsOf(report).length > 1;
  const failures = report.results.filter(({ status, known }) => status === 'failed' && !known);
  const groups = Groups.of(failures, likelyCause);
  const inBrief = new Set(verbose ? [] : CAUSES.flatMap((cause) => groups.at(cause)).slice(0, -MOST_DIFFS));
  const lines = CAUSES.filter((cause) => groups.has(cause)).flatMap((cause) => {
    const own = groups.at(cause);
    const headlines = own.filter((result) => inBrief.has(result)).map((result) => headline(result, namesShell, colors));
    return [
      ...(failures.length > 1 ? [colors.bold(`== Likely cause: ${cause} (${own.length}) ==`), ''] : []),
      ...(headlines.length > 0 ? [...headlines, colors.dim('For their diffs, use --filter or --verbose.'), ''] : []),
      ...own.flatMap((result) => (inBrief.has(result) ? [] : failure(result, namesShell, colors))),
    ];
  });
  return !namesShell && failures.some(({ kind }) => kind === 'example')
    ? [...lines, colors.dim(REMEDIES)]
    : lines.slice(0, -1);
}

/** Each failure with its file, line and diff. */
export function describeFailures(report: Report): string {
  return escapeLogCommands(failureLines(report, picocolors.createColors(false)).join('\n'));
}

export function summaryLine({ results }: Report): string {
  const counts = countStatuses(results);
  const shown = STATUSES.filter((status) => counts[status] > 0 || status === 'verified' || status === 'failed');
  const known = results.filter((result) => result.known).length;
  const parts = shown.map((status) => {
    const part = `${counts[status]} ${status === 'erratum' && counts[status] > 1 ? 'errata' : status}`;
    return status === 'failed' && known > 0 ? `${part} (${known} known, ${counts.failed - known} new)` : part;
  });
  const existing = results.filter(showsOnlyExistence).length;
  const note = existing > 0 ? ` (${existing} verified only to exist)` : '';
  return `${results.length} ${results.length === 1 ? 'check' : 'checks'}: ${parts.join(', ')}${note}`;
}

/** What a reader wants first comes last, where a terminal leaves it in sight. */
export function prettyReport(report: Report, options: PrettyOptions = {}): string {
  const { manuals = [], verbose = false, isPartial = false } = options;
  const colors = picocolors.createColors(options.color ?? false);
  const shells = shellsOf(report);
  const listed = report.results.filter(({ status }) =>
    verbose ? status !== 'failed' : status === 'erratum' && shells.length === 1,
  );
  const isOtherShell = report.results.some(
    ({ shell }) => !manuals.some(({ source }) => source.config.checks.shell === shell),
  );
  const passing = report.results.some(({ known }) => known) ? colors.yellow : colors.green;
  const sections = [
    listed.map((result) => brief(result, colors)),
    isPartial ? [] : coverage(report, options),
    omissions(report, verbose),
    [...new Set(report.results.flatMap(({ interpreter }) => (interpreter ? [`Run with ${interpreter}`] : [])))],
    knownFailureLines(report, colors, verbose),
    baselineLines(report, verbose),
    failureLines(report, colors, verbose),
    shells.length === 1 ? byKind(report, colors) : [],
    shells.length > 1 || (isOtherShell && manuals.length > 0) ? byShell(report, manuals, colors) : [],
    [(hasFailures(report) ? colors.red : passing)(summaryLine(report))],
  ];
  return escapeLogCommands(
    `${sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')}\n`,
  );
}
