import { Groups } from '../tree/groups.ts';
import type { Inline, Paragraph, Signature, TreeNode } from '../tree/nodes.ts';
import { isCode, lineOf, textOf } from '../tree/text.ts';
import { childrenOf, walk } from '../tree/walk.ts';
import type { Entry, Manual, Page } from './manual.ts';
import { type MentionContext, MentionNames } from './mention-names.ts';

/** A stretch of text that names an entry, where the source has no reference. */
export interface Mention {
  start: number;
  end: number;
  entry: Entry;
}

interface Mentioner {
  entry: Entry;
  page: Page;
  /** The entry whose description holds the mention. */
  from?: Entry;
}

const IDENTIFIER = /(?<![\w./-])[A-Za-z_]\w*(?:[.-][A-Za-z_]\w*)*/g;
const SHELL_WORD = /\$\{?[#!]?([A-Za-z_]\w*)|([A-Za-z_]\w*)(?=\+?=)|[\n;|&(`]|'[^']*'|[^\s;|&()`$"']+/g;
const LEADS_TO_COMMAND = /^(?:[\n;|&(`!{]|if|then|elif|else|do|while|until|time)$/;
const COMMENT = /(?<!\S)#(?!include).*|\/\*[^*]{0,2000}\*\//g;
const TYPE_KIND = /(?:type|struct|union|enum|class|exception)$/;
const OPTION_OF = /^\s+(?:options?|flags?|arguments?)\s+(?:to|of|for)\s+(?:the\s+)?$/;

function mentionAt(start: number, name: string, entry: Entry | undefined): Mention[] {
  return entry ? [{ start, end: start + name.length, entry }] : [];
}

/** The names in a manual's prose and listings that can only mean one entry. */
export class Mentions {
  /** Those in prose, in reading order. */
  readonly all: Mentioner[] = [];
  readonly #names: MentionNames;
  readonly #inProse = new Map<TreeNode, Mention[]>();
  readonly #entriesAround = new Map<TreeNode, readonly Entry[]>();

  constructor(manual: Manual, others: readonly Manual[] = []) {
    this.#names = new MentionNames(manual, others);
    const headed = manual.entries.filter(({ head }) => head);
    const entriesOf = Groups.of<object, Entry>(headed, ({ block }) => block);
    const search = (node: TreeNode, page: Page, outer: readonly Entry[]): void => {
      const own = entriesOf.get(node);
      const within = own ? [...own, ...outer] : outer;
      if (node.type === 'paragraph') this.#searchParagraph(node, page, within);
      else if (node.type === 'signature') this.#searchSignature(node, within);
      else if (node.type === 'code' || node.type === 'example') this.#entriesAround.set(node, within);
      else for (const child of childrenOf(node)) search(child, page, within);
    };
    for (const page of manual.pages) for (const block of page.content) search(block, page, []);
  }

  /** For a `text` or `inlineCode` node of a paragraph or a signature. */
  inProse(node: TreeNode): readonly Mention[] | undefined {
    return this.#inProse.get(node);
  }

  /** For a listing's code, in which prompts and output have been blanked. */
  inListing(node: TreeNode, code: string, isShell: boolean): Mention[] {
    const within = this.#entriesAround.get(node) ?? [];
    const bare = code.replace(COMMENT, (comment) => ' '.repeat(comment.length));
    return (isShell ? this.#inCommands(bare) : this.#identifiers(bare)).filter(({ entry }) => !within.includes(entry));
  }

  #identifiers(code: string): Mention[] {
    return [...code.matchAll(IDENTIFIER)].flatMap(({ 0: name, index }) =>
      mentionAt(index, name, this.#names.distinctive(name)),
    );
  }

  #inCommands(code: string): Mention[] {
    const mentions: Mention[] = [];
    let command: Entry | undefined;
    let expectsCommand = true;
    for (const { 0: word, 1: expanded, 2: assigned, index } of code.matchAll(SHELL_WORD)) {
      const variable = expanded ?? assigned;
      if (variable) {
        const entry = this.#names.ofKind(variable, 'variable', 'envvar');
        mentions.push(...mentionAt(index + word.length - variable.length, variable, entry));
      } else if (LEADS_TO_COMMAND.test(word) && (expectsCommand || !/\w/.test(word))) {
        [command, expectsCommand] = [undefined, true];
      } else if (expectsCommand && !word.startsWith('=') && /[\s;|&(`]/.test(code[index - 1] ?? ' ')) {
        [command, expectsCommand] = [this.#names.command(word), false];
        if (/^\w/.test(word)) mentions.push(...mentionAt(index, word, command));
      } else if (word.length > 1) {
        const argument = command && this.#names.argumentOf(command, word);
        const followsOption = /(?:^|\s)[-+]\w\s/.test(code.slice(Math.max(index - 4, 0), index));
        if (/^[-+]/.test(word) || followsOption) mentions.push(...mentionAt(index, word, argument));
      }
    }
    return mentions;
  }

  #inWords(text: string): Mention[] {
    if (!/[_A-Z]{2}|\w_\w/.test(text)) return [];
    // Licences and warnings are written in capitals.
    const shouts = /\b[A-Z]{2,}\s+[A-Z]{2,}\s+[A-Z]{2,}\b/.test(text);
    return this.#identifiers(text).filter(
      ({ entry: { name, kind } }) =>
        name.includes('_') || (!shouts && /^[A-Z\d]+$/.test(name) && /variable$/.test(kind)),
    );
  }

  #inCode(code: string, following: readonly Inline[], context: MentionContext): Mention[] {
    if (/^[-+]\w$/.test(code)) return mentionAt(0, code, this.#option(code, following, context));
    const called = /^([\w.]+) ?\(\)$/.exec(code)?.[1];
    const entry = called
      ? (this.#names.ofKind(called, 'function') ?? this.#names.distinctive(called))
      : (this.#names.inCode(code, context) ?? this.#optionOfEnclosing(code, context));
    if (entry) return mentionAt(0, code, entry);
    return /[\s$=]/.test(code) ? this.#inCommands(code) : [];
  }

  #optionOfEnclosing(option: string, { within }: MentionContext): Entry | undefined {
    const command = within.findLast((entry) => !entry.parent);
    return command && /^[-+]/.test(option) ? this.#names.argumentOf(command, option) : undefined;
  }

  #option(option: string, [between, owner]: readonly Inline[], context: MentionContext): Entry | undefined {
    if (!between || !owner || !isCode(owner) || !OPTION_OF.test(textOf(between))) {
      return this.#optionOfEnclosing(option, context);
    }
    const command = this.#names.command(lineOf(owner));
    return command && this.#names.argumentOf(command, option);
  }

  /** Links the types. So many signatures name one that they are not listed as referring to it. */
  #searchSignature(signature: Signature, within: readonly Entry[]): void {
    walk(signature, (node) => {
      if (node.type === 'reference' || (node.type === 'styled' && node.style === 'declared')) return 'skip';
      if (node.type !== 'text') return undefined;
      const types = this.#identifiers(node.value).filter(
        ({ entry }) => TYPE_KIND.test(entry.kind) && !within.includes(entry),
      );
      return types.length > 0 && this.#inProse.set(node, types);
    });
  }

  #searchParagraph(paragraph: Paragraph, page: Page, within: readonly Entry[]): void {
    const record = (leaf: TreeNode, found: Mention[]): void => {
      const mentions = found.filter(({ entry }) => !within.includes(entry) && entry.block !== paragraph);
      if (mentions.length > 0) this.#inProse.set(leaf, mentions);
      for (const { entry } of mentions) this.all.push({ entry, page, from: within[0] });
    };
    let words: ReadonlySet<string> | undefined;
    const search = (nodes: readonly Inline[]): void => {
      for (const [index, node] of nodes.entries()) {
        if (node.type === 'text') record(node, this.#inWords(node.value));
        else if (isCode(node)) {
          const [leaf = node, ...rest] = childrenOf(node);
          const isFileName = node.type === 'styled' && node.style === 'file';
          if (isFileName || rest.length > 0 || (leaf.type !== 'text' && leaf.type !== 'inlineCode')) continue;
          const following = nodes.slice(index + 1, index + 3);
          words ??= new Set(textOf(paragraph).toLowerCase().match(/\w+/g));
          const nextWord = /^\s+(?:shell\s+)?(\w+)/.exec(textOf(following.slice(0, 1)))?.[1];
          record(leaf, this.#inCode(leaf.value, following, { within, words, nextWord }));
        } else if ('children' in node && node.type !== 'link' && node.type !== 'reference') search(node.children);
      }
    };
    search(paragraph.children);
  }
}
