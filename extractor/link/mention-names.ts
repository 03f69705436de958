import { traitsOf } from '../readers/index.ts';
import { findEntries, outermost } from './find-entry.ts';
import type { Entry, Manual } from './manual.ts';
import { isCalled, isCalledSomethingElse, type Surroundings } from './mention-context.ts';

/** What surrounds a name, which tells entries of the same name apart. */
export interface MentionContext extends Surroundings {
  /** The entries whose descriptions hold the name, the innermost first. */
  within: readonly Entry[];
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

/** A variable that is listed and not declared belongs to one program: C's `LC_ALL` is not the shell's. */
export function isProgramsVariable({ kind, head }: Entry): boolean {
  return kind === 'variable' && head?.type !== 'signature';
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
    return only(
      this.#others.flatMap((other) => entriesNamed(other, name)).filter((entry) => !isProgramsVariable(entry)),
    );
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
  inCode(name: string, context: MentionContext): Entry | undefined {
    const entries = entriesNamed(this.#manual, name);
    if (isDistinctive(name) && entries.length < 2) {
      const entry = this.distinctive(name);
      return entry && isProgramsVariable(entry) && /^\s+locale categor/.test(context.after) ? undefined : entry;
    }
    if (!/^[A-Za-z]\w/.test(name) || traitsOf(this.#manual.tree).marksMentions) return undefined;
    const called = entries.filter((entry) => isCalled(nounOf(entry), context));
    // "Command" is said of builtins and reserved words too.
    if (called.length > 0 && (called.length === entries.length || !isCalled('command', context))) return only(called);
    if (isCalledSomethingElse(context)) return undefined;
    return only(entries.filter((entry) => this.#isPlausible(entry, context)));
  }

  #isPlausible(entry: Entry, { within, after, listed }: MentionContext): boolean {
    if (entry.kind === 'item') return false;
    // A list is of one kind of thing. In "`alias`, `function` or `file`", `alias` is not the builtin.
    const isAlike = (name: string): boolean => entriesNamed(this.#manual, name).some(({ kind }) => kind === entry.kind);
    if (!listed.every(isAlike)) return false;
    if (!entry.parent || entry.name.includes(' ') || within.includes(outermost(entry))) return true;
    return nounOf(entry) === 'option' && /^\s+(?:is|are)\s+(?:not\s+)?(?:set|enabled|disabled)\b/.test(after);
  }
}
