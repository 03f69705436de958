import { guessProgramLanguage } from '../tree/listings/guess.ts';
import type { Inline } from '../tree/nodes.ts';
import { isCode, lineOf, textOf } from '../tree/text.ts';
import { walk } from '../tree/walk.ts';
import type { Page } from './manual.ts';

/** What stands around a name that is set as code, or around the list of such names that it is in. */
export interface Surroundings {
  before: string;
  after: string;
  /** The two nodes that `after` is the text of. */
  following: readonly Inline[];
  /** The names in the list, or the one name. */
  listed: string[];
}

const LIST_SEPARATOR = /^\s*(?:,|\/|,?\s*(?:and|or))\s*$/;

/** Words that say that the name is of something else: "the C library function `time`", "`vi` mode", "`time`(1)". */
const OTHER_THING_BEFORE = /\b(?:external|function|language|letters|program|editor|string|prints|returns)\s+$/i;
const OTHER_THING_AFTER =
  /^(?:-\w|\(\d\)|\s+(?:binary|program|utility|editor|editing|modes?|keymaps?|function|system call|locale categor\w+)\b)/;

export function surroundingsOf(nodes: readonly Inline[], index: number): Surroundings {
  const endOfList = (step: number): number => {
    for (let at = index; ; at += 2 * step) {
      const [between, next] = [nodes[at + step], nodes[at + 2 * step]];
      if (!between || !next || !isCode(next) || !LIST_SEPARATOR.test(textOf(between))) return at;
    }
  };
  // Lists are not sought in a huge paragraph, where the work would grow with the square of its length.
  const [first, last] = nodes.length > 200 ? [index, index] : [endOfList(-1), endOfList(1)];
  const following = nodes.slice(last + 1, last + 3);
  return {
    before: textOf(nodes.slice(Math.max(first - 2, 0), first)).slice(-40),
    after: textOf(following).slice(0, 40),
    following,
    listed: nodes
      .slice(first, last + 1)
      .filter(isCode)
      .map((node) => lineOf(node)),
  };
}

/** Whether the sentence calls the name by this noun: "the `time` variable", "the shell option `dotglob`". */
export function isCalled(noun: string, { before, after }: Surroundings): boolean {
  const next = /^\s+(?:(?:shell|reserved)\s+)?(\w+?)s?\b/.exec(after)?.[1];
  return next === noun || /(\w+?)s?\s+$/.exec(before)?.[1] === noun;
}

export function isCalledSomethingElse({ before, after }: Surroundings): boolean {
  return OTHER_THING_BEFORE.test(before) || OTHER_THING_AFTER.test(after);
}

/** The commands in a page's inputrc listings. On such a page, `set` may not be the shell's. */
export function foreignCommandsOn(page: Page): Set<string> {
  const commands = new Set<string>();
  walk(page.content, (node) => {
    if (node.type !== 'code' && node.type !== 'example') return node.type === 'paragraph' && 'skip';
    const text = textOf(node);
    if ((node.lang ?? guessProgramLanguage(text)) !== 'inputrc') return 'skip';
    for (const [word] of text.matchAll(/(?<=^[ \t]{0,40})[a-z]+(?= )/gm)) commands.add(word);
    return 'skip';
  });
  return commands;
}
