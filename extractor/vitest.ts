import { describe, type TestContext, test } from 'vitest';
import type { RunnableCheck } from './checks/check.ts';
import { collectChecks } from './pipeline/checks.ts';
import { loadManuals } from './pipeline/load.ts';
import type { ResolveOptions } from './sources/resolve.ts';
import { Diagnostics, formatDiagnostic } from './tree/diagnostics.ts';
import { Groups } from './tree/groups.ts';
import { escapeLogCommands } from './tree/log-commands.ts';
import { shellVersion, summaryLine, type VerifySettings, verify } from './verify/index.ts';
import { progressLines } from './verify/progress.ts';
import { describeFailure } from './verify/reporters/difference.ts';
import type { Result } from './verify/result.ts';
import { uncheckedError } from './verify/unvouched.ts';

export interface TestManualsOptions
  extends Pick<VerifySettings, 'shells' | 'sandbox' | 'jobs' | 'cwd'>,
    Pick<ResolveOptions, 'env'> {}

/** Each check has limits of its own, and the first test waits for all of them. */
const NO_TIMEOUT = 0;

function log(line: string): void {
  process.stderr.write(`${escapeLogCommands(line)}\n`);
}

function failWith(message: string): never {
  const error = new Error(escapeLogCommands(message));
  // The place that matters is in the manual, and the message has it.
  error.stack = '';
  throw error;
}

function conclude(result: Result, { skip }: TestContext): void {
  if (result.status === 'failed') failWith(describeFailure(result));
  if (result.status === 'skipped') skip(result.reason && escapeLogCommands(result.reason));
}

/** The checks run side by side when the first is asked for, but for those that `vitest -t` leaves out. */
function defineTests(heading: string, checks: RunnableCheck[], options: VerifySettings): void {
  let running: Promise<Map<string, Result>> | undefined;
  const run = async ({ task }: TestContext): Promise<Map<string, Result>> => {
    const wanted = checks.filter((_, index) => task.suite?.tasks[index]?.mode !== 'skip');
    const diagnostics = new Diagnostics();
    const onProgress = progressLines((line) => log(`${heading}: ${line}`));
    const report = await verify(wanted, { ...options, diagnostics, omissions: false, onProgress });
    const { results } = report;
    const warnings = diagnostics.all.map(formatDiagnostic);
    const unchecked = uncheckedError(results);
    if (unchecked) failWith([...warnings, unchecked.message].join('\n'));
    for (const line of [...warnings, `${heading}: ${summaryLine(report)}`]) log(line);
    return new Map(results.map((result) => [result.id, result]));
  };
  for (const { id, manual, title } of checks) {
    test(escapeLogCommands(`${id.slice(manual.length + 1)}: ${title}`), { timeout: NO_TIMEOUT }, async (context) => {
      running ??= run(context);
      conclude((await running).get(id) ?? failWith(`${id} was not run`), context);
    });
  }
}

function defineReadingTest({ all }: Diagnostics): void {
  test('the manuals and their checks have no errors', () => {
    const errors = all.filter(({ severity }) => severity === 'error');
    if (errors.length > 0) failWith(errors.map(formatDiagnostic).join('\n'));
  });
  for (const { message } of all.filter(({ code }) => code === 'source-left-out')) test.skip(escapeLogCommands(message));
}

/**
 * Defines a test for each check of the manuals. Await it at the top level of a test file. A source is anything that
 * the command line takes as a SOURCE, and with none they are the project's manuals.
 */
export async function testManuals(
  sources: string | readonly string[] = [],
  { env, shells, ...options }: TestManualsOptions = {},
): Promise<void> {
  const { cwd } = options;
  const diagnostics = new Diagnostics();
  const version = (): Promise<string | undefined> => shellVersion(shells?.[0], cwd);
  const manuals = await loadManuals([sources].flat(), { cwd, env, diagnostics, shellVersion: version });
  const checks = collectChecks(manuals, { diagnostics });
  defineReadingTest(diagnostics);
  for (const shell of shells?.length ? shells : [undefined]) {
    for (const [{ name, edition }, own] of Groups.of(checks, ({ owner }) => owner)) {
      const heading = [name, edition, shell && `on ${shell}`].filter(Boolean).join(' ');
      describe(escapeLogCommands(heading), () =>
        defineTests(heading, own, { ...options, shells: shell === undefined ? undefined : [shell] }),
      );
    }
  }
}
