/** Lines of expected output that are patterns: `(re)`, `(glob)` and `(esc)`. */
import { createContext, Script } from 'node:vm';

/** Stands for one line of output, unless it is optional or repeats. */
export interface LinePattern<Line> {
  test(line: Line): boolean;
  isOptional?: boolean;
  repeats?: boolean;
}

/** Follows every way of matching at once, so that nothing is tried twice. */
export function patternsMatch<Line>(patterns: readonly LinePattern<Line>[], lines: readonly Line[]): boolean {
  const withSkips = (places: Set<number>): Set<number> => {
    for (const place of places) if (patterns[place]?.isOptional) places.add(place + 1);
    return places;
  };
  let places = withSkips(new Set([0]));
  for (const line of lines) {
    const taken = [...places].filter((place) => patterns[place]?.test(line));
    places = withSkips(new Set(taken.flatMap((place) => (patterns[place]?.repeats ? [place, place + 1] : place + 1))));
  }
  return places.has(patterns.length);
}

/** What a pattern may take on all the lines of a comparison. Quick matches do not count, however many there are. */
const MOST_MILLISECONDS = 3000;
const QUICK_MILLISECONDS = 50;
const MATCH = new Script('pattern.test(text)');
let matching: { pattern?: RegExp; text?: string } | undefined;

interface Use {
  milliseconds: number;
  /** Why the pattern was given up. */
  fault?: string;
}

/** By the pattern's source. A comparison is synchronous, and this lasts until its end. */
const uses = new Map<string, Use>();

function useOf(source: string): Use {
  if (uses.size === 0) queueMicrotask(() => uses.clear());
  const use = uses.get(source) ?? { milliseconds: 0 };
  uses.set(source, use);
  return use;
}

/** What to add to the reason of a failure, if one of these lines is a pattern that could not be used. */
export function patternFault(lines: readonly string[]): string {
  const found = [...uses].find(([source, { fault }]) => fault && lines.some((line) => line.startsWith(`${source} (`)));
  return found ? `; the pattern \`${found[0].slice(0, 80)}\` ${found[1].fault}` : '';
}

/** A regular expression can take years, and only a script can be stopped. */
function testerOf(source: string, compile: () => RegExp): (text: string) => boolean {
  return (text) => {
    const use = useOf(source);
    if (use.milliseconds >= MOST_MILLISECONDS) use.fault ??= 'takes too long to match';
    if (use.fault) return false;
    const start = performance.now();
    try {
      matching ??= createContext({});
      return MATCH.runInContext(Object.assign(matching, { pattern: compile(), text }), { timeout: MOST_MILLISECONDS });
    } catch (error) {
      use.fault = error instanceof SyntaxError ? 'is not valid here' : 'takes too long to match';
      return false;
    } finally {
      const taken = performance.now() - start;
      if (taken > QUICK_MILLISECONDS) use.milliseconds += taken;
    }
  };
}

const POSIX_CLASSES: Record<string, string> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  blank: String.raw` \t`,
  digit: '0-9',
  lower: 'a-z',
  punct: String.raw`!-\/:-@\[-\x60{-~`,
  space: String.raw`\s`,
  upper: 'A-Z',
  word: String.raw`\w`,
  xdigit: '0-9A-Fa-f',
};

const SPELLINGS: Record<string, string> = {
  '\\A': '^',
  '\\Z': '$',
  '\\z': '$',
  '\\a': '\\x07',
  '(?P<': '(?<',
  '{,': '{0,',
};
const FOREIGN = /\\.|\(\?P<|\(\?P=(\w+)\)|\{,(?=\d+\})|\[(\^?)(\]?(?:\\.|\[:\w+:\]|[^\]\\[]|\[(?!:\w+:\]))*)\]/gs;

/** What Python and Rust spell in another way than JavaScript. */
function translated(source: string): string {
  return source.replace(FOREIGN, (piece, group?: string, negation?: string, members?: string) => {
    if (members === undefined) return group ? `\\k<${group}>` : (SPELLINGS[piece] ?? piece);
    const spelt = members.replace(/^\]/, '\\]').replace(/\[:(\w+):\]/g, (all, name) => POSIX_CLASSES[name] ?? all);
    return `[${negation}${spelt}]`;
  });
}

/** Matches a whole line. With `indent`, it starts with that and is not grouped, as in cram, which changes `^` and `|`. */
export function regexTester(source: string, indent = ''): (text: string) => boolean {
  return testerOf(source, () => {
    const [opening = '', flags = ''] = /^\(\?([ims]+)\)/.exec(source) ?? [];
    const body = indent + translated(source.slice(opening.length));
    const unicode = /\\[pP]\{|[\u{10000}-\u{10ffff}]/u.test(body) ? 'u' : '';
    // Compiled alone first, since `a)(b` and a final backslash would be valid once something is added.
    const { source: valid } = new RegExp(body, unicode);
    return new RegExp(indent ? `${valid}$` : `(?:${valid})$`, `sy${unicode}${flags.includes('i') ? 'i' : ''}`);
  });
}

/** `*` and `?`, which a backslash makes plain. `source` is the glob as it is written. */
export function globTester(glob: string, source = glob): (text: string) => boolean {
  const body = glob.replace(/\\[*?\\]|\*+|[?\\^$.+()[\]{}|]/g, (piece) => {
    if (piece.startsWith('*')) return '.*';
    return piece === '?' ? '.' : piece.length > 1 ? piece : `\\${piece}`;
  });
  const pattern = new RegExp(`^${body}$`, 'su');
  // With one star it cannot take long, and a script costs more than the match.
  return body.split('.*').length > 2 ? testerOf(source, () => pattern) : (text) => pattern.test(text);
}

/** A text's UTF-8, with a character for each byte. */
export function bytesOf(text: string): string {
  return Buffer.from(text).toString('latin1');
}

const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

export function unescaped(bytes: string): string {
  return bytes.replace(/\\(?:x([\da-fA-F]{2})|([0-7]{1,3})|([abefnrtv\\'"]))/g, (_, hex, octal, letter) =>
    letter ? (ESCAPES[letter] ?? letter) : String.fromCharCode(Number.parseInt(hex ?? octal, hex ? 16 : 8)),
  );
}

export function escaped(bytes: string): string {
  return bytes.replace(/[^ -[\]-~]/g, (byte) => {
    const letter = { '\\': '\\', '\r': 'r', '\t': 't' }[byte];
    return `\\${letter ?? `x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`}`;
  });
}
