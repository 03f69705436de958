import type { Catalogue, Place } from './catalogue.ts';

/** How a name answers a query, the best first. */
const FIT = {
  name: 0,
  alias: 1,
  respelt: 2,
  syntax: 2.1,
  caseless: 3,
  title: 4,
  form: 5,
  command: 6,
  word: 7,
  start: 8,
  wordStart: 9,
  part: 10,
} as const;

const NO_FIT = Number.POSITIVE_INFINITY;
const MOST_PLACEHOLDERS = 4;
const MODIFIER = /^(?:(c|ctrl|ctl|control)|m|meta|alt|option|esc)[-+ ]+(?=.)/i;

/** The score of a name that only holds the query, on the scale of the ranking by words. */
const LOOSE_SCORES = { best: 0.7, step: 0.1 };

interface NameMatch {
  /** Whether the query is the name, or a case of its syntax. */
  isExact: boolean;
  /** Above 1 if it is exact. */
  score: number;
}

interface Search {
  text: string;
  lower: string;
  /** Other ways to write the same thing. */
  spellings: string[];
  /** The command and the options that a command line holds. */
  commands: string[];
}

/** `Ctrl+R`, `^R` and `\C-r` as `C-r`. */
function asKeys(text: string): string {
  const spelt = text.replace(/\\(?=[CM]-)/g, '').replace(/(^| )\^(?=[A-Za-z](?: |$))/g, '$1C-');
  const strokes =
    spelt.match(/(?:(?:c|ctrl|ctl|control|m|meta|alt|option|esc)[-+]|(?:ctrl|control|meta|alt|esc) )*\S+/gi) ?? [];
  return strokes
    .map((stroke) => {
      const held = new Set<string>();
      let key = stroke;
      for (let found = MODIFIER.exec(key); found; found = MODIFIER.exec(key)) {
        held.add(found[1] ? 'C-' : 'M-');
        key = key.slice(found[0].length);
      }
      if (held.size === 0) return stroke;
      return [...held].sort().reverse().join('') + (key.length === 1 ? key.toLowerCase() : key.toUpperCase());
    })
    .join(' ');
}

