import type { Block, Code, Inline } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { declaringAnchor, text } from '../sphinx/nodes.ts';
import { plainText, type TexCall, type TexTable } from './call.ts';
import { blocksOf, type Item, isInline, mapRuns, trimmed } from './flow.ts';
import { tokenName } from './inline.ts';
import type { Syntax } from './syntax.ts';

/** `position` starts on the line of the text's first character. */
export function listing(source: string, position: Position): Code {
  const all = source.split('\n');
  const first = Math.max(
    0,
    all.findIndex((line) => line.trim() !== ''),
  );
  const lines = all.slice(first, all.findLastIndex((line) => line.trim() !== '') + 1).map((line) => line.trimEnd());
  const sourceLines = lines.map((_, index) => position.start.line + first + index);
  const start = { line: position.start.line + first, column: 1 };
  const language = lines[0]?.trimStart().startsWith('>>>') ? { lang: 'pycon' } : { lang: 'python', langAssumed: true };
  return { type: 'code', ...language, value: lines.join('\n'), sourceLines, position: { ...position, start } };
}

/** The dialect's macros that may stand in a formula, as plain TeX has them. */
function formula(source: string): string {
  return source
    .trim()
    .replace(/\\var\b/g, '\\mathit')
    .replace(/\\(?:code|constant)\b/g, '\\mathtt')
    .replace(/\\infinity\b/g, '\\infty')
    .replace(/\\plusminus\b/g, '\\pm');
}

export function rawItem({ name, value, position }: Syntax): Item {
  if (name === 'verb') return { type: 'inlineCode', value };
  if (name === 'comment') return { type: 'comment', value };
  if (name.startsWith('verbatim')) return listing(value, position);
  return { type: name === 'math' ? 'inlineMath' : 'math', value: formula(value), position };
}

function example({ position }: TexCall, items: Item[]): Block {
  const children = blocksOf(mapRuns(items, (run) => ({ type: 'preformatted', children: run })));
  return { type: 'example', variant: 'code', children, position };
}

function alltt(call: TexCall): Block {
  call.cursor.text(/^[ \t]*\n/);
  const items = call.document.convert(call.cursor.until(), 'code');
  const last = items.at(-1);
  if (last?.type === 'text') last.value = last.value.trimEnd();
  return example(call, items);
}

function isProduction(name: string): boolean {
  return name === 'production' || name === 'productioncont';
}

function productionList(call: TexCall): Item[] {
  const { document } = call;
  document.grammar = call.optionalString() ?? '';
  const before = call.until(isProduction);
  const rules: Array<{ name: string; items: Item[] }> = [];
  for (const part of call.parts(isProduction)) {
    const name = part.name === 'production' ? part.string() : '';
    rules.push({ name, items: [...part.content('code'), ...call.until(isProduction)] });
  }
  // One very long name must not widen every line.
  const width = Math.min(
    40,
    rules.reduce((widest, { name }) => Math.max(widest, name.length), 0),
  );
  const lines = rules.flatMap(({ name, items }, index): Item[] => {
    const token = tokenName(call, name);
    const anchor: Inline[] = name
      ? [declaringAnchor('std-token', token, document.ids.forObject('grammar-token', token))]
      : [];
    const start = text(`${name.padEnd(width)} ${name ? '::=' : '   '} `);
    const blocks = items.filter((item) => !isInline(item) && plainText([item]) !== '');
    return [text(index > 0 ? '\n' : ''), ...anchor, start, ...trimmed(items.filter(isInline)), ...blocks];
  });
  return [...before, example(call, lines)];
}

export const LISTINGS: TexTable = { alltt, productionlist: productionList };
