import { traitsOf } from '../../readers/index.ts';
import type { Diagnostics } from '../../tree/diagnostics.ts';
import type { LayoutSettings } from '../../tree/layout.ts';
import type {
  Block,
  FootnoteDefinition,
  IndexTerm,
  Inline,
  NodeOfType,
  Reference,
  Root,
  Signature,
  TreeNode,
} from '../../tree/nodes.ts';
import { type Charset, charsetOf, withAsciiGlyphs } from './charset.ts';
import { type Encoded, encodeSheet } from './files.ts';
import type { Filler } from './filler.ts';
import { Sheet, type SheetMark } from './sheet.ts';
import { INFO_STYLES, type InfoStyle, type MakeinfoRelease } from './style.ts';
import { type Survey, survey } from './survey.ts';

export const INDENT = 5;
const DEFAULT_FILL_COLUMN = 72;

/** The block that text is being set in. */
interface Enclosure {
  /** Steps of indentation. */
  level: number;
  width: number;
  text: 'filled' | 'lines' | 'code' | 'flushLeft' | 'flushRight';
  /** Only paragraphs outside any block have their first line indented. */
  isOutermost: boolean;
  paragraphs: number;
  isInCell: boolean;
}

export interface Font {
  inCapitals?: boolean;
  /** Inside code, where more code needs no quotes. */
  inCode?: boolean;
  /** A prose font inside code, which joins dashes and quotes again. */
  hasLigatures?: boolean;
  /** A node's name, which shows no quotes. */
  isBare?: boolean;
}

/** What inline content is written with. */
export interface Pen {
  writer: Writer;
  filler: Filler;
  font: Font;
}

/** Handlers call each other through the writer, so that their files need not import each other. */
export interface InfoHandlers {
  blocks: { [Type in Block['type']]: (writer: Writer, block: NodeOfType<Type>) => void };
  inlines(pen: Pen, nodes: readonly Inline[]): void;
}

/** The names given to the targets of a manual whose format has no nodes. */
export interface Naming {
  anchors: ReadonlyMap<TreeNode, string>;
  targets: ReadonlyMap<Reference, string>;
}

export interface WriterOptions {
  diagnostics: Diagnostics;
  fillColumn?: number;
  /** The release of makeinfo to match, for a Texinfo manual. */
  like?: MakeinfoRelease;
  /** Where to depart from that release. */
  style?: Partial<InfoStyle>;
  /** Accents, quotes and symbols that commands make are spelt in ASCII, whatever the encoding. */
  hasAsciiGlyphs?: boolean;
  /** Where Top's Up leads, unless its line says. */
  topUp?: string;
  /** The name that each node of an Info file states. */
  fileName?: string;
}

/** All that is known while a manual is being written. */
export class Writer {
  readonly handlers: InfoHandlers;
  readonly tree: Root;
  readonly isInfo: boolean;
  readonly isTexinfo: boolean;
  readonly diagnostics: Diagnostics;
  readonly fillColumn: number;
  readonly fileName: string | undefined;
  readonly style: InfoStyle;
  readonly charset: Charset;
  readonly topUp: string;
  readonly naming: Naming | undefined;
  sheet: Sheet;
  /** The finished sheets of an Info file: what comes before the first node, then one for each node. */
  readonly sheets: Encoded[] = [];
  fitsCharset = true;
  frame: Enclosure;
  settings: LayoutSettings = {};
  /** As the node's header line spells it. */
  nodeName: string | undefined;
  /** Set for text that is shown a second time, whose anchors, index terms and footnotes count only once. */
  isRepeat = false;
  readonly survey: Survey;
  /** The footnotes of this node, with their numbers. */
  readonly pendingFootnotes = new Map<FootnoteDefinition, number>();
  footnoteNumber = 0;
  /** Whether this node has had a menu yet. */
  hasMenu = false;
  readonly termMarks = new Map<IndexTerm | Signature, { mark: SheetMark; nodeName: string | undefined }>();

  constructor(handlers: InfoHandlers, tree: Root, isInfo: boolean, options: WriterOptions, naming?: Naming) {
    const { diagnostics, fillColumn, fileName } = options;
    this.handlers = handlers;
    this.tree = tree;
    this.isInfo = isInfo;
    this.isTexinfo = traitsOf(tree).followsMakeinfo === true;
    this.diagnostics = diagnostics;
    this.fileName = fileName;
    this.fillColumn = fillColumn ?? DEFAULT_FILL_COLUMN;
    this.style = { ...INFO_STYLES[(this.isTexinfo && options.like) || '6.8'], ...options.style };
    const charset = charsetOf(tree.meta, this.style);
    this.charset = options.hasAsciiGlyphs ? withAsciiGlyphs(charset) : charset;
    this.topUp = options.topUp ?? '(dir)';
    this.sheet = new Sheet(this.style);
    this.naming = naming;
    this.survey = survey(tree);
    this.frame = this.outermostFrame();
  }

  get hasSeparateFootnotes(): boolean {
    return this.tree.layout?.settings?.separateFootnotes === true;
  }

  finishSheet(): void {
    this.fitsCharset &&= this.charset.name === 'utf-8' || this.charset.holds(this.sheet.text);
    this.sheets.push(encodeSheet(this.sheet, this.charset));
    this.sheet = new Sheet(this.style);
  }

  outermostFrame(): Enclosure {
    return { level: 0, width: this.fillColumn, text: 'filled', isOutermost: true, paragraphs: 0, isInCell: false };
  }

  within(changes: Partial<Enclosure>, write: () => void): void {
    const outer = this.frame;
    const { level = outer.level, width = outer.width, text = outer.text, isInCell = outer.isInCell } = changes;
    this.frame = { level, width, text, isOutermost: changes.isOutermost === true, paragraphs: 0, isInCell };
    write();
    this.frame = outer;
  }

  indented(write: () => void): void {
    this.within({ level: this.frame.level + 1 }, write);
  }

  /** Writes on a sheet of its own, for the caller to measure or place. */
  apart(write: () => void): Sheet {
    const outer = this.sheet;
    const sheet = new Sheet(this.style);
    this.sheet = sheet;
    write();
    this.sheet = outer;
    return sheet;
  }

  repeating<Result>(write: () => Result): Result {
    const outer = this.isRepeat;
    this.isRepeat = true;
    const result = write();
    this.isRepeat = outer;
    return result;
  }

  markAnchor(name: string | undefined): void {
    if (name !== undefined && !this.isRepeat) this.sheet.mark({ kind: 'Ref', name });
  }

  markTerm(term: IndexTerm | Signature): void {
    if (this.isRepeat) return;
    const mark = this.sheet.mark();
    if (term.layout?.endsSection) mark.line--;
    this.termMarks.set(term, { mark, nodeName: this.nodeName });
  }
}
