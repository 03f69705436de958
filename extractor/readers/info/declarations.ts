import type { Description, Inline, Signature } from '../../tree/nodes.ts';
import { lineOf } from '../../tree/text.ts';
import { textNode } from './inline.ts';
import { endOfIndented, type InfoLine, type LineMark, positionOf, STEP, skipWhile, takeMarks } from './lines.ts';
import { wrapsInto } from './prose.ts';
import type { BlockRule, InfoRegion } from './region.ts';

const OPENING = /^--? ([^:]{1,80}):(?: +|$)/;
const CONTINUATION_INDENT = 10;

export function isSignature(line: InfoLine | undefined, margin: number): boolean {
  return line?.indent === margin + 1 && OPENING.test(line.text);
}

/** The index says which word is the name. Without one, a type is told from a name by the syntax of C. */
function nameIn(text: string, category: string, marks: LineMark[]): { name: string; at: number } {
  const head = text.split(/\s?\(/, 1)[0] || text;
  const words = [...head.matchAll(/\S+/g)].map((match) => ({ name: match[0], at: match.index }));
  const indexed = new Set(
    marks.flatMap((mark) => (mark.type === 'indexTerm' ? lineOf(mark.term).replace(/ (?:on|of) .*/, '') : [])),
  );
  const listed = words.find(({ name }) => indexed.has(name) || indexed.has(name.replace(/^[*&]+/, '')));
  const isTyped =
    /^[\w\s*&:<>,[\]]+$/.test(head) && (head !== text || /variable|member|field|constant/i.test(category));
  const word = listed ?? (isTyped ? words.at(-1) : words[0]) ?? { name: text, at: 0 };
  const stars = indexed.has(word.name) ? 0 : (/^[*&]+(?=\w)/.exec(word.name)?.[0].length ?? 0);
  return { name: word.name.slice(stars), at: word.at + stars };
}

function signature(lines: InfoLine[], marks: LineMark[]): Signature {
  const whole = lines.map((line) => line.text).join(' ');
  const [opening = '', category = ''] = OPENING.exec(whole) ?? [];
  const text = whole.slice(opening.length);
  const { name, at } = nameIn(text, category, marks);
  const parts: Inline[] = [
    textNode(text.slice(0, at)),
    { type: 'styled', style: 'declared', children: [textNode(name)] },
    textNode(text.slice(at + name.length)),
  ];
  const children = [...marks, ...parts.filter((part) => part.type !== 'text' || part.value)];
  return { type: 'signature', name, category: [textNode(category)], children, position: positionOf(lines) };
}

/** A long signature goes on at the indent that an example would have. */
function endOfSignature({ lines, margin, conventions }: InfoRegion, start: number): number {
  return skipWhile(lines, start + 1, (line, at) => {
    const previous = lines[at - 1] as InfoLine;
    return line.indent === margin + CONTINUATION_INDENT && wrapsInto(previous, line, conventions.fillColumn);
  });
}

export const declaration: BlockRule = (region, start) => {
  const { lines, margin } = region;
  const signatures: Signature[] = [];
  let at = start;
  while (isSignature(lines[at], margin)) {
    const next = endOfSignature(region, at);
    signatures.push(signature(lines.slice(at, next), takeMarks(lines, at, next)));
    at = next;
  }
  if (signatures.length === 0) return undefined;
  const end = endOfIndented(lines, at, margin + STEP);
  const children = region.readInner(lines.slice(at, end), margin + STEP);
  const description: Description = { type: 'description', children, position: positionOf(lines, at, end) };
  return {
    blocks: [{ type: 'declaration', children: [...signatures, description], position: positionOf(lines, start, end) }],
    end,
  };
};
