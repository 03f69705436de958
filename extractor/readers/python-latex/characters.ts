import { text } from '../sphinx/nodes.ts';
import { type Handler, sameFor, type TexTable } from './call.ts';
import { PARAGRAPH_END } from './flow.ts';
import type { Mode, TexDocument } from './state.ts';

const LIGATURES = new Map(Object.entries({ '---': '—', '--': '–', '``': '“', "''": '”', '`': '‘', '~': '\u00a0' }));

/** Macros that stand for fixed text. */
const SYMBOLS: Record<string, string> = {
  ...Object.fromEntries([...'#$%&_{}'].map((character) => [character, character])),
  ...Object.fromEntries([' ', '\n', '\t', ',', ';', 'quad', 'qquad', 'space'].map((name) => [name, ' '])),
  ...Object.fromEntries('ABC ASCII C EOF LaTeX POSIX TeX'.split(' ').map((name) => [name, name])),
  ...{ UNIX: 'Unix', Cpp: 'C++', infinity: '∞', plusminus: '±', moreargs: '...', unspecified: '...', sub: ' ‣ ' },
  ...{ e: '\\', textbackslash: '\\', textasciitilde: '~', textasciicircum: '^', textunderscore: '_', textbar: '|' },
  ...{ textless: '<', textgreater: '>', textbraceleft: '{', textbraceright: '}', textquotedbl: '"', textbullet: '•' },
  ...{
    ldots: '...',
    dots: '...',
    textendash: '–',
    textemdash: '—',
    textdegree: '°',
    slash: '/',
    releasename: 'Release',
  },
  ...{ copyright: '©', textregistered: '®', texttrademark: '™', pounds: '£', S: '§', P: '¶', dag: '†', ddag: '‡' },
  ...{ ss: 'ß', ae: 'æ', AE: 'Æ', oe: 'œ', OE: 'Œ', o: 'ø', O: 'Ø', aa: 'å', AA: 'Å', l: 'ł', L: 'Ł', i: 'ı', j: 'ȷ' },
};

const ACCENTS = {
  ...{ '`': '\u0300', "'": '\u0301', '^': '\u0302', '~': '\u0303', '=': '\u0304', u: '\u0306', '.': '\u0307' },
  ...{ '"': '\u0308', r: '\u030a', H: '\u030b', v: '\u030c', d: '\u0323', c: '\u0327', k: '\u0328' },
};

/** These shape a printed page, and say nothing. */
const LAYOUT = [
  '- / @ ! relax protect noindent indent sloppy fussy frenchspacing centering raggedright hfill vfill hline',
  'newpage clearpage cleardoublepage smallskip medskip bigskip makeindex makemodindex printindex appendix',
  'tiny scriptsize footnotesize small normalsize large Large LARGE huge Huge',
].join(' ');

/** An apostrophe stays as typed, as it does in reST, unless it closes a quotation. */
export function typeset(source: string, mode: Mode, document: TexDocument): string {
  const spaced = source.replace(/[ \t\n]+/g, ' ');
  if (mode !== 'prose') return mode === 'code' ? spaced.replaceAll('~', ' ') : spaced;
  return spaced.replace(/---?|``?|''|'(?!\p{L})|~/gu, (typed) => {
    const closes = typed === "'" && document.isQuoteOpen;
    if (typed === '`' || closes) document.isQuoteOpen = !closes;
    return closes ? '’' : (LIGATURES.get(typed) ?? typed);
  });
}

/** In code, `\^` and `\~` are the characters themselves. So is any accent over nothing. */
function accent(mark: string): Handler {
  return (call) => {
    if (call.mode !== 'prose' && '^~'.includes(call.name)) return text(call.name);
    const [letter, ...rest] = call.string().replace('ı', 'i');
    return text(letter === undefined ? call.name : `${letter}${mark}${rest.join('')}`.normalize('NFC'));
  };
}

export const CHARACTER_MACROS: TexTable = {
  ...Object.fromEntries(Object.entries(SYMBOLS).map(([name, value]) => [name, () => text(value)])),
  ...Object.fromEntries(Object.entries(ACCENTS).map(([name, mark]) => [name, accent(mark)])),
  ...sameFor(LAYOUT, () => []),
  ...sameFor('pagebreak nopagebreak linebreak nolinebreak', ({ cursor }) => {
    cursor.optional();
    return [];
  }),
  ...sameFor('hspace vspace hyphenation ignorePlatformAnnotation', (call) => {
    call.cursor.text(/^\*/);
    call.argument();
    return text(call.name === 'hspace' ? ' ' : '');
  }),
  ...sameFor('\\ newline', ({ cursor }) => {
    cursor.text(/^\*/);
    cursor.text(/^ +/);
    return { type: 'break' };
  }),
  par: () => PARAGRAPH_END,
};