/** What sets a command line apart from a question that starts with a command's name. */
const isSyntax = (word: string): boolean => /^[-+%$"'\\~/]|[=$]|^(?:\d+|[b-hj-z]|[A-Z_]{3,})$|^\.\./.test(word);

function parseQuery(text: string): Search {
  const unquoted = text.replace(/^"(.+)"$/, '$1');
  const bare = unquoted.replace(/^\$\{?([A-Za-z_]\w*)\}?$|^([\w.]+) ?\(\)$/, '$1$2').replace(/^\$\{(\W|\d)\}$/, '$$$1');
  const [command = '', ...words] = text.split(' ');
  const options = words.flatMap((word) =>
    /^[-+][A-Za-z]+$/.test(word) ? [...word.slice(1)].map((letter) => `-${letter}`) : [],
  );
  const withoutBrackets = text.replace(/^\[\[? | \]\]?$/g, '').replace(/^test /, '');
  return {
    text,
    lower: text.toLowerCase(),
    spellings: [unquoted, bare, asKeys(text), withoutBrackets].filter((spelling) => spelling !== text),
    commands: words.some(isSyntax) ? [...options.map((option) => `${command} ${option}`), command] : [],
  };
}

/** For a form such as `${parameter:-word}`: how many of its own signs the query has, if the query is an instance of it. */
function signsMatched(form: string, query: string): number {
  if (/^\$\w+$/.test(form)) return 0;
  const [start = '', ...rest] = form.split(/(?<![A-Za-z\\])[a-z][a-z-]*[a-z]|\.\.\./);
  if (!/^[^\w\s-]/.test(start) || !query.startsWith(start) || rest.length === 0 || rest.length > MOST_PLACEHOLDERS)
    return 0;
  const literal = (signs: string): string => signs.replace(/\W/g, '\\$&');
  const name = start.startsWith('${') ? String.raw`(?:\w+|[@*])(?:\[[^\]]*\])?` : '.*';
  const pattern = rest.map((signs, index) => (index === 0 ? name : '.*') + literal(signs)).join('');
  return new RegExp(`^${literal(start)}${pattern}$`).test(query) ? start.length + rest.join('').length : 0;
}

function looseFit(name: string, { lower }: Search): number | undefined {
  const at = name.indexOf(lower);
  if (at < 0) return undefined;
  const startsWord = at === 0 || !/[a-z\d]/.test(name.charAt(at - 1));
  if (startsWord && lower.length > 2 && !/[a-z\d]/.test(name.charAt(at + lower.length))) return FIT.word;
  if (at === 0) return FIT.start;
  if (startsWord) return FIT.wordStart;
  return lower.length > 2 ? FIT.part : undefined;
}

function fitOf(
  { row: [name, , , , , aliases = [], parent], isEntry }: Place,
  query: Search,
  isRuled: boolean,
): number | undefined {
  const { text, lower, spellings, commands } = query;
  const lowered = name.toLowerCase();
  const isCaseless = lowered === lower || aliases.some((alias) => alias.toLowerCase() === lower);
  if (!isEntry) {
    const fit = isCaseless ? FIT.title : looseFit(lowered, query);
    return fit === undefined || fit === FIT.part ? undefined : fit + 0.5;
  }
  if (name === text) return FIT.name;
  if (aliases.includes(text)) return FIT.alias;
  if (spellings.some((spelling) => spelling === name || aliases.includes(spelling))) return FIT.respelt;
  if (parent && text.startsWith(`${parent} `) && text.endsWith(` ${name}`)) return FIT.respelt;
  if (isCaseless) return FIT.caseless;
  // A manual's own rules know its syntax better than this guess does.
  const signs = isRuled ? 0 : signsMatched(name, text);
  if (signs > 0) return FIT.form + 1 / (1 + signs);
  if (commands.includes(name)) return FIT.command + commands.indexOf(name) / commands.length;
  return (
    looseFit(lowered, query) ?? (lower.includes(' ') ? looseFit(lowered.replace(/[_.-]/g, ' '), query) : undefined)
  );
}

/** The names that the manual's own rules of syntax give for the text, each with its kind if the rule has one. */
function namesBySyntax({ names }: Catalogue, text: string): Array<[name: string, kind?: number]> {
  return names.syntax.flatMap(([pattern, template, kind]): Array<[string, number?]> => {
    const groups = new RegExp(pattern).exec(text);
    return groups ? [[template.replace(/\{(\d)\}/g, (_, number) => groups[number] ?? ''), kind]] : [];
  });
}

/** The places whose names answer the text. */
export function matchNames(catalogues: readonly Catalogue[], text: string): Map<Place, NameMatch> {
  const query = parseQuery(text);
  const matches = new Map<Place, NameMatch>();
  for (const catalogue of catalogues) {
    const ruled = namesBySyntax(catalogue, text);
    for (const place of catalogue.places) {
      const [name, kind, , , , aliases] = place.row;
      const rule = ruled.findIndex(
        ([wanted, ofKind = kind]) =>
          ofKind === kind && (wanted === name || (!place.isEntry && aliases?.includes(wanted))),
      );
      const fit = Math.min(
        fitOf(place, query, ruled.length > 0) ?? NO_FIT,
        rule < 0 ? NO_FIT : FIT.syntax + rule / 100,
      );
      if (fit === NO_FIT) continue;
      const isExact = fit < FIT.word;
      // Of the names that hold the query, the shortest is the nearest.
      const loose = LOOSE_SCORES.best - (fit - FIT.word) * LOOSE_SCORES.step - Math.min(name.length, 80) / 2000;
      matches.set(place, { isExact, score: isExact ? 1 + FIT.word - fit : loose });
    }
  }
  return matches;
}
