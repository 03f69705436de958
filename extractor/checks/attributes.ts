import { closest, distance } from 'fastest-levenshtein';
import { VERSION_PATTERN, WHITESPACE, type Whitespace } from '../config/checks.ts';
import type { Diagnostics } from '../tree/diagnostics.ts';
import type { Listing } from '../tree/listings/listing.ts';

/** What follows the language on a Markdown fence. */
export interface FenceInfo {
  entry?: string;
  page?: string;
  says?: string[];
  since?: string;
  until?: string;
  editions?: string[];
  skip?: string;
  needs?: string[];
  timeout?: number;
  continue?: boolean;
  whitespace?: Whitespace;
  ignoreOutput?: boolean;
  /** Those that are left to a runner, or to another tool. */
  others: Map<string, string>;
}

const KNOWN = [
  'entry',
  'page',
  'says',
  'since',
  'until',
  'editions',
  'skip',
  'needs',
  'timeout',
  'continue',
  'whitespace',
  'ignore-output',
];
const ATTRIBUTE = /([^\s=]+)(?:=(?:"((?:[^"\\]|\\.)*)"|'([^']*)'|(\S*)))?/g;

export function describeUnknownAttribute(name: string, ofRunner: readonly string[]): string {
  const known = [...KNOWN, ...ofRunner];
  const nearest = closest(name, known);
  const hint = distance(name, nearest) <= 2 ? `did you mean "${nearest}"?` : `the attributes are ${known.join(', ')}`;
  return `unknown attribute "${name}"; ${hint}`;
}

/** The attribute that a name is one slip away from. Other tools have attributes too, so no other name is suspect. */
export function meantAttribute(name: string, ofRunner: readonly string[]): string | undefined {
  const letters = (word: string): string => [...word].sort().join('');
  const word = name.toLowerCase().replace(/^[{.]+|[},;:]+$/g, '');
  return [...KNOWN, ...ofRunner].find(
    (known) => distance(word, known) <= (known.length > 6 ? 2 : 1) || letters(word) === letters(known),
  );
}

export function attributesOf({ node, file, line, marks = '', dialect }: Listing, diagnostics: Diagnostics): FenceInfo {
  const all = new Map<string, string>();
  const meta = node.type === 'code' ? (node.meta ?? '') : '';
  // What stands in braces is scrut's own.
  const written = `${marks} ${dialect === 'scrut' ? meta.replace(/^(?:[^{]*\}|\{.*\})|\{.*\}/, '') : meta}`;
  for (const [, name = '', double, single, bare] of written.matchAll(ATTRIBUTE)) {
    all.set(name, double?.replace(/\\(["\\])/g, '$1') ?? single ?? bare ?? '');
  }
  const checked = (name: string, pattern: RegExp, example: string): string | undefined => {
    const value = all.get(name);
    if (value === undefined || pattern.test(value)) return value;
    diagnostics.report('check-invalid', `${name} is "${value}", and must be like ${name}=${example}`, { file, line });
    return undefined;
  };
  const words = (name: string): string[] | undefined => all.get(name)?.match(/[^\s,]+/g) ?? undefined;
  const flag = (name: string): boolean | undefined =>
    all.has(name) ? checked(name, /^(?:|true|false)$/, 'false') !== 'false' : undefined;
  const timeout = checked('timeout', /^(?=.*[1-9])\d{1,5}(\.\d+)?$/, '30');
  return {
    entry: all.get('entry'),
    page: all.get('page'),
    says: words('says'),
    since: checked('since', VERSION_PATTERN, '4.4'),
    until: checked('until', VERSION_PATTERN, '5.1'),
    editions: words('editions'),
    skip: all.get('skip') === '' ? 'marked to be skipped' : all.get('skip'),
    needs: words('needs'),
    timeout: timeout === undefined ? undefined : Number(timeout),
    continue: flag('continue'),
    ignoreOutput: flag('ignore-output'),
    whitespace: checked('whitespace', new RegExp(`^(?:${WHITESPACE.join('|')})$`), 'columns') as Whitespace | undefined,
    others: new Map([...all].filter(([name]) => !KNOWN.includes(name))),
  };
}

/** What follows a fence's language, with one attribute set or removed. A new one comes first. */
export function withAttribute(meta: string, name: string, value: string | undefined): string {
  const written = value === undefined ? '' : ` ${name}=${value}`;
  const found = [...meta.matchAll(ATTRIBUTE)].findLast((match) => match[1] === name);
  return found
    ? meta.slice(0, found.index).trimEnd() + written + meta.slice(found.index + found[0].length)
    : written + meta;
}
