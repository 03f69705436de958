import type { DiagnosticCode } from '../../tree/catalogue/index.ts';
import type { Block, DefinitionList, FootnoteDefinition, Metadata } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import type { ReadContext } from '../context.ts';
import { SphinxIds } from '../sphinx/ids.ts';
import type { PythonScope } from '../sphinx/python.ts';
import type { Item } from './flow.ts';
import type { Syntax } from './syntax.ts';

/** `code` has no ligatures. In an `address`, `~` is a character too. */
export type Mode = 'prose' | 'code' | 'address';

/** What the documents of one manual share while they are read. */
export interface TexProject {
  context: ReadContext;
  meta: Metadata;
  /** The values of `\version` and its like. */
  values: Map<string, string>;
  /** The macros and environments that have been reported as unknown. */
  unknown: Set<string>;
  /** The files that are being read, outermost first. */
  openFiles: string[];
  nesting: number;
  includes: number;
  includedCharacters: number;
  /** The `\localmoduletable` of the chapter being read. */
  moduleTable?: DefinitionList;
  /** Reads a file as a page under `parent`, and gives its name, if it is one of the manual's documents. */
  readPage(file: string, parent: string): string | undefined;
  convert(document: TexDocument, nodes: readonly Syntax[], mode: Mode): Item[];
}

/** All that is known while one document is read. */
export class TexDocument {
  readonly ids = new SphinxIds();
  readonly footnotes: FootnoteDefinition[] = [];
  readonly project: TexProject;
  readonly name: string;
  scope: PythonScope = {};
  /** The class whose description is being read. */
  enclosingClass?: string;
  /** The language of the last `productionlist`. */
  grammar = '';
  /** What `\setindexsubitem` adds to a `\ttindex` term. */
  indexSuffix = '';
  /** The description that `\modulesynopsis` fills in the chapter's table of modules. */
  synopsis?: Block[];
  isQuoteOpen = false;

  constructor(project: TexProject, name: string) {
    this.project = project;
    this.name = name;
  }

  convert(nodes: readonly Syntax[], mode: Mode = 'prose'): Item[] {
    return this.project.convert(this, nodes, mode);
  }

  report(code: DiagnosticCode, message: string, where: Position): void {
    this.project.context.diagnostics.report(code, message, where);
  }
}
