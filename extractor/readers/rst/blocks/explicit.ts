import { defineSubstitution, runDirective } from '../directives/index.ts';
import { destinationOf } from '../inline/destination.ts';
import { joinLines, type Line, regionText, restOf } from '../lines.ts';
import { dropEscapes, foldName, markEscapes, referenceName, SIMPLE_NAME } from '../names.ts';
import { expectBlankAfter, type Frame, keepAsTyped } from '../state.ts';
import { isExplicit } from './starts.ts';

const FOOTNOTE = new RegExp(String.raw`^\.\. +\[(#?${SIMPLE_NAME}|[#*])\](?: +|$)`, 'u');
const DIRECTIVE = new RegExp(`^(${SIMPLE_NAME}) ?::(?: +|$)`, 'u');
const QUOTED_TARGET_NAME = /^`(?![ `])(.+?)(?<![\s\0])` ?:(?: +|$)/s;
const TARGET_NAME = /^(?![ `])(.+?)(?<![\s\0])(?<!(?<!\0):) ?:(?: +|$)/s;
const SUBSTITUTION_NAME = /^\|(.+?)(?<![\s\0])\|(?: +|$|(?=\n))/s;

/** `markerLength` reaches up to the name, or for the short anonymous form up to the destination. */
function readTarget(frame: Frame, line: Line, markerLength: number): void {
  const { cursor, document, out } = frame;
  const start = cursor.index++;
  const continued = cursor.takeWhile(({ indent }) => indent > cursor.margin);
  const marked = markEscapes(joinLines([line, ...continued], ' ').slice(markerLength));
  const head = line.text.startsWith('__')
    ? ['']
    : (/^_ ?:(?: +|$)/.exec(marked) ?? QUOTED_TARGET_NAME.exec(marked) ?? TARGET_NAME.exec(marked));
  if (!head) {
    keepAsTyped(frame, start, 'rst-target', 'a target has the form ".. _name: destination"');
    return;
  }
  const name = head[1] === undefined ? undefined : referenceName(dropEscapes(head[1]));
  document.targets.addBlockTarget(name, destinationOf(marked.slice(head[0]?.length)), cursor.positionFrom(line), out);
}

function readSubstitution(frame: Frame, line: Line, markerLength: number): void {
  const { cursor } = frame;
  const start = cursor.index;
  const { lines, margin } = cursor.takeHanging(markerLength);
  const head = SUBSTITUTION_NAME.exec(markEscapes(joinLines(lines)));
  const nameLines = head?.[0].split('\n') ?? [''];
  const rest = lines.slice(nameLines.length - 1);
  if (rest[0]) rest[0] = restOf(rest[0], nameLines.at(-1)?.length ?? 0, margin);
  if (rest[0]?.text === '') rest.shift();
  const directive = head && rest[0] && DIRECTIVE.exec(rest[0].text);
  if (!head || !rest[0] || !directive) {
    keepAsTyped(frame, start, 'rst-directive', 'a substitution has the form ".. |name| directive:: …"');
    return;
  }
  rest[0] = restOf(rest[0], directive[0].length, margin);
  const source = { name: directive[1] ?? '', line, start, block: { lines: rest, margin } };
  defineSubstitution(frame, foldName(dropEscapes(head[1] ?? '')), source);
}

function readComment({ cursor, out }: Frame, line: Line, markerLength: number): void {
  // An empty comment takes nothing after it, so that it can part two indented blocks.
  const isEmpty = markerLength === line.text.length && cursor.isBlank(1);
  if (isEmpty) cursor.index++;
  const value = isEmpty ? '' : regionText(cursor.takeHanging(markerLength)).replace(/^\n/, '');
  out.push({ type: 'comment', value, position: cursor.positionFrom(line) });
}

function readConstruct(frame: Frame, line: Line): void {
  const { cursor, document, out } = frame;
  let markerLength = 2;
  while (line.text[markerLength] === ' ') markerLength++;
  const rest = line.text.slice(markerLength);
  const directive = DIRECTIVE.exec(rest);
  const footnote = rest.startsWith('[') ? FOOTNOTE.exec(line.text) : null;
  if (line.text.startsWith('__')) readTarget(frame, line, markerLength);
  else if (directive) {
    const start = cursor.index;
    const block = cursor.takeHanging(markerLength + directive[0].length);
    runDirective(frame, { name: directive[1] ?? '', line, start, block });
  } else if (footnote) {
    const body = cursor.takeHanging(footnote[0].length);
    document.blocks(
      body,
      'body',
      document.footnotes.define(footnote[1] ?? '', cursor.positionFrom(line), out).children,
    );
  } else if (/^_[^ ]/.test(rest)) readTarget(frame, line, markerLength + 1);
  else if (/^\|[^ ]/.test(rest)) readSubstitution(frame, line, markerLength);
  else readComment(frame, line, markerLength);
}

/** Footnotes, citations, targets, substitutions, directives and comments, which need no blank lines between them. */
export function readExplicitMarkup(frame: Frame, line: Line): undefined {
  readConstruct(frame, line);
  if (!isExplicit(frame.cursor.flush()?.text ?? '')) expectBlankAfter(frame, 'explicit markup');
}
