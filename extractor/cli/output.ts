import { isAbsolute, relative } from 'node:path';
import { type Diagnostic, Diagnostics, formatDiagnostic, TruemanError } from '../tree/diagnostics.ts';
import { escapeLogCommands } from '../tree/log-commands.ts';

export function log(line: string): void {
  process.stderr.write(`${escapeLogCommands(line)}\n`);
}

/** From the working folder, for what lies under it. */
export function shortPath(path: string): string {
  const short = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return short.startsWith('..') ? path : short || '.';
}

export function diagnosticLine(diagnostic: Diagnostic): string {
  return formatDiagnostic({ ...diagnostic, file: diagnostic.file && shortPath(diagnostic.file) });
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) log(diagnostics.map(diagnosticLine).join('\n'));
}

/** Prints what the work reports, even when it is cut short by an error. */
export async function withDiagnostics<Value>(work: (diagnostics: Diagnostics) => Promise<Value>): Promise<Value> {
  const diagnostics = new Diagnostics();
  try {
    return await work(diagnostics);
  } finally {
    printDiagnostics(diagnostics.all);
  }
}

export function failureOf(error: unknown): TruemanError {
  const message = `${error instanceof Error ? error.message : error} (a fault in trueman; TRUEMAN_DEBUG=1 shows where)`;
  return error instanceof TruemanError ? error : new TruemanError('internal-error', message);
}

/** Prints why a command stopped, and returns the exit status. */
export function reportFailure(error: unknown): 1 | 2 {
  const failure = failureOf(error);
  printDiagnostics([failure.diagnostic]);
  if (process.env.TRUEMAN_DEBUG && error instanceof Error) log(error.stack ?? '');
  return failure.exitStatus;
}

/** Makes a signal run the `exit` listeners that remove temporary files and stop child processes. */
export function exitOnSignals(): void {
  for (const [signal, number] of Object.entries({ SIGHUP: 1, SIGINT: 2, SIGTERM: 15 })) {
    process.once(signal, () => process.exit(128 + number));
  }
}
