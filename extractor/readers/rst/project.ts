import type { DirectiveConfig, RoleConfig } from '../../config/rst.ts';
import type { DiagnosticCode } from '../../tree/catalogue/index.ts';
import { reportingAt, TruemanError } from '../../tree/diagnostics.ts';
import { LIMITS } from '../../tree/limits.ts';
import type { Position } from '../../tree/position.ts';
import type { ReadContext } from '../context.ts';

function byLowerCaseName<Value>(table: Record<string, Value> = {}): Map<string, Value> {
  return new Map(Object.entries(table).map(([name, value]) => [name.toLowerCase(), value]));
}

/** What the documents of one manual share while they are read. */
export class Project {
  readonly context: ReadContext;
  /** Absent when the manual is one file. */
  readonly documentNames?: ReadonlySet<string>;
  /** Sphinx differs from docutils in `class`, in dashes and in the language of literal blocks. */
  readonly usesSphinx: boolean;
  readonly roles: ReadonlyMap<string, RoleConfig>;
  readonly directives: ReadonlyMap<string, DirectiveConfig>;
  readonly #reported = new Set<string>();
  #includes = 0;
  #expansion = 0;
  #cells = 0;

  constructor(context: ReadContext, usesSphinx: boolean, documentNames?: ReadonlySet<string>) {
    this.context = context;
    this.usesSphinx = usesSphinx;
    this.documentNames = documentNames;
    this.roles = byLowerCaseName(context.rst?.roles);
    this.directives = byLowerCaseName(context.rst?.directives);
  }

  /** For what would be the same at each of many places. */
  reportOnce(code: DiagnosticCode, message: string, where: Position): void {
    if (this.#reported.has(message)) return;
    this.#reported.add(message);
    this.context.diagnostics.report(code, message, where);
  }

  /** Whether substitutions and includes may still add this much text. */
  mayExpand(characters: number, where: Position): boolean {
    this.#expansion += characters;
    if (this.#expansion <= LIMITS.expansionCharacters) return true;
    const message = `substitutions and includes add more than ${LIMITS.expansionCharacters} characters`;
    this.reportOnce('limit-exceeded', message, where);
    return false;
  }

  hasRoomForCells(count: number): boolean {
    return this.#cells + count <= LIMITS.tableCells;
  }

  /** Is asked before the cells are made. */
  mayAddCells(count: number): boolean {
    if (!this.hasRoomForCells(count)) return false;
    this.#cells += count;
    return true;
  }

  /** As in Sphinx, a name that starts with `/` is under the manual's folder. Throws for a file outside it. */
  #locate(name: string, from: string): string | undefined {
    const { files, file: folder } = this.context;
    const isRooted = name.startsWith('/') && this.documentNames !== undefined;
    const find = (wanted: string): string | undefined =>
      isRooted ? files.find(`.${wanted}`, `${folder}/index`) : files.find(wanted, from);
    // Sphinx publishes its sources with `.txt` added.
    return find(name) ?? (from.endsWith('.txt') ? find(`${name}.txt`) : undefined);
  }

  findFile(name: string, where: Position): string | undefined {
    return reportingAt(where, this.context.diagnostics, () => this.#locate(name, where.file));
  }

  /** Reports why, when it gives nothing. */
  readFile(name: string, where: Position, encoding?: string): { path: string; text: string } | undefined {
    if (++this.#includes > LIMITS.includes) {
      this.reportOnce('limit-exceeded', `the manual has more than ${LIMITS.includes} includes`, where);
      return undefined;
    }
    if (!this.mayExpand(0, where)) return undefined;
    return reportingAt(where, this.context.diagnostics, () => {
      const path = this.#locate(name, where.file);
      if (path === undefined) throw new TruemanError('rst-include', `cannot find ${name}`);
      const text = this.context.files.readText(path, encoding);
      return this.mayExpand(text.length, where) ? { path, text } : undefined;
    });
  }
}
