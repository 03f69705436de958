/** GNU's rules for a command line, which makeinfo follows and commander does not. */
import { TruemanError } from '../../tree/diagnostics.ts';

interface GivenOption {
  /** The first of the option's names. */
  name: string;
  /** `1` for a switch, and `0` for one that is negated. */
  value: string;
}

interface OptionSpelling {
  name: string;
  /** Absent if the option takes a value. */
  value?: string;
}

/** Each spec is `name|alias`, followed by `=` if it takes a value, or by `!` if `--no-` may negate it. */
function spellingsOf(specs: readonly string[]): Map<string, OptionSpelling> {
  const spellings = new Map<string, OptionSpelling>();
  for (const spec of specs) {
    const names = spec.replace(/[=!]$/, '').split('|');
    const [name = ''] = names;
    const spelling = { name, value: spec.endsWith('=') ? undefined : '1' };
    for (const each of names) spellings.set(each, spelling);
    const negated = { name, value: '0' };
    if (spec.endsWith('!')) spellings.set(`no-${name}`, negated).set(`no${name}`, negated);
  }
  return spellings;
}

/** A long option may be cut to any start that no other shares. */
function findLong(typed: string, spellings: ReadonlyMap<string, OptionSpelling>): OptionSpelling {
  const names = spellings.has(typed) ? [typed] : [...spellings.keys()].filter((name) => name.startsWith(typed));
  const [found, other] = new Set(names.map((name) => spellings.get(name)));
  if (!found) throw new TruemanError('usage', `unknown option --${typed}`);
  if (other) throw new TruemanError('usage', `--${typed} is ambiguous: --${names.join(', --')}`);
  return found;
}

/** Options may follow the files, short ones may share a dash, and `--` ends them. */
export function getopt(args: readonly string[], specs: readonly string[]): { options: GivenOption[]; files: string[] } {
  const spellings = spellingsOf(specs);
  const options: GivenOption[] = [];
  const files: string[] = [];
  const rest = [...args];
  const add = (typed: string, { name, value }: OptionSpelling, attached?: string): void => {
    if (value !== undefined && attached !== undefined) throw new TruemanError('usage', `${typed} takes no value`);
    const given = value ?? attached ?? rest.shift();
    if (given === undefined) throw new TruemanError('usage', `${typed} needs a value`);
    options.push({ name, value: given });
  };
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, long, attached] = /^--([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (word === '--') files.push(...rest.splice(0));
    else if (long) add(`--${long}`, findLong(long, spellings), attached);
    else if (!/^-./.test(word)) files.push(word);
    else {
      for (let at = 1; at < word.length; at++) {
        const typed = `-${word.charAt(at)}`;
        const spelling = spellings.get(word.charAt(at));
        if (!spelling) throw new TruemanError('usage', `unknown option ${typed}`);
        const takesRest = spelling.value === undefined;
        add(typed, spelling, (takesRest && word.slice(at + 1)) || undefined);
        if (takesRest) break;
      }
    }
  }
  return { options, files };
}
