import type { DiagnosticCode } from '../../tree/catalogue/index.ts';
import type { Block, Code, Heading, Inline, Metadata, Text } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import { SphinxIds } from '../sphinx/ids.ts';
import { RstFootnotes } from './footnotes.ts';
import { type Cursor, type Line, positionOf, type Region, regionText, withoutBlankEnds } from './lines.ts';
import type { Project } from './project.ts';
import { Substitutions } from './substitutions.ts';
import { RstTargets } from './targets.ts';

/** What holds the blocks being read, which decides whether sections, topics and sidebars may start. */
export type Holder = 'section' | 'sidebar' | 'description' | 'body';

/** One run of sibling blocks being read. */
export interface Frame {
  document: DocumentState;
  cursor: Cursor;
  holder: Holder;
  out: Block[];
}

/** What the descriptions around a place, and the directives before it, say about the names there. */
export interface RstScope {
  domain: string;
  module?: string;
  pythonClass?: string;
  cParent?: string;
  program?: string;
}

export interface Toctree {
  documents: Array<{ name: string; position: Position }>;
  numberedLevels: number;
  /** The section that it stands in. */
  section?: Heading;
}

export interface RoleCall {
  document: DocumentState;
  /** The text between the backquotes, with its escapes marked. */
  marked: string;
  /** The same with its escapes applied. */
  content: string;
  position: Position;
}

export type Role = (call: RoleCall) => Inline | Inline[];

export interface Problem {
  code: DiagnosticCode;
  message: string;
  where: Line | Position;
}

/** The entry points of reST's grammar, or of Markdown's where directives stand in MyST. */
export interface Grammar {
  /** How many cells each cell of a CSV table counts as against the limit, if more than one. */
  cellCost?: number;
  lines(source: string, file: string, firstNumber?: number, tabWidth?: number): Line[];
  blocks(document: DocumentState, region: Region, holder: Holder, out: Block[]): void;
  inline(document: DocumentState, source: string, line: Line): Inline[];
}

/** All that is known while one document is read. */
export class DocumentState {
  readonly ids = new SphinxIds();
  readonly targets: RstTargets = new RstTargets(this);
  readonly footnotes = new RstFootnotes(this);
  readonly substitutions = new Substitutions(this);
  readonly meta: Metadata = { format: 'rst' };
  /** The document's own roles, by lower-case name. */
  readonly roles = new Map<string, { base: Role; apply: Role }>();
  /** Title adornments, from the outermost level in. */
  readonly sectionStyles: string[] = [];
  readonly headings: Heading[] = [];
  readonly toctrees: Toctree[] = [];
  readonly header: Block[] = [];
  readonly footer: Block[] = [];
  /** The parts of files that are being included, outermost first. */
  readonly openIncludes: string[] = [];
  /** What `c:namespace-pop` goes back to. */
  readonly outerNamespaces: Array<string | undefined> = [];
  /** Text with `--` or `---`. Dashes are set last, since names and ids are made from the hyphens. */
  readonly dashedText: Text[] = [];
  /** Work that needs the whole document: before its links and substitutions are resolved, and after. */
  readonly finishers: Array<() => void> = [];
  readonly lastFinishers: Array<(blocks: Block[]) => void> = [];
  readonly project: Project;
  readonly name: string;
  grammar: Grammar;
  scope: RstScope = { domain: 'py', module: undefined, pythonClass: undefined, cParent: undefined, program: undefined };
  sectionDepth = 0;
  nesting = 0;
  defaultRole?: string;
  highlight?: string;
  /** From `highlight`: a listing with more lines than this is numbered. */
  numberedPast?: number;
  /** From a `class` directive, for the next block. */
  pendingClasses?: string[];
  /** From `sectnum`. */
  numberSections?: () => void;
  /** While this is set, problems are gathered in it and not reported. */
  trial?: Problem[];

  constructor(project: Project, name: string, grammar: Grammar) {
    this.project = project;
    this.name = name;
    this.grammar = grammar;
    this.defaultRole = project.context.rst?.defaultRole;
    this.highlight = project.context.rst?.highlight;
  }

  blocks(region: Region, holder: Holder = 'body', out: Block[] = []): Block[] {
    this.grammar.blocks(this, region, holder, out);
    return out;
  }

  inline(source: string, line: Line): Inline[] {
    return this.grammar.inline(this, source, line);
  }

  inGrammar(grammar: Grammar, read: () => unknown): void {
    const outer = this.grammar;
    this.grammar = grammar;
    try {
      read();
    } finally {
      this.grammar = outer;
    }
  }

  report(code: DiagnosticCode, message: string, where: Line | Position): void {
    if (this.trial) this.trial.push({ code, message, where });
    else this.project.context.diagnostics.report(code, message, 'start' in where ? where : positionOf(where));
  }
}

const UNSEEN: ReadonlySet<Block['type']> = new Set(['anchor', 'comment', 'indexTerm']);

export function isSeen(block: Block): boolean {
  return !UNSEEN.has(block.type);
}

export function codeBlock({ lines, margin }: Region, lang?: string): Code {
  const kept = withoutBlankEnds(lines);
  return {
    type: 'code',
    lang,
    value: regionText({ lines: kept, margin }),
    sourceLines: kept.map((line) => line.number),
    position: kept[0] && positionOf(kept[0], kept.at(-1)),
  };
}

/** Reports the lines taken since `start`, and shows them as typed. */
export function keepAsTyped(frame: Frame, start: number, code: DiagnosticCode, message: string, at?: Line): void {
  const region = frame.cursor.since(start);
  frame.document.report(code, message, at ?? (region.lines[0] as Line));
  frame.out.push(codeBlock(region));
}

export function expectBlankAfter({ cursor, document }: Frame, what: string): void {
  const next = cursor.peek();
  if (next?.text && cursor.lines[cursor.index - 1]?.text) {
    document.report('rst-indentation', `a blank line must follow the ${what}`, next);
  }
}
