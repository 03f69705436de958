// biome-ignore-all lint/suspicious/noControlCharactersInRegex: Info quotes names with DEL
import { unquoteName } from './file.ts';

/** `Node::` or `label: (manual)Node.`, as references and menus write it. */
export interface Pointer {
  label?: string;
  manual?: string;
  target: string;
  /** Just past the name, or past `::`. */
  end: number;
}

const LONGEST_POINTER = 400;
const MOST_STOPS = 8;

function destinationOf(written: string): Pick<Pointer, 'manual' | 'target'> {
  const [, manual, node = ''] = /^(?:\(([^()]+)\))?(.*)$/s.exec(unquoteName(written)) ?? [];
  return { manual: manual?.replace(/\.info$/, ''), target: node.trim() || 'Top' };
}

/** A name ends at a comma, a tab or a full stop, but a name that the file has may hold them. */
function endOfName(text: string, names: ReadonlySet<string>): number | undefined {
  const quoted = /^(?:\([^()]+\))?\x7f[^\x7f]+\x7f/.exec(text);
  if (quoted) return quoted[0].length;
  const start = /^\([^()]+\)/.exec(text)?.[0].length ?? 0;
  const stops = [...text.slice(start).matchAll(/[,\t.]|$/g)].slice(0, MOST_STOPS).map(({ index }) => start + index);
  const known = stops.findLast((stop) => names.has(unquoteName(text.slice(0, stop))));
  return known ?? stops.find((stop) => !/^\.\w/.test(text.slice(stop, stop + 2)));
}

export function readPointer(whole: string, start: number, names: ReadonlySet<string>): Pointer | undefined {
  const text = whole.slice(start, start + LONGEST_POINTER);
  const doubled = text.search(/::(?!:)/);
  const quoted = /^(?:\([^()]+\))?\x7f[^\x7f]+\x7f(?=:)/.exec(text)?.[0].length;
  const isKnown = doubled > 0 && names.has(unquoteName(text.slice(0, doubled)));
  const colon = quoted ?? (isKnown ? doubled : text.search(/::?(?![\w:])|:(?=\()/));
  if (colon <= 0) return undefined;
  if (text[colon + 1] === ':') return { ...destinationOf(text.slice(0, colon)), end: start + colon + 2 };
  const rest = text.slice(colon + 1).trimStart();
  const length = endOfName(rest, names);
  if (!length) return undefined;
  const end = start + text.length - rest.length + length;
  return { label: unquoteName(text.slice(0, colon)), ...destinationOf(rest.slice(0, length)), end };
}
