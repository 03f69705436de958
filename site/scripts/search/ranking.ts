import { distance } from 'fastest-levenshtein';
import type { NameRow } from '../../../extractor/site/search/format.ts';

/** How a name answers a query, the best first. */
const FIT = {
  name: 0,
  alias: 1,
  respelt: 2,
  caseless: 3,
  title: 4,
  form: 5,
  command: 6,
  word: 7,
  start: 8,
  wordStart: 9,
  part: 10,
} as const;

const MOST_PLACEHOLDERS = 4;
const MODIFIER = /^(?:(c|ctrl|ctl|control)|m|meta|alt|option|esc)[-+ ]+(?=.)/i;

export interface Rankable {
  row: NameRow;
  isEntry: boolean;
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
    commands: options.length > 0 ? [...options.map((option) => `${command} ${option}`), command] : [],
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

function fitOf({ row: [name, , , , , aliases = [], parent], isEntry }: Rankable, query: Search): number | undefined {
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
  const signs = signsMatched(name, text);
  if (signs > 0) return FIT.form + 1 / (1 + signs);
  if (commands.includes(name)) return FIT.command + commands.indexOf(name) / commands.length;
  return (
    looseFit(lowered, query) ?? (lower.includes(' ') ? looseFit(lowered.replace(/[_.-]/g, ' '), query) : undefined)
  );
}

/** The candidates that answer the query, the best first. Equals keep the order that they were given in. */
export function rank<Each extends Rankable>(candidates: readonly Each[], text: string): Each[] {
  const query = parseQuery(text);
  const fitting = candidates.flatMap((candidate) => {
    const fit = fitOf(candidate, query);
    return fit === undefined ? [] : [{ candidate, fit, length: fit >= FIT.word ? candidate.row[0].length : 0 }];
  });
  return fitting.sort((a, b) => a.fit - b.fit || a.length - b.length).map(({ candidate }) => candidate);
}

/** The names that the query may be a misspelling of. */
export function nearestNames(candidates: readonly Rankable[], text: string): string[] {
  const allowed = Math.min(Math.floor(text.length / 3), 3);
  const near = candidates
    .filter(({ isEntry, row }) => isEntry && Math.abs(row[0].length - text.length) <= allowed)
    .map(({ row: [name] }) => ({ name, edits: distance(name.toLowerCase(), text.toLowerCase()) }))
    .filter(({ edits }) => edits <= allowed)
    .sort((a, b) => a.edits - b.edits);
  return [...new Set(near.map(({ name }) => name))].slice(0, 3);
}
