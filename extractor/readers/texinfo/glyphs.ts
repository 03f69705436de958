/** Commands with empty braces, and the text that each stands for. */
// biome-ignore format: one line for each kind of character
export const GLYPHS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    AA: 'Å', aa: 'å', AE: 'Æ', ae: 'æ', DH: 'Ð', dh: 'ð', L: 'Ł', l: 'ł', O: 'Ø', o: 'ø', OE: 'Œ', oe: 'œ',
    ss: 'ß', TH: 'Þ', th: 'þ', exclamdown: '¡', questiondown: '¿', ordf: 'ª', ordm: 'º',
    ampchar: '&', atchar: '@', backslashchar: '\\', comma: ',', hashchar: '#', lbracechar: '{', rbracechar: '}',
    arrow: '→', bullet: '•', copyright: '©', dots: '…', enddots: '...', equiv: '≡', error: 'error→', euro: '€',
    expansion: '↦', geq: '≥', leq: '≤', minus: '−', point: '★', pounds: '£', print: '⊣', registeredsymbol: '®',
    result: '⇒', textdegree: '°', tie: '\u00a0', TeX: 'TeX', LaTeX: 'LaTeX',
    guillemetleft: '«', guillemetright: '»', guillemotleft: '«', guillemotright: '»',
    guilsinglleft: '‹', guilsinglright: '›', quotedblbase: '„', quotesinglbase: '‚',
    quotedblleft: '“', quotedblright: '”', quoteleft: '‘', quoteright: '’',
  }),
);

/** Commands of one character that only steer spacing and hyphenation, and the text that each leaves. */
export const SPACING: ReadonlyMap<string, string> = new Map(
  Object.entries({ ' ': ' ', '\t': ' ', '\n': ' ', '.': '.', '!': '!', '?': '?', ':': '', '-': '', '/': '', '|': '' }),
);

/** Accent commands and their combining characters. */
export const ACCENTS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '"': '\u0308',
    "'": '\u0301',
    ',': '\u0327',
    '=': '\u0304',
    '^': '\u0302',
    '`': '\u0300',
    '~': '\u0303',
    dotaccent: '\u0307',
    H: '\u030b',
    ogonek: '\u0328',
    ringaccent: '\u030a',
    tieaccent: '\u0361',
    u: '\u0306',
    ubaraccent: '\u0332',
    udotaccent: '\u0323',
    v: '\u030c',
    dotless: '',
  }),
);

const DOTLESS: ReadonlyMap<string, string> = new Map(Object.entries({ i: 'ı', j: 'ȷ' }));

export function accented(command: string, letters: string): string {
  if (command === 'dotless') return DOTLESS.get(letters) ?? letters;
  const mark = ACCENTS.get(command) ?? '';
  // An accent takes the place of the dot, so the letter under it is the plain one.
  const [first = '', ...rest] = letters.replace('ı', 'i').replace('ȷ', 'j');
  const parts = command === 'tieaccent' ? [first, mark, ...rest] : [first, ...rest, mark];
  return parts.join('').normalize('NFC');
}
