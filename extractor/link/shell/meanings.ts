import { lineOf } from '../../tree/text.ts';
import { findEntries, findPage } from '../find-entry.ts';
import type { Entry, Manual, Page } from '../manual.ts';
import type { Usage, Vocabulary } from './piece.ts';

/** Where a manual describes a piece of shell code: in an entry, or else on a page. */
export interface Meaning {
  entry?: Entry;
  page: Page;
  /** Words of the sentence that describes the piece, where that is not the first. */
  saying?: string;
}

const COMMAND_KIND = /^(?:builtin|command|program)$/;
const VARIABLE_KIND = /^(?:(?:shell|environment)-)?variable$|envvar$/;

/** The key that an entry has in any manual, by its kind and its parent. */
function ownKey({ kind, name, parent }: Entry): string | undefined {
  if (COMMAND_KIND.test(kind)) return `command ${name}`;
  if (VARIABLE_KIND.test(kind)) return `variable ${name}`;
  if (!parent) return undefined;
  const own = name.startsWith(`${parent.name} `) ? name.slice(parent.name.length + 1) : name;
  if (!COMMAND_KIND.test((parent.parent ?? parent).kind)) return undefined;
  return `${/^[-+]/.test(own) ? 'option' : 'argument'} ${parent.name} ${own}`;
}

/** What each piece of shell code means in one manual, by its entries and by `shell` in `manual.yaml`. */
export class ShellMeanings implements Vocabulary {
  readonly byKey = new Map<string, Meaning>();
  readonly usages: Map<string, Usage>;

  constructor(manual: Manual) {
    const { kinds = {}, pieces = {}, commands = {} } = manual.source.config.shell ?? {};
    const pages = new Map(manual.pages.map((page) => [page.path, page]));
    const add = (key: string, entry?: Entry, page = entry && pages.get(entry.page), saying?: string): void => {
      if (page) this.byKey.set(key, { entry, page, saying });
    };
    this.usages = new Map(Object.entries(commands));
    for (const entry of manual.entries) {
      const key = ownKey(entry);
      if (key) add(key, entry);
      if (key?.startsWith('option ') && !Object.hasOwn(commands, entry.parent?.name ?? '')) this.#noteValue(key, entry);
      for (const [role, kind] of Object.entries(kinds)) if (kind === entry.kind) add(`${role} ${entry.name}`, entry);
    }
    for (const [key, target] of Object.entries(pieces)) {
      const [selector, saying] = typeof target === 'string' ? [target] : target;
      // An edition that lacks the target has no meaning for the piece.
      this.byKey.delete(key);
      if (selector.startsWith('page:')) add(key, undefined, findPage(manual, selector.slice('page:'.length)), saying);
      else add(key, findEntries(manual, selector)[0], undefined, saying);
    }
  }

  has(key: string): boolean {
    return this.byKey.has(key);
  }

  usageOf(command: string): Usage | undefined {
    return this.usages.get(command);
  }

  /** A term such as `-d DELIM` shows that the option takes a value. */
  #noteValue(key: string, { head, parent }: Entry): void {
    if (!head || !parent || !/^[-+][\w-]+[ =][^\s[-]/.test(lineOf(head))) return;
    const values = [...(this.usageOf(parent.name)?.values ?? []), key.slice(key.lastIndexOf(' ') + 1)];
    this.usages.set(parent.name, { values });
  }
}
