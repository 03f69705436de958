import type { LayoutSettings } from '../../tree/layout.ts';
import { LIMITS } from '../../tree/limits.ts';
import type {
  Anchor,
  Block,
  Container,
  DirectoryPart,
  Figure,
  FootnoteDefinition,
  Generated,
  IndexTerm,
  Inline,
  Layout,
  Metadata,
  NodeStart,
  Reference,
} from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import type { Lexer } from './lexer.ts';
import { Numbering } from './numbering.ts';

/** What ends a run of inline content: a blank line, a block command alone, or the line's end. */
export type Extent = 'paragraph' | 'preformatted' | 'line';

/** A block that is being read. */
export interface Scope {
  /** The command that opened it. */
  name: string;
  /** Whether lines are kept, and if so whether they are code. */
  text: 'filled' | 'lines' | 'code';
  /** Commands that end a run of blocks and belong to the scope itself, such as `@item`. */
  separators?: ReadonlySet<string>;
  /** A closing brace ends it, and not `@end`. */
  braced?: boolean;
  /** It is read a line at a time, but braces may reach over a line's end. */
  isMenu?: boolean;
  authors?: Inline[][];
  figure?: Figure;
}

export type BlockCommand = (state: State, name: string, into: Block[]) => void;
export type InlineCommand = (state: State, name: string, into: Inline[]) => void;

export interface Commands {
  /** These end a paragraph. */
  block: Map<string, BlockCommand>;
  /** These start one. */
  inline: Map<string, InlineCommand>;
  /** These do neither: index entries, anchors and settings. */
  aside: Map<string, InlineCommand>;
}

const TIGHT: Layout = { blankBefore: false };
const SPACED: Layout = { blankBefore: true };

/** All that the reader has learnt of the manual so far. */
export class State {
  readonly lexer: Lexer;
  readonly commands: Commands;
  readonly meta: Metadata = { format: 'texinfo' };
  readonly scopes: Scope[] = [];
  scope: Scope = { name: '', text: 'filled' };
  extent: Extent = 'paragraph';
  /** What a brace with no command is: an error, a way to group words, or itself. */
  braces: 'misplaced' | 'group' | 'literal' = 'misplaced';
  /** Whether `@` at the end of a line joins the next one to it. */
  joinsLines = false;
  /** The source line of each line end met in preformatted text. */
  lineEnds: number[] = [];
  blankPending = false;
  indentPending: boolean | undefined;
  settings: LayoutSettings = {};
  /** The latest that a block has stated in its layout. */
  settingsShown: LayoutSettings = this.settings;
  /** The first value of each, which holds for an Info file's header. */
  firstSettings: LayoutSettings = {};
  /** The node that is being read. */
  node: NodeStart | undefined;
  /** From `@settitle`, for a `@top` with no title of its own. */
  title: Inline[] = [];
  readonly directory: DirectoryPart[] = [];
  /** Index name to whether its terms are code. */
  readonly indices = new Map(Object.entries({ cp: false, fn: true, vr: true, ky: true, pg: true, tp: true }));
  readonly mergedIndices = new Map<string, string>();
  indexTerm: IndexTerm | undefined;
  /** Those of the current node. */
  footnotes: FootnoteDefinition[] = [];
  footnoteCount = 0;
  readonly numbering = new Numbering();
  clickGlyph = 'arrow';
  validates: boolean;
  /** All that defines a name or uses one, in order. */
  readonly named: Array<NodeStart | Anchor | Figure | Reference> = [];
  /** Where `@insertcopying` stands. */
  readonly copyingPlaces: Container[] = [];
  #depth = 0;
  #lists = 0;

  constructor(lexer: Lexer, commands: Commands) {
    this.lexer = lexer;
    this.commands = commands;
    const forced = lexer.context.texinfo?.settings ?? {};
    if (Object.keys(forced).length > 0) this.change(forced);
    if (forced.language) this.meta.language = forced.language.replace('_', '-');
    this.validates = !lexer.context.texinfo?.skipsValidation;
  }

  change(settings: LayoutSettings): void {
    this.settings = { ...this.settings, ...settings, ...this.lexer.context.texinfo?.settings };
    this.firstSettings = { ...settings, ...this.firstSettings };
  }

  /** The layout of a block that starts here. */
  takeLayout(more?: Layout): Layout {
    let layout = this.blankPending ? SPACED : TIGHT;
    this.blankPending = false;
    this.indentPending = undefined;
    if (this.settings !== this.settingsShown) {
      this.settingsShown = this.settings;
      layout = { ...layout, settings: this.settings };
    }
    return more ? { ...layout, ...more } : layout;
  }

  /** The fields that each block starts with. */
  start(more?: Layout): { position: Position; layout: Layout } {
    return { position: this.lexer.position(), layout: this.takeLayout(more) };
  }

  /** Gives a pending blank line to the end of `node`, for a block that prints something after its content. */
  keepBlankInside(node: { layout?: Layout }): void {
    if (this.blankPending) node.layout = { ...node.layout, blankAtEnd: true };
    this.blankPending = false;
  }

  /** Each such list goes through the whole manual, so many of them would take quadratic time. */
  generated(what: Generated['what'], start: { position: Position; layout: Layout }, name?: string): Generated {
    if (++this.#lists > LIMITS.generatedLists)
      this.lexer.input.refuse(`more than ${LIMITS.generatedLists} lists are generated`);
    return { type: 'generated', what, name, ...start };
  }

  descend(): void {
    if (++this.#depth > LIMITS.nesting) this.lexer.input.refuse(`markup is nested more than ${LIMITS.nesting} deep`);
  }

  ascend(): void {
    this.#depth--;
  }

  open(scope: Scope): void {
    this.descend();
    this.scopes.push(scope);
    this.scope = scope;
  }

  close(): void {
    this.ascend();
    this.scopes.pop();
    this.scope = this.scopes.at(-1) ?? { name: '', text: 'filled' };
  }
}

/** Table rows that give several commands one handler. */
export function each<Handler>(names: string, handler: Handler): Array<[string, Handler]> {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => [name, handler]);
}
