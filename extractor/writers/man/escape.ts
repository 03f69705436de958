/** A place where a long word may be broken. */
export const BREAK_POINT = '\u200b';
export const NO_BREAK_SPACE = '\u00a0';

/** Left bare, the ASCII ones become typographic look-alikes that a shell does not understand. */
const ESCAPES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '\\': '\\e',
    '-': '\\-',
    "'": '\\(aq',
    '"': '\\(dq',
    '`': '\\(ga',
    '~': '\\(ti',
    '^': '\\(ha',
    '−': '\\-',
    '‐': '-',
    '–': '\\(en',
    '—': '\\(em',
    '‘': '\\(oq',
    '’': '\\(cq',
    '“': '\\(lq',
    '”': '\\(rq',
    '•': '\\(bu',
    '©': '\\(co',
    '…': '...',
    [NO_BREAK_SPACE]: '\\~',
    [BREAK_POINT]: '\\:',
    '\u00ad': '',
    '\ufeff': '',
  }),
);

/** For an output device that lacks the character. */
const FALLBACKS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    '→': '->',
    '←': '<-',
    '⇒': '=>',
    '↦': '==>',
    '⊣': '-|',
    '≡': '==',
    '≤': '<=',
    '≥': '>=',
    '★': '*',
    '▮': '_',
    '„': ',,',
    '‚': ',',
    '«': '<<',
    '»': '>>',
    '‹': '<',
    '›': '>',
    '€': 'EUR',
    ß: 'ss',
  }),
);

const SPECIAL = /[\\\-'"`~^]|[^ -~]/gu;
/** Only in an ordinary word are these a hyphen and an apostrophe. Anywhere else someone may need to type them. */
const ORDINARY_WORD = /(?<![^\s(“‘])(\p{L}[\p{L}\d]*(?:[-'’][\p{L}\d]+)+)(?=[.,;:!?)”’]{0,3}(?:\s|$))/u;

function escapeCharacter(character: string): string {
  const known = ESCAPES.get(character);
  if (known !== undefined) return known;
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x20 || code === 0x7f) return escapeLiteral(`^${String.fromCharCode(code ^ 0x40)}`);
  const isPrintable = !/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/u.test(character);
  return `\\[u${(isPrintable ? code : 0xfffd).toString(16).toUpperCase().padStart(4, '0')}]`;
}

/** Text that must reach the screen exactly as it was typed. */
export function escapeLiteral(text: string): string {
  return text.replace(SPECIAL, escapeCharacter);
}

export function escapeProse(text: string): string {
  if (!/[-'’]/.test(text)) return escapeLiteral(text);
  const escapeWord = (word: string): string => word.replaceAll('’', "'").replace(/[^ -~]/gu, escapeCharacter);
  return text
    .split(ORDINARY_WORD)
    .map((part, index) => (index % 2 === 1 ? escapeWord(part) : escapeLiteral(part)))
    .join('');
}

/** Escaped text as a line of its own, which neither roff nor tbl takes for a request, or passes over. */
export function textLine(escaped: string): string {
  const start = /^(?:[.']|T\}|$)/.test(escaped) ? '\\&' : '';
  return `${start}${escaped}${escaped.endsWith(' ') ? '\\&' : ''}`;
}

/** Escaped text as one argument of a macro. */
export function argument(escaped: string): string {
  return /^$| /.test(escaped) ? `"${escaped}"` : escaped;
}

/** Requests that spell out, on a device that has no glyph for it, each character of the page that is not ASCII. */
export function fallbackDefinitions(roff: string): string[] {
  const codes = new Set(Array.from(roff.matchAll(/\\\[u([0-9A-F]+)\]/g), ([, code = '']) => code));
  return [...codes].sort().map((code) => {
    const character = String.fromCodePoint(Number.parseInt(code, 16));
    const plain = FALLBACKS.get(character) ?? character.normalize('NFKD').replace(/[\p{M}\p{Cf}]/gu, '');
    const spelling = /^[!-~]*$/.test(plain) ? plain : `<U+${code}>`;
    return `.if !c\\[u${code}] .char \\[u${code}] ${escapeLiteral(spelling) || '\\&'}`;
  });
}
