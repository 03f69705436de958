import type { IndexTerm } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { indexTerm, text } from '../sphinx/nodes.ts';
import type { DocumentState } from './state.ts';

/** Older short forms of `pair`, with the word that each pairs its text with. */
const PAIRED_WITH = new Map([
  ...['module', 'keyword', 'operator', 'object', 'exception', 'statement'].map((word) => [word, word] as const),
  ['builtin', 'built-in function'],
]);

const PART_COUNTS = new Map(Object.entries({ single: 2, pair: 2, triple: 3, see: 2, seealso: 2 }));

/** The last part takes any further semicolons. */
function partsOf(value: string, count: number): string[] {
  const parts = value.split(';');
  const kept = [...parts.slice(0, count - 1), parts.slice(count - 1).join(';')].map((part) => part.trim());
  return kept[0] === '' ? [value.trim()] : kept.filter(Boolean);
}

function termsOf(type: string, parts: string[]): IndexTerm[] | undefined {
  const [first = '', second = '', third = ''] = parts;
  if (type === 'single') return [indexTerm(first, ...parts.slice(1))];
  if (parts.length !== PART_COUNTS.get(type)) return undefined;
  if (type === 'pair') return [indexTerm(first, second), indexTerm(second, first)];
  if (type === 'see') return [{ ...indexTerm(first), see: [text(second)] }];
  if (type === 'seealso') return [{ ...indexTerm(first), seeAlso: [text(second)] }];
  return [
    indexTerm(first, `${second} ${third}`),
    indexTerm(second, `${third}, ${first}`),
    indexTerm(third, `${first} ${second}`),
  ];
}

/** The terms of one line of an `index` directive. */
export function indexTerms(line: string, document: DocumentState, position: Position): IndexTerm[] {
  const withoutEmphasis = (entry: string): string => entry.trim().replace(/^!\s*(?=\S)/, '');
  const entry = withoutEmphasis(line);
  const type = /^[a-z]+(?=:)/.exec(entry)?.[0] ?? '';
  const value = entry.slice(type.length + 1).trim();
  const pairedWith = PAIRED_WITH.get(type);
  const count = PART_COUNTS.get(type);
  if (pairedWith === undefined && count === undefined) {
    const entries = line.split(',').map(withoutEmphasis).filter(Boolean);
    return entries.flatMap((each) => termsOf('single', partsOf(each, 2)) ?? []);
  }
  const terms = pairedWith ? termsOf('pair', [pairedWith, value]) : termsOf(type, partsOf(value, count ?? 1));
  if (!terms)
    document.report('rst-directive', `a "${type}" index entry has ${count} parts, with ";" between`, position);
  return terms ?? [indexTerm(value)];
}
