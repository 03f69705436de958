import { everyAddition } from '../checks/additions.ts';
import { filterChecks } from '../checks/select.ts';
import { addShell, type Measurable, readSupport, rowKey, type SupportTable, supportFile } from '../checks/support.ts';
import { writeAtomically } from '../files/write.ts';
import type { Manual } from '../link/manual.ts';
import { loadManuals } from '../pipeline/load.ts';
import { type Diagnostics, TruemanError } from '../tree/diagnostics.ts';
import { shellVersion } from '../verify/index.ts';
import { RUNNERS } from '../verify/programs/index.ts';
import { progressBar } from '../verify/progress.ts';
import { testsShell } from '../verify/published.ts';
import { table as alignedTable } from '../verify/reporters/table.ts';
import { columnOf, measure } from '../verify/support/measure.ts';
import { fitRanges } from '../verify/support/ranges.ts';
import { withRanges } from '../verify/support/rewrite.ts';
import { log, shortPath, withDiagnostics } from './output.ts';

interface SupportFlags {
  shell?: string[];
  sandbox: boolean;
  again?: boolean;
  filter?: string[];
  jobs?: number;
}

/** Each shell's command, by its name in the table. */
async function columnsOf(commands: readonly string[]): Promise<Map<string, string>> {
  const columns = new Map<string, string>();
  for (const command of new Set(commands)) {
    const column = await columnOf(command);
    const other = columns.get(column);
    if (other) throw new TruemanError('usage', `"${other}" and "${command}" are both ${column}; give one of them`);
    columns.set(column, command);
  }
  return columns;
}

function figures(manual: Manual, additions: readonly Measurable[], { shells, rows }: SupportTable): string {
  const own = additions.map((addition) => rows.get(rowKey(addition)));
  const counts = shells.map((shell) => [
    shell,
    ...['y', 'e', 'n', undefined].map((outcome) => String(own.filter((row) => row?.get(shell) === outcome).length)),
  ]);
  return alignedTable([[manual.name, 'work', 'errata', 'fail', 'not measured'], ...counts]).join('\n');
}

async function supportOf(
  manual: Manual,
  columns: ReadonlyMap<string, string>,
  { sandbox, again, filter, jobs }: SupportFlags,
  diagnostics: Diagnostics,
): Promise<void> {
  const collect = (): Measurable[] =>
    everyAddition(manual, { runners: RUNNERS, diagnostics }).filter(({ check }) => testsShell(check.task));
  const errors = (): number => diagnostics.all.filter(({ severity }) => severity === 'error').length;
  const errorsBefore = errors();
  let additions = collect();
  // The row of an addition that could not be read must not be dropped.
  if (errors() > errorsBefore) return;
  if (additions.length === 0) return log(`${manual.name} has no addition that runs in a shell.`);
  const wanted = additions.filter(({ check }) => filter === undefined || filterChecks([check], filter).length > 0);
  if (wanted.length === 0) return log(`No addition of ${manual.name} mentions "${filter?.join('" or "')}".`);

  const table = readSupport(manual);
  for (const [column, command] of columns) {
    const due = wanted.filter((addition) => again || !table.rows.get(rowKey(addition))?.has(column));
    log(`${manual.name} on ${column}: ${due.length} to run`);
    await measure(due, table, column, { shells: [command], sandbox, jobs, diagnostics, onProgress: progressBar() });
    addShell(table, column, manual);
    // A run that is stopped keeps the shells that it has finished.
    writeAtomically([supportFile(manual, table, additions)]);
  }
  if (table.shells.length === 0) throw new TruemanError('usage', `${manual.name} is not measured yet; give --shell`);

  // The files may have been edited during a long run, and ranges are written by line.
  if (columns.size > 0) additions = collect();
  const changes = fitRanges(manual, additions, table, diagnostics);
  writeAtomically([supportFile(manual, table, additions), ...withRanges(changes, diagnostics)]);
  for (const { file, line, since = 'any', until = 'any' } of changes) {
    console.log(`${shortPath(file)}:${line}: since ${since}, until ${until}`);
  }
  console.log(figures(manual, additions, table));
}

export function supportCommand(specs: string[], flags: SupportFlags): Promise<number> {
  return withDiagnostics(async (diagnostics) => {
    const columns = await columnsOf(flags.shell ?? []);
    const manuals = await loadManuals(specs, { diagnostics, log, shellVersion });
    for (const manual of manuals) await supportOf(manual, columns, flags, diagnostics);
    return diagnostics.hasErrors ? 1 : 0;
  });
}
