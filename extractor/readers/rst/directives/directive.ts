import { LIMITS } from '../../../tree/limits.ts';
import type { Block } from '../../../tree/nodes.ts';
import type { Position } from '../../../tree/position.ts';
import type { Line, Region } from '../lines.ts';
import type { DocumentState, Holder } from '../state.ts';
import type { Substitution } from '../substitutions.ts';
import type { OptionForms } from './options.ts';

/** A directive as it stands in the source. */
export interface DirectiveSource {
  name: string;
  line: Line;
  /** The cursor's index at `line`. */
  start: number;
  /** All that follows `::`. */
  block: Region;
}

export interface Call {
  document: DocumentState;
  holder: Holder;
  out: Block[];
  /** In lower case. */
  name: string;
  line: Line;
  position: Position;
  /** With a line end between its lines. Empty when there is none. */
  argument: string;
  argumentLines: Line[];
  options: ReadonlyMap<string, string>;
  content: Region;
  /** Sphinx's directives that a project renames may show a word before each signature. */
  prefix?: string;
}

type Need = 'required' | 'optional';

/** `name` and `class`, where they are among the options, are applied to the first block that `run` adds. */
export interface Directive {
  argument?: Need;
  options?: OptionForms;
  content?: Need;
  run?: (call: Call) => void;
  /** What the directive gives in the definition of the substitution `name`. */
  substitute?: (call: Call, name: string) => Substitution;
}

export type Directives = Readonly<Record<string, Directive>>;

/** Stops a directive, which is then reported and shown as typed. */
export class DirectiveFault extends Error {}

/** Stops a directive that passes a limit, which is an error. */
export class LimitFault extends DirectiveFault {}

/** A name that what follows will repeat. */
export function boundedName(name: string): string {
  if (name.length <= LIMITS.nameCharacters) return name;
  throw new LimitFault(`a name has more than ${LIMITS.nameCharacters} characters`);
}

export function addBlock({ out, position }: Call, block: Block): void {
  block.position ??= position;
  out.push(block);
}

export function hasContent({ content }: Call): boolean {
  return content.lines.length > 0;
}
