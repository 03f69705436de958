import { traitsOf } from '../readers/index.ts';
import { findEntries, outermost } from './find-entry.ts';
import type { Entry, Manual } from './manual.ts';

/** What surrounds a name, which tells entries of the same name apart. */
export interface MentionContext {
  /** The entries whose descriptions hold the name, the innermost first. */
  within: readonly Entry[];
  /** The words of the paragraph, in lower case. */
  words?: ReadonlySet<string>;
  nextWord?: string;
}

function entriesNamed(manual: Manual, name: string): readonly Entry[] {
  return findEntries(manual, name).filter((entry) => entry.name === name && entry.kind !== 'std-term');
}

/** Whether the name could not be an ordinary word: `rl_point`, `PS1`, `PyObject`, `os.path`, `kill-line`, `$?`, `--posix`. */
function isDistinctive(name: string): boolean {
  return /^[A-Z][A-Z\d]{2,}$|[A-Za-z][_.-]+[A-Za-z\d]|[a-z][A-Z]|^_\w{2}|^\$\S|^--\w/.test(name);
}

/** The noun for an entry's kind: `option` for a `shopt-option`. */
function nounOf({ kind }: Entry): string {
  return kind.slice(kind.lastIndexOf('-') + 1);
}

function only(entries: readonly Entry[]): Entry | undefined {
  return entries.length === 1 ? entries[0] : undefined;
}

/** Finds the one entry that a name can mean, in a manual or, for a name that is no ordinary word, in those beside it. */
export class MentionNames {
  readonly #manual: Manual;
  readonly #others: readonly Manual[];

  constructor(manual: Manual, others: readonly Manual[]) {
    this.#manual = manual;
    this.#others = others.filter(({ name }) => name !== manual.name);
  }

  distinctive(name: string): Entry | undefined {
    if (!isDistinctive(name)) return undefined;
    const own = entriesNamed(this.#manual, name);
    if (own.length > 0 || !/[_.]/.test(name)) return only(own);
    return only(this.#others.flatMap((other) => entriesNamed(other, name)));
  }

  /** The entry of this name whose kind ends in one of the nouns. */
  ofKind(name: string, ...nouns: string[]): Entry | undefined {
    const entries = entriesNamed(this.#manual, name);
    return nouns.map((noun) => only(entries.filter((entry) => nounOf(entry) === noun))).find(Boolean);
  }

  command(name: string): Entry | undefined {
    return only(entriesNamed(this.#manual, name).filter(({ kind }) => /^(builtin|command|program)$/.test(kind)));
  }

  /** An option of a command, or a value that one of its options takes. */
  argumentOf(command: Entry, word: string): Entry | undefined {
    const named = [...entriesNamed(this.#manual, `${command.name} ${word}`), ...entriesNamed(this.#manual, word)];
    return only(named.filter((entry) => entry.parent && outermost(entry) === command));
  }

  /** For a name that the author set as code. */
  inCode(name: string, { within, words, nextWord }: MentionContext): Entry | undefined {
    const entries = entriesNamed(this.#manual, name);
    if (isDistinctive(name) && entries.length < 2) return this.distinctive(name);
    if (!/^[A-Za-z]\w/.test(name) || traitsOf(this.#manual.tree).marksMentions) return undefined;
    const announced = entries.filter((entry) => nounOf(entry) === nextWord?.replace(/s$/, ''));
    if (announced.length > 0 && (announced.length === entries.length || nextWord !== 'command')) return only(announced);
    const plausible = entries.filter((entry) => {
      if (entry.kind === 'item') return false;
      if (!entry.parent) return true;
      const root = outermost(entry);
      return within.includes(root) || words?.has(root.name) || (entries.length === 1 && words?.has(nounOf(entry)));
    });
    return only(plausible);
  }
}
