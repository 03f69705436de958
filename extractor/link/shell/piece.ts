/** A stretch of shell code that a manual may describe. */
export interface Piece {
  start: number;
  end: number;
  /** Its role and its spelling: `command read`, `option read -r`, `redirection >>`. docs/links.md lists the roles. */
  key: string;
  /** How to show it, where that is not the stretch itself: `-u` for the last letter of `-eu`. */
  shown?: string;
}

/** How a command reads its arguments. */
export interface Usage {
  /** The options that take a value. */
  values?: string[];
  /** The command whose options it shares. */
  like?: string;
  /** Whether `+x` undoes `-x`. */
  plus?: boolean;
  operands?: 'command' | 'condition';
}

/** What a manual knows of the shell's language. */
export interface Vocabulary {
  has(key: string): boolean;
  usageOf(command: string): Usage | undefined;
}
