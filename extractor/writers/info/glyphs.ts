import type { Glyph, Inline } from '../../tree/nodes.ts';
import { textOf } from '../../tree/text.ts';
import type { Charset } from './charset.ts';

function table(entries: Record<string, string>): ReadonlyMap<string, string> {
  return new Map(Object.entries(entries));
}

/** These stay ASCII unless the manual declares an encoding that has them. */
// biome-ignore format: a table
const SYMBOLS = table({
  arrow: '->', bullet: '*', copyright: '(C)', equiv: '==', error: 'error->', expansion: '==>', minus: '-',
  point: '-!-', print: '-|', registeredsymbol: '(R)', result: '=>',
});

/** For an encoding that lacks the character. */
// biome-ignore format: a table
const SUBSTITUTES = table({
  AA: 'AA', aa: 'aa', AE: 'AE', ae: 'ae', DH: 'D', dh: 'd', L: '/L', l: '/l', O: '/O', o: '/o', OE: 'OE', oe: 'oe',
  ss: 'ss', TH: 'TH', th: 'th', exclamdown: '!', questiondown: '?', ordf: 'a', ordm: 'o',
  euro: 'Euro', geq: '>=', leq: '<=', pounds: '#', textdegree: 'o',
  guillemetleft: '<<', guillemetright: '>>', guillemotleft: '<<', guillemotright: '>>',
  guilsinglleft: '<', guilsinglright: '>', quotedblbase: ',,', quotesinglbase: ',',
  quotedblleft: '``', quotedblright: "''", quoteleft: '`', quoteright: "'",
});

/** What follows a letter in place of its accent. */
// biome-ignore format: a table
const ACCENT_MARKS = table({
  dotaccent: '.', H: "''", ogonek: ';', ringaccent: '*', tieaccent: '[', u: '(', ubaraccent: '_', v: '<', dotless: '',
});

const LIGATURES = table({ '---': '—', '--': '–', '``': '“', "''": '”', '`': '‘', "'": '’' });
const ASCII_LIGATURES = table({ '---': '--', '--': '-', '``': '"', "''": '"', '`': "'", "'": "'" });

export function isLigature({ name, layout }: Glyph): boolean {
  return LIGATURES.has(name) && !layout?.text;
}

export function withLigatures(text: string, charset: Charset): string {
  const ligatures = charset.hasLigatures ? LIGATURES : ASCII_LIGATURES;
  return text.replace(/---?|``?|''?/g, (typed) => ligatures.get(typed) ?? typed);
}

function spellAccent({ name, value }: Glyph, base: Inline[], charset: Charset): string {
  if (charset.spells(value) && charset.hasExactGlyphs) return value;
  if (charset.spells(value)) return value.replace('ȷ', 'j').replace(/\u0361(.+)/, '$1\u0361');
  const letters = base.map((node) => (node.type === 'glyph' ? spell(node, charset) : textOf(node))).join('');
  return name === 'udotaccent' ? `.${letters}` : letters + (ACCENT_MARKS.get(name) ?? name);
}

export function spell(glyph: Glyph, charset: Charset): string {
  const { name, layout } = glyph;
  if (isLigature(glyph)) return (charset.hasLigatures ? LIGATURES : ASCII_LIGATURES).get(name) ?? name;
  if (name === 'dots') return '...';
  if (name === 'tie') return ' ';
  if (name === 'U') return charset.name === 'utf-8' ? glyph.value : textOf(layout?.text ?? []);
  if (layout?.text) return spellAccent(glyph, layout.text, charset);
  const value = name === 'minus' ? '−' : name === 'point' && charset.hasExactGlyphs ? '⋆' : glyph.value;
  const symbol = SYMBOLS.get(name);
  if (charset.spells(value) && (symbol === undefined || charset.hasSymbols)) return value;
  return symbol ?? SUBSTITUTES.get(name) ?? value;
}
