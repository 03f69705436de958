import { existsSync, realpathSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { stringify } from 'yaml';
import { Groups } from '../../tree/groups.ts';
import { escapeLogCommands } from '../../tree/log-commands.ts';
import { showControls } from '../compare.ts';
import type { Report, Result } from '../result.ts';
import { countStatuses, shellsOf } from '../summary.ts';
import { describeFailure } from './difference.ts';

export function jsonReport(report: Report): string {
  return escapeLogCommands(`${JSON.stringify(report, undefined, 2)}\n`, 'json');
}

function xml(text: string): string {
  const allowed = showControls(text).replace(/[\ufffe\uffff]|\p{Cs}/gu, '\ufffd');
  return escapeLogCommands(
    allowed.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`),
    'xml',
  );
}

function attributes(values: Record<string, string | number>): string {
  const escaped = (value: string | number): string => xml(String(value)).replaceAll('\n', '&#10;');
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escaped(value)}"`)
    .join('');
}

function junitCounts(results: readonly Result[]): Record<string, number> {
  const { failed, skipped } = countStatuses(results);
  const known = results.filter((result) => result.known).length;
  return { tests: results.length, failures: failed - known, errors: 0, skipped: skipped + known };
}

function junitCase(result: Result): string {
  const { id, title, manual, kind, file, line, status, reason = '' } = result;
  const start = `    <testcase${attributes({ name: `${id}: ${title}`, classname: `${manual}.${kind}`, file, line })}`;
  if (status === 'verified') return `${start}/>`;
  // JUnit has no expected failure. Of its outcomes, only a skip neither passes nor fails the build.
  if (result.known) {
    const note = attributes({ message: `known failure: ${reason}` });
    return `${start}><skipped${note}>${xml(describeFailure(result))}</skipped></testcase>`;
  }
  const message = attributes({ message: reason });
  if (status === 'failed') return `${start}><failure${message}>${xml(describeFailure(result))}</failure></testcase>`;
  if (status === 'skipped') return `${start}><skipped${message}/></testcase>`;
  return `${start}><system-out>${xml(`${status}: ${reason}`)}</system-out></testcase>`;
}

export function junitReport({ results }: Report): string {
  const suites = [...Groups.of(results, ({ manual, shell }) => `${manual} on ${shell}`)].flatMap(([name, own]) => [
    `  <testsuite${attributes({ name, ...junitCounts(own) })}>`,
    ...own.map(junitCase),
    '  </testsuite>',
  ]);
  const root = `<testsuites${attributes({ name: 'trueman', ...junitCounts(results) })}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...suites, '</testsuites>', ''].join('\n');
}

function tapText(text: string): string {
  return showControls(text).replace(/[\\#]/g, '\\$&').replace(/\s+/g, ' ');
}

export function tapReport(report: Report): string {
  const namesShell = shellsOf(report).length > 1;
  const points = report.results.map((result, index) => {
    const { id, title, shell, status, reason = '', file, line, expected, actual } = result;
    const note = status === 'ran' || status === 'erratum' ? ` (${status})` : '';
    const point = `${index + 1} - ${tapText(`${namesShell ? `[${shell}] ` : ''}${id}: ${title}${note}`)}`;
    if (status !== 'failed') return `ok ${point}${status === 'skipped' ? ` # SKIP ${tapText(reason)}` : ''}`;
    // On one line each, since a wildcard's `...` would end the block.
    const options = {
      lineWidth: 0,
      defaultStringType: 'QUOTE_DOUBLE',
      defaultKeyType: 'PLAIN',
      doubleQuotedAsJSON: true,
    } as const;
    const details = escapeLogCommands(stringify({ message: reason, file, line, expected, actual }, options), 'json');
    return `not ok ${point}${result.known ? ' # TODO known failure' : ''}\n${`---\n${details}...`.replace(/^/gm, '  ')}`;
  });
  return ['TAP version 13', `1..${points.length}`, ...points, ''].join('\n');
}

function workflowText(text: string, special: RegExp): string {
  return escapeLogCommands(text).replace(
    special,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  );
}

/** GitHub looks for an annotation's file from the root of the checkout. A report's paths are from the working folder. */
function pathInWorkspace(file: string): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  if (!workspace || !existsSync(workspace)) return file;
  return relative(realpathSync(workspace), resolve(file)).replaceAll(sep, '/');
}

/** GitHub Actions' workflow commands, which it shows beside the lines that they name. */
export function githubAnnotations({ results }: Report): string[] {
  const property = (text: string): string => workflowText(text, /[%\r\n:,]/g);
  return results
    .filter(({ status }) => status === 'failed')
    .map((result) => {
      const { file, line, shell, known } = result;
      const title = `${known ? 'Known failure: ' : ''}${result.title}`;
      const where = `file=${property(pathInWorkspace(file))},line=${line},title=${property(`${title} (${shell})`)}`;
      return `::${known ? 'notice' : 'error'} ${where}::${workflowText(describeFailure(result), /[%\r\n]/g)}`;
    });
}
