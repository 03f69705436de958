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

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  const lines = diagnostics.map((each) => formatDiagnostic({ ...each, file: each.file && shortPath(each.file) }));
  if (lines.length > 0) log(lines.join('\n'));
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

/** Prints why a command stopped, and returns the exit status. */
export function reportFailure(error: unknown): 1 | 2 {
  const message = `${error instanceof Error ? error.message : error} (a fault in trueman; TRUEMAN_DEBUG=1 shows where)`;
  const failure = error instanceof TruemanError ? error : new TruemanError('internal-error', message);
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
