/** mdBook's `{{#include FILE:RANGE}}`, which is replaced before the text is parsed, and so in code too. */
import { resolve } from 'node:path';
import { LIMITS } from '../../tree/limits.ts';
import { type Line, positionOf } from '../rst/lines.ts';
import type { DocumentState } from '../rst/state.ts';
import { FenceTracker, linesOf } from './lines.ts';

const INCLUDE = /(\\?)\{\{ ?#(?:rustdoc_)?include +([^{}\s][^{}]{0,1000})\}\}/g;
const ANCHOR = /ANCHOR(_END)?:\s*([\w-]+)/;

export function hasBookInclude(text: string): boolean {
  return text.search(INCLUDE) >= 0;
}

/** `2` is one line, `2:10`, `2:` and `:10` are ranges, and anything else names an anchor. */
function partOf(lines: Line[], part: string): Line[] {
  const [range, first, colon, last] = /^(\d*)(:?)(\d*)$/.exec(part) ?? [];
  if (range !== undefined) {
    return lines.slice(Math.max(Number(first) - 1, 0), Number((colon ? last : first) || lines.length));
  }
  const marks = lines.map(({ text }) => ANCHOR.exec(text));
  const start = marks.findIndex((mark) => mark?.[2] === part && !mark[1]);
  const end = marks.findIndex((mark, index) => index > start && mark?.[2] === part && mark[1]);
  return start < 0 ? [] : lines.filter((_, index) => index > start && (end < 0 || index < end) && !marks[index]);
}

/** Reports why, when it gives nothing. */
function included(document: DocumentState, argument: string, at: Line): Line[] | undefined {
  const [name = '', ...rest] = argument.trim().split(':');
  const part = rest.join(':');
  const found = document.project.readFile(name, positionOf(at));
  if (!found) return undefined;
  const { openIncludes } = document;
  const key = `${resolve(found.path)}:${part}`;
  const lines = partOf(linesOf(found.text.replace(/\n$/, ''), found.path), part);
  if (lines.length === 0) document.report('rst-include', `${name} does not have "${part}"`, at);
  else if (openIncludes.includes(key)) document.report('rst-include', `${name} includes itself`, at);
  else if (openIncludes.length >= LIMITS.includeDepth) {
    document.report('limit-exceeded', `includes nest more than ${LIMITS.includeDepth} deep`, at);
  } else {
    openIncludes.push(key);
    const expanded = withBookIncludes(document, lines);
    openIncludes.pop();
    return expanded;
  }
  return undefined;
}

function expandLine(document: DocumentState, line: Line, isCode: boolean, out: Line[]): void {
  const margin = /^[>\s]*/.exec(line.text)?.[0] ?? '';
  let current = { ...line, text: '' };
  let done = 0;
  let isInSpan = false;
  for (const { 0: whole, 1: backslash, 2: argument = '', index } of line.text.matchAll(INCLUDE)) {
    const before = line.text.slice(done, index);
    current.text += before;
    done = index + whole.length;
    if (!isCode && (before.match(/`+/g)?.length ?? 0) % 2 === 1) isInSpan = !isInSpan;
    const lines = backslash || isInSpan ? undefined : included(document, argument, line);
    if (!lines) current.text += isCode ? whole.slice(backslash?.length) : whole;
    for (const [offset, each] of lines?.entries() ?? []) {
      if (offset > 0) out.push(current);
      if (offset > 0 || current.text === margin) current = { ...each, indent: line.indent, text: margin };
      if (current.text === '') Object.assign(current, { indent: line.indent + each.indent, text: each.text });
      else current.text += ' '.repeat(each.indent) + each.text;
    }
  }
  current.text += line.text.slice(done);
  out.push(current);
}

/** Each line that comes in keeps its own file and number, and takes the margin of the line that asks for it. */
export function withBookIncludes(document: DocumentState, lines: Line[]): Line[] {
  const out: Line[] = [];
  const fences = new FenceTracker();
  for (const line of lines) {
    const isCode = fences.holds(line.text);
    if (hasBookInclude(line.text)) expandLine(document, line, isCode, out);
    else out.push(line);
  }
  return out;
}
