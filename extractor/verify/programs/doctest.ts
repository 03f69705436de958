import { readFileSync } from 'node:fs';
import { sourceOf } from '../../checks/programs/index.ts';
import type { DoctestContext, DoctestPiece, ProgramText } from '../../checks/programs/task.ts';
import type { TerminalStep } from '../../checks/programs/terminal-steps.ts';
import type { PythonConfig } from '../../config/programs.ts';
import { packagePath } from '../../files/package-root.ts';
import { isDoctest } from '../../tree/listings/guess.ts';
import { PYTHON_PROMPT } from '../../tree/listings/terminal-block.ts';
import { showControls } from '../compare.ts';
import type { RunContext } from '../context.ts';
import type { Finding } from '../result.ts';
import type { Files } from '../sandbox/index.ts';
import { type Bench, run, withDefaults } from './program.ts';
import { demonstratePython, ENVIRONMENT, excuse, PYTHON_LANGUAGES, statementsOf } from './python.ts';
import type { Demonstration, Runner } from './runner.ts';
import { findPython } from './tools.ts';

type DoctestTask = ProgramText & DoctestContext & { python: PythonConfig };

const DRIVER = '../tmp/run_doctest.py';
const JOB = '../tmp/job.json';

/** What run_doctest.py is given. */
interface DoctestJob {
  prelude: DoctestPiece[];
  earlier: DoctestPiece[];
  own: DoctestPiece;
  options: string[];
  secondsForEarlier: number;
}

/** What it reports: how many statements ran and showed output, and the first that went wrong. Or why none ran. */
interface DoctestReport {
  attempted?: number;
  compared?: number;
  failure?: { line: number; source: string; expected: string; actual: string };
  malformed?: string;
  skipped?: string;
  setupError?: string;
}

function doctestFiles({ text, python, prelude, earlier, own, timeout }: DoctestTask, context: RunContext): Files {
  const job: DoctestJob = {
    prelude: [...(python.setup === undefined ? [] : [{ text: python.setup }]), ...prelude],
    earlier,
    own: { ...own, text },
    options: python.options,
    secondsForEarlier: (timeout ?? context.limits.seconds) / 2,
  };
  return {
    [DRIVER]: readFileSync(packagePath('extractor/verify/programs/run_doctest.py')),
    [JOB]: JSON.stringify(job),
  };
}

function findingOf({ attempted, compared, failure, malformed, skipped, setupError }: DoctestReport): Finding {
  if (malformed) return { status: 'failed', reason: `not a doctest session: ${malformed}` };
  if (setupError) return { status: 'failed', reason: 'the set-up fails', actual: showControls(setupError) };
  if (failure) {
    const [expected, actual] = [failure.expected, failure.actual].map((text) => showControls(failure.source + text));
    return { status: 'failed', reason: 'the output differs', expected, actual, lineOffset: failure.line };
  }
  if (!attempted)
    return { status: 'skipped', reason: skipped ?? 'every statement is marked to be skipped', isByDesign: true };
  return { status: compared ? 'verified' : 'ran' };
}

async function runDoctest(bench: Bench, task: DoctestTask): Promise<Finding> {
  const argv = [task.python.command, ...task.flags, DRIVER, JOB];
  const { stdout, stderr, failure } = await run(withDefaults(bench, ENVIRONMENT), argv, task.input);
  const report = /^trueman-doctest (.*)$/m.exec(stdout)?.[1];
  if (report !== undefined) return excuse(findingOf(JSON.parse(report) as DoctestReport), task.isGuess);
  return { status: 'failed', reason: failure ?? 'ended before its last statement', actual: stdout + stderr };
}

/** Each statement with the lines that continue it. */
function statementsIn(text: string): string[] {
  if (!isDoctest(text)) return [text];
  return text
    .split(/^(?=[ \t]*>>>)/m)
    .map((part) => statementsOf(part).trimEnd())
    .filter(Boolean);
}

/** Python that runs the pieces in silence, as the driver runs those before a block. */
function quietly(pieces: readonly DoctestPiece[]): string {
  const statements = JSON.stringify(pieces.flatMap(({ text }) => statementsIn(text)));
  return `def _prepare():
    import contextlib, io
    for statement in ${statements}:
        with contextlib.suppress(Exception), contextlib.redirect_stdout(io.StringIO()):
            exec(statement, globals())
_prepare()
del _prepare
`;
}

const COMPOUND_STATEMENT = /^(?:(?:if|for|while|with|try|def|class|match|async)\b.*:|@)/s;

function demonstrateDoctest(task: DoctestTask): Demonstration | undefined {
  const { text, python, prelude, earlier } = task;
  if (!isDoctest(text)) return undefined;
  const step = (bursts: string[]): TerminalStep => ({
    bursts,
    pressed: [],
    screen: [],
    prompt: PYTHON_PROMPT,
    line: 0,
  });
  const typed = statementsIn(text).map((statement) => {
    const lines = [...statement.split('\n'), ...(COMPOUND_STATEMENT.test(statement) ? [''] : [])];
    return step(lines.map((line) => `${line}\r`));
  });
  const terminal = { steps: [step([]), ...typed], columns: 80, rows: 24 };
  return demonstratePython({
    ...task,
    text: quietly([{ text: python.setup ?? '' }, ...prelude, ...earlier]),
    terminal,
  });
}

export const doctestRunner: Runner<DoctestTask> = {
  languages: PYTHON_LANGUAGES,
  plan(block) {
    const { text, doctest, drive, config } = block;
    if ((!doctest && !isDoctest(text)) || drive?.terminal !== undefined) return undefined;
    return { ...sourceOf(block), python: config.python, prelude: [], earlier: [], own: {}, ...doctest };
  },
  interpreters: ({ python }) => [python.command],
  tool: ({ python }, context) => findPython(python, context),
  files: doctestFiles,
  run: runDoctest,
  demonstrate: demonstrateDoctest,
};
