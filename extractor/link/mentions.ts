import { Groups } from '../tree/groups.ts';
import type { Inline, Paragraph, Signature, TreeNode } from '../tree/nodes.ts';
import { isCode, lineOf, textOf } from '../tree/text.ts';
import { childrenOf, walk } from '../tree/walk.ts';
import type { Entry, Manual, Page } from './manual.ts';
import { foreignCommandsOn, surroundingsOf } from './mention-context.ts';
import { isProgramsVariable, type MentionContext, MentionNames } from './mention-names.ts';
import { ShellMeanings } from './shell/meanings.ts';
import { piecesOf } from './shell/pieces.ts';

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
/** The pieces of shell code that are names. Signs are too small to click, and too many. */
const NAMING_PIECE = /^(?:command \w|option |argument |variable )/;
/** Code such as `exit status` or `set keymap`, which nothing shows to be a shell command. */
const PLAIN_WORDS = /^[a-z][a-z-]*(?:\s+[A-Za-z][\w-]*)*\s*$/;
const COMMENT = /(?<!\S)#(?!include).*|\/\*[^*]{0,2000}\*\//g;
/** After `--prefix=PATH`, "PATH" is that option's value and not the variable. */
const PLACEHOLDER = /(?<=--[\w-]{1,40}=)[A-Z][A-Z_]+\b/g;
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
  readonly #shell: ShellMeanings;
  readonly #inProse = new Map<TreeNode, Mention[]>();
  readonly #listings = new Map<TreeNode, { page: Page; within: readonly Entry[] }>();
  readonly #foreignCommands: Map<Page, Set<string>>;

  constructor(manual: Manual, others: readonly Manual[] = []) {
    this.#names = new MentionNames(manual, others);
    const headed = manual.entries.filter(({ head }) => head);
    this.#shell = new ShellMeanings(manual);
    this.#foreignCommands = new Map(manual.pages.map((page) => [page, foreignCommandsOn(page)]));
    const entriesOf = Groups.of<object, Entry>(headed, ({ block }) => block);
    const search = (node: TreeNode, page: Page, outer: readonly Entry[]): void => {
      const own = entriesOf.get(node);
      const within = own ? [...own, ...outer] : outer;
      if (node.type === 'paragraph') this.#searchParagraph(node, page, within);
      else if (node.type === 'signature') this.#searchSignature(node, within);
      else if (node.type === 'code' || node.type === 'example') this.#listings.set(node, { page, within });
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
    const { page, within = [] } = this.#listings.get(node) ?? {};
    const found = isShell ? this.#inCommands(code, page) : this.#inProgram(code);
    return found.filter(({ entry }) => !within.includes(entry));
  }

  #inProgram(code: string): Mention[] {
    const bare = code.replace(COMMENT, (comment) => ' '.repeat(comment.length));
    return this.#identifiers(bare).filter(({ entry }) => !isProgramsVariable(entry));
  }

  #identifiers(code: string): Mention[] {
    return [...code.matchAll(IDENTIFIER)].flatMap(({ 0: name, index }) =>
      mentionAt(index, name, this.#names.distinctive(name)),
    );
  }

  #inCommands(code: string, page?: Page): Mention[] {
    // A blanked prompt would keep a here-document's last line from ending it.
    const flush = code.replace(/(?<!\\\n)^ +/gm, (blanks) => '\n'.repeat(blanks.length));
    return piecesOf(flush, this.#shell).flatMap(({ start, end, key, shown }) => {
      const entry = this.#shell.byKey.get(key)?.entry;
      // The letters of `-euo` are too small to click.
      const isWord = !shown || (shown === code.slice(start, end) && !/\w/.test(code.charAt(end)));
      return entry && isWord && NAMING_PIECE.test(key) && !this.#isForeign(entry, page) ? [{ start, end, entry }] : [];
    });
  }

  #isForeign({ name }: Entry, page?: Page): boolean {
    return Boolean(page && this.#foreignCommands.get(page)?.has(name));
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

  #inCode(code: string, context: MentionContext): Mention[] {
    if (/^[-+]\w$/.test(code)) return mentionAt(0, code, this.#option(code, context));
    const called = /^([\w.]+) ?\(\)$/.exec(code)?.[1];
    const entry = called
      ? (this.#names.ofKind(called, 'function') ?? this.#names.distinctive(called))
      : (this.#names.inCode(code, context) ?? this.#optionOfEnclosing(code, context));
    if (entry) return mentionAt(0, code, entry);
    return /[\s$=]/.test(code) && !PLAIN_WORDS.test(code) ? this.#inCommands(code) : [];
  }

  #optionOfEnclosing(option: string, { within }: MentionContext): Entry | undefined {
    const command = within.findLast((entry) => !entry.parent);
    return command && /^[-+]./.test(option) ? this.#names.argumentOf(command, option) : undefined;
  }

  #option(option: string, context: MentionContext): Entry | undefined {
    const [between, owner] = context.following;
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
    let placeholders: readonly string[] | undefined;
    const isPlaceholder = (name: string): boolean => {
      placeholders ??= textOf(paragraph).match(PLACEHOLDER) ?? [];
      return placeholders.includes(name);
    };
    const isMeant = ({ entry }: Mention): boolean =>
      !within.includes(entry) &&
      entry.block !== paragraph &&
      !isPlaceholder(entry.name) &&
      !this.#isForeign(entry, page);
    const record = (leaf: TreeNode, found: Mention[]): void => {
      if (found.length === 0) return;
      const mentions = found.filter(isMeant);
      if (mentions.length > 0) this.#inProse.set(leaf, mentions);
      for (const { entry } of mentions) this.all.push({ entry, page, from: within[0] });
    };
    const search = (nodes: readonly Inline[]): void => {
      for (const [index, node] of nodes.entries()) {
        if (node.type === 'text') record(node, this.#inWords(node.value));
        else if (isCode(node)) {
          const [leaf = node, ...rest] = childrenOf(node);
          const isFileName = node.type === 'styled' && node.style === 'file';
          if (isFileName || rest.length > 0 || (leaf.type !== 'text' && leaf.type !== 'inlineCode')) continue;
          record(leaf, this.#inCode(leaf.value, { within, ...surroundingsOf(nodes, index) }));
        } else if ('children' in node && node.type !== 'link' && node.type !== 'reference') search(node.children);
      }
    };
    search(paragraph.children);
  }
}
