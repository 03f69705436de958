import type { DiagnosticCode } from '../../tree/catalogue/index.ts';
import type { Inline } from '../../tree/nodes.ts';
import type { Position } from '../../tree/position.ts';
import type { SphinxIds } from '../sphinx/ids.ts';
import type { Line } from './lines.ts';
import type { Project } from './project.ts';

/** What the tables of targets, footnotes and substitutions need of the document that owns them. */
export interface Owner {
  readonly name: string;
  readonly project: Project;
  readonly ids: SphinxIds;
  inline(source: string, line: Line): Inline[];
  report(code: DiagnosticCode, message: string, where: Position): void;
}
