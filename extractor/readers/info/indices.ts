import { type InfoNode, unquoteName } from './file.ts';
import { type InlineContext, readCode, readInline } from './inline.ts';
import { addMark, type InfoLine, skipBlanks, skipWhile } from './lines.ts';
import { isMenuStart } from './menus.ts';

/** Where an index stood in a node: the lines from `start` to `end`. */
export interface IndexPlace {
  name: string;
  start: number;
  end: number;
  /** A menu of the entries that lead to no node. */
  strays: InfoLine[];
}

interface IndexEntry {
  text: string;
  node: InfoNode;
  line: number;
}

const INDEX_MARK = '\0\b[index\0\b]';
export const CONCEPT_INDEX = 'cp';

/** Info keeps no name for an index, so Texinfo's standard ones are told by the node's name. */
const STANDARD_INDICES: ReadonlyArray<[string, RegExp]> = [
  [CONCEPT_INDEX, /concept|general|^index$/i],
  ['fn', /function|command/i],
  ['vr', /variable/i],
  ['ky', /\bkey/i],
  ['tp', /\btypes?\b/i],
  ['pg', /program/i],
];

function indexName(nodeName: string, taken: ReadonlySet<string>): string {
  const standard = STANDARD_INDICES.find(([name, sign]) => sign.test(nodeName) && !taken.has(name))?.[0];
  const own = nodeName.toLowerCase().replace(/\bindex\b|[^a-z]/g, '') || 'index';
  return standard ?? (taken.has(own) ? `${own}${taken.size}` : own);
}

/** `* term <2>: Node. (line 12)`. Both the term and the node's name may hold a colon. */
function entryOf(written: string, nodes: ReadonlyMap<string, InfoNode>): IndexEntry | undefined {
  const [suffix = '', line = '0'] = /\(line +(\d+)\)$/.exec(written.slice(-20)) ?? [];
  const body = written
    .slice(2, written.length - suffix.length)
    .trimEnd()
    .replace(/\.$/, '');
  for (const colon of [...body.matchAll(/:\s/g)].slice(-4).reverse()) {
    const node = nodes.get(unquoteName(body.slice(colon.index + 1)));
    if (node) return { text: unquoteName(body.slice(0, colon.index)).replace(/ <\d+>$/, ''), node, line: Number(line) };
  }
  return undefined;
}

/** The entries of the index that starts at `start`. */
function readIndex(
  lines: InfoLine[],
  start: number,
  nodes: ReadonlyMap<string, InfoNode>,
): { entries: IndexEntry[]; strays: InfoLine[]; end: number } {
  const entries: IndexEntry[] = [];
  const strays: InfoLine[] = [];
  let end = start;
  for (let at = skipBlanks(lines, start); lines[at]?.indent === 0 && lines[at]?.text.startsWith('* '); at = end) {
    end = skipWhile(lines, at + 1, (line) => line.indent > 0);
    const own = lines.slice(at, end);
    const entry = entryOf(own.map((line) => line.text).join(' '), nodes);
    if (entry) entries.push(entry);
    else strays.push(...own);
  }
  return { entries, strays, end };
}

/** Turns each index back into terms at the lines that it points to, and says where the indices stood. */
export function placeIndexTerms(
  nodes: InfoNode[],
  targets: ReadonlyMap<string, InfoNode>,
  context: InlineContext,
): Map<InfoNode, IndexPlace[]> {
  const found = new Map<InfoNode, IndexPlace[]>();
  const taken = new Set<string>();
  for (const node of nodes) {
    const places: IndexPlace[] = [];
    node.lines.forEach((line, start) => {
      const menu = node.lines[start + 1];
      if (line.text !== INDEX_MARK || !menu || !isMenuStart(menu)) return;
      const name = indexName(node.name, taken);
      taken.add(name);
      const { entries, strays, end } = readIndex(node.lines, start + 2, targets);
      for (const { text, node: target, line: number } of entries) {
        const term = name === CONCEPT_INDEX ? readInline(text, context) : readCode(text);
        const at = Math.max(0, Math.min(number, target.lines.length) - 1);
        addMark(target.lines[at] as InfoLine, { type: 'indexTerm', index: name, term });
      }
      places.push({ name, start, end, strays: strays.length > 0 ? [menu, ...strays] : [] });
    });
    if (places.length > 0) found.set(node, places);
  }
  return found;
}
