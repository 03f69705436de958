import type { IndexTerm } from '../../tree/nodes.ts';
import { indexTerm, text } from '../sphinx/nodes.ts';
import type { Handler, TexCall, TexTable } from './call.ts';

const PAIRED_WITH = { kw: 'keyword', st: 'statement', op: 'operator', ex: 'exception', ob: 'object' };
const MODULE_KINDS = { '': 'module', bi: 'built-in module', ex: 'extension module', st: 'standard module' };

/** MakeIndex's syntax: `!` starts a subterm, `@` ends a sort key, `|` starts a page style and `"` quotes. */
function index(call: TexCall): IndexTerm | [] {
  const levels = [{ shown: '', key: undefined as string | undefined }];
  const source = call.string();
  let style = '';
  for (const { 0: typed, index: offset } of source.matchAll(/".|./gu)) {
    const level = levels.at(-1) as (typeof levels)[number];
    if (typed === '|') {
      style = source.slice(offset + 1);
      break;
    }
    if (typed === '!') levels.push({ shown: '', key: undefined });
    else if (typed === '@') Object.assign(level, { key: level.shown, shown: '' });
    else level.shown += typed.replace(/^"(?=.)/, '');
  }
  const [term, ...subterms] = levels.map(({ shown }) => shown.trim()).filter(Boolean);
  if (term === undefined || style === ')') return [];
  const node: IndexTerm = { ...indexTerm(term), sortAs: levels[0]?.key, position: call.position };
  if (subterms.length > 0) node.subterms = subterms.map((subterm) => [text(subterm)]);
  if (style.startsWith('see')) node.see = [text(style.slice('see'.length))];
  return node;
}

/** Each word in turn is the term, and the others follow it in a circle. */
function rotations(count: number): Handler {
  return (call) => {
    const words = Array.from({ length: count }, () => call.string());
    return words.map((word, at) => {
      const others = [words.slice(at + 1).join(' '), words.slice(0, at).join(' ')];
      return indexTerm(word, others.filter(Boolean).join(', '));
    });
  };
}

function pairedWith(word: string): Handler {
  return (call) => {
    const name = call.string();
    return [indexTerm(word, name), indexTerm(name, word)];
  };
}

export const INDEX_MACROS: TexTable = {
  index,
  indexii: rotations(2),
  indexiii: rotations(3),
  indexiv: rotations(4),
  ...Object.fromEntries(Object.entries(PAIRED_WITH).map(([short, word]) => [`${short}index`, pairedWith(word)])),
  ...Object.fromEntries(
    Object.entries(MODULE_KINDS).map(([short, kind]) => [
      `ref${short}modindex`,
      (call: TexCall) => indexTerm(`${call.string()} (${kind})`),
    ]),
  ),
  bifuncindex: (call) => indexTerm(`${call.string()}() (built-in function)`),
  ttindex: (call) => indexTerm(`${call.string()} ${call.document.indexSuffix}`.trim()),
  setindexsubitem(call) {
    call.document.indexSuffix = call.string();
    return [];
  },
  withsubitem(call) {
    const { document } = call;
    const outer = document.indexSuffix;
    document.indexSuffix = call.string();
    const terms = call.content();
    document.indexSuffix = outer;
    return terms;
  },
};
