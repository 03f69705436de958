import { CATALOGUE, type DiagnosticCode } from './catalogue/index.ts';
import type { Severity } from './catalogue/kind.ts';
import { escapeLogCommands } from './log-commands.ts';
import { type Place, type Position, placeOf } from './position.ts';

export interface Diagnostic extends Partial<Place> {
  code: DiagnosticCode;
  severity: Severity;
  message: string;
}

function createDiagnostic(code: DiagnosticCode, message: string, where?: Place | Position): Diagnostic {
  const place = where && placeOf(where);
  return {
    code,
    severity: CATALOGUE[code].severity,
    message,
    file: place?.file,
    line: place?.line,
    column: place?.column,
  };
}

/** Collects the problems of a run, so that all of them are reported at once. */
export class Diagnostics {
  readonly all: Diagnostic[] = [];
  readonly #seen = new Set<string>();

  report(code: DiagnosticCode, message: string, where?: Place | Position): void {
    this.add(createDiagnostic(code, message, where));
  }

  /** A manual is read once for each output format, so the same problem may arrive twice. */
  add(diagnostic: Diagnostic): void {
    // Once a limit is passed, all that follows in the file passes it too.
    const isLimit = diagnostic.code === 'limit-exceeded';
    const key = formatDiagnostic(isLimit ? { ...diagnostic, line: undefined, column: undefined } : diagnostic);
    if (this.#seen.has(key)) return;
    this.#seen.add(key);
    this.all.push(diagnostic);
  }

  get hasErrors(): boolean {
    return this.all.some((diagnostic) => diagnostic.severity === 'error');
  }
}

/** A problem that stops the work. The command line prints it as a diagnostic, with no stack trace. */
export class TruemanError extends Error {
  readonly diagnostic: Diagnostic;
  /** 1 when the input has errors, 2 for wrong usage or when trueman cannot do its job. */
  readonly exitStatus: 1 | 2;

  constructor(code: DiagnosticCode, message: string, where?: Place | Position, exitStatus: 1 | 2 = 2) {
    super(message);
    this.name = 'TruemanError';
    this.diagnostic = createDiagnostic(code, message, where);
    this.exitStatus = exitStatus;
  }
}

/** Gives what `work` gives. A `TruemanError` that it throws is reported at `where` instead. */
export function reportingAt<Value>(
  where: Place | Position | undefined,
  diagnostics: Diagnostics,
  work: () => Value,
): Value | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TruemanError)) throw error;
    diagnostics.report(error.diagnostic.code, error.message, where);
    return undefined;
  }
}

export function formatDiagnostic({ file, line, column, severity, message, code }: Diagnostic): string {
  const place = file === undefined ? 'trueman' : `${file}:${line ?? 1}:${column ?? 1}`;
  return escapeLogCommands(`${place}: ${severity}: ${message} [${code}]`);
}
