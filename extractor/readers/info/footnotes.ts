import type { Block, FootnoteDefinition, Inline, Text } from '../../tree/nodes.ts';
import { isCode } from '../../tree/text.ts';
import { walk } from '../../tree/walk.ts';
import { readBlocks } from './blocks.ts';
import type { InfoNode } from './file.ts';
import { textNode } from './inline.ts';
import { type InfoLine, positionOf, takeMarks } from './lines.ts';
import type { Conventions } from './region.ts';

interface NoteMark {
  label: string;
  text: Text;
  offset: number;
  /** A call follows its word with no space, and `ls(1)` looks the same. */
  isLikely: boolean;
}

const RULE = '---------- Footnotes ----------';

export function isFootnoteRule(line: InfoLine): boolean {
  return line.text === RULE;
}

/** Notes in a node of their own (`@footnotestyle separate`) go back under the text that calls them. */
export function withNotesInPlace(nodes: InfoNode[]): InfoNode[] {
  return nodes.filter((node, at) => {
    const owner = nodes[at - 1];
    const [header, ...notes] = node.lines;
    if (!header || node.name !== `${owner?.name}-Footnotes` || !owner) return true;
    owner.lines = [...owner.lines, { ...header, raw: RULE, text: RULE }, ...notes];
    return false;
  });
}

/** Each note's lines, by its number. What stands before the first comes under ''. */
function notesOf(lines: InfoLine[]): Map<string, InfoLine[]> {
  let current: InfoLine[] = [];
  const notes = new Map([['', current]]);
  lines.forEach((line, at) => {
    const [opening, label = ''] = /^\((\d+)\)(?: +|$)/.exec(line.text) ?? [];
    if (!opening || line.indent > 3 || lines[at - 1]?.text || notes.has(label)) {
      current.push(line);
      return;
    }
    const text = line.text.slice(opening.length);
    current = [{ ...line, text, indent: 0, raw: text, marks: takeMarks([line]) }];
    notes.set(label, current);
  });
  return notes;
}

function candidatesIn(blocks: Block[]): NoteMark[] {
  const candidates: NoteMark[] = [];
  walk(blocks, (node) => {
    if (isCode(node)) return 'skip';
    if (node.type !== 'text') return undefined;
    for (const { 1: label = '', index } of node.value.matchAll(/\((\d+)\)/g)) {
      candidates.push({ label, text: node, offset: index, isLikely: !/\s/.test(node.value[index - 1] ?? '') });
    }
    return undefined;
  });
  return candidates;
}

function chooseCalls(blocks: Block[], labels: ReadonlyMap<string, unknown>): NoteMark[] {
  const rank = ({ text, offset, isLikely }: NoteMark): number =>
    Number(isLikely) + Number(isLikely && !/\w/.test(text.value[offset - 1] ?? ''));
  const best = new Map<string, NoteMark>();
  const candidates = candidatesIn(blocks).filter(({ label }) => labels.has(label));
  for (const candidate of candidates) {
    const rival = best.get(candidate.label);
    if (!rival || rank(candidate) > rank(rival)) best.set(candidate.label, candidate);
  }
  return candidates.filter((candidate) => best.get(candidate.label) === candidate);
}

function insertCalls(blocks: Block[], calls: NoteMark[], identifierOf: (label: string) => string): void {
  const pieces = new Map<unknown, { nodes: Inline[]; done: number }>();
  for (const { label, text, offset } of calls) {
    const piece = pieces.get(text) ?? { nodes: [], done: 0 };
    piece.nodes.push(textNode(text.value.slice(piece.done, offset)), {
      type: 'footnoteReference',
      identifier: identifierOf(label),
      label,
    });
    piece.done = offset + label.length + 2;
    pieces.set(text, piece);
  }
  walk(blocks, (node) => {
    if (!('children' in node) || !node.children.some((child) => pieces.has(child))) return;
    node.children = (node.children as Inline[]).flatMap((child) => {
      const piece = pieces.get(child);
      if (!piece || child.type !== 'text') return child;
      return [...piece.nodes, textNode(child.value.slice(piece.done))].filter(
        (part) => part.type !== 'text' || part.value,
      );
    });
  });
}

/** The notes under a node's text, whose calls are marked in `blocks`. A note that nothing calls stays as text. */
export function readFootnotes(lines: InfoLine[], blocks: Block[], nodeName: string, conventions: Conventions): Block[] {
  const notes = notesOf(lines);
  const identifierOf = (label: string): string => `${nodeName}-Footnote-${label}`;
  const calls = chooseCalls(blocks, notes);
  insertCalls(blocks, calls, identifierOf);
  const called = new Set(calls.map(({ label }) => label));
  return [...notes].flatMap(([label, own]): Block[] => {
    const children = readBlocks(own, conventions);
    const position = positionOf(own);
    if (called.has(label))
      return [
        {
          type: 'footnoteDefinition',
          identifier: identifierOf(label),
          label,
          children,
          position,
        } satisfies FootnoteDefinition,
      ];
    return label ? [{ type: 'paragraph', children: [textNode(`(${label})`)], position }, ...children] : children;
  });
}
