import { text } from '../../sphinx/nodes.ts';
import { regionText } from '../lines.ts';
import { type Directive, DirectiveFault, type Directives } from './directive.ts';
import { each, FLAG } from './options.ts';

const LAST_CODE_POINT = 0x10ffff;

/** The character that a number stands for, or else the word itself. Nothing for a number that is no character's. */
export function characterOf(word: string): string | undefined {
  const [, hexadecimal, entity] = /^(?:(?:0x|\\?x|U\+?|\\u)([0-9a-f]+)|&#x([0-9a-f]+);)$/i.exec(word) ?? [];
  const code = /^\d+$/.test(word) ? Number(word) : Number.parseInt(hexadecimal ?? entity ?? '', 16);
  if (Number.isNaN(code)) return word;
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code > 0 && code <= LAST_CODE_POINT && !isSurrogate ? String.fromCodePoint(code) : undefined;
}

/** `SOURCE_DATE_EPOCH` fixes the time, so that a build can be repeated. */
function formatNow(format: string): string {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? '';
  const now = /^\d{1,11}$/.test(epoch) ? new Date(Number(epoch) * 1000) : new Date();
  const [Y = '', m, d, H, M, S] = now.toISOString().split(/\D/);
  const named = (options: Intl.DateTimeFormatOptions): string =>
    now.toLocaleString('en', { ...options, timeZone: 'UTC' });
  const [B, A] = [named({ month: 'long' }), named({ weekday: 'long' })];
  const numbers = { Y, y: Y.slice(2), m, d, e: String(Number(d)), H, M, S, F: `${Y}-${m}-${d}`, T: `${H}:${M}:${S}` };
  const fields = new Map(Object.entries({ ...numbers, B, b: B.slice(0, 3), A, a: A.slice(0, 3), Z: 'UTC', '%': '%' }));
  return format.replace(/%(.)/g, (typed, letter: string) => fields.get(letter) ?? typed);
}

const replace: Directive = {
  content: 'required',
  substitute({ document, content }) {
    const [first, ...more] = document.blocks(content);
    if (first?.type !== 'paragraph' || more.length > 0) throw new DirectiveFault('the content must be one paragraph');
    return { content: first.children };
  },
};

const unicode: Directive = {
  argument: 'required',
  options: each('trim ltrim rtrim', FLAG),
  substitute({ argument, options }) {
    const [codes = ''] = argument.split(/(?:^|\s)\.\. /);
    const characters = codes.split(/\s+/).map(characterOf);
    if (characters.includes(undefined)) throw new DirectiveFault('a number is not that of a character');
    return {
      content: [text(characters.join(''))],
      trimsBefore: options.has('trim') || options.has('ltrim'),
      trimsAfter: options.has('trim') || options.has('rtrim'),
    };
  },
};

export const SUBSTITUTION_DIRECTIVES: Directives = {
  replace,
  unicode,
  date: {
    content: 'optional',
    substitute: ({ content }) => ({ content: [text(formatNow(regionText(content) || '%F'))] }),
  },
};
