import { readFileSync } from 'node:fs';
import type { DoctestTask, PythonTask } from '../../checks/programs/task.ts';
import { PYTHON_PROMPT } from '../../checks/programs/terminal-block.ts';
import { expectedScreen } from '../../checks/programs/terminal-steps.ts';
import { packagePath } from '../../package-root.ts';
import { showControls } from '../compare.ts';
import type { RunContext } from '../context.ts';
import type { Finding } from '../result.ts';
import { type Bench, lastLine, playOnTerminal, run, runForOutput, withBench } from './program.ts';
import type { Tool } from './tool.ts';

const SCRIPT = '../tmp/example.py';
const DOCTEST_DRIVER = '../tmp/run_doctest.py';
const PRINT_VERSION = 'import sys; print("%d.%d.%d" % sys.version_info[:3])';

const ENVIRONMENT = {
  // The order of a set is the same in every run.
  PYTHONHASHSEED: '0',
  // The script lies elsewhere, and imports from the working folder as if it lay there.
  PYTHONPATH: '.',
  // From 3.13 on, the default prompt has a line editor of its own, and colours.
  PYTHON_BASIC_REPL: '1',
  PYTHON_COLORS: '0',
};

/** Errors that show a script to be a part of something larger. */
const FRAGMENT_ERROR = /^(?:NameError|EOFError|SyntaxError: '\w+' outside)/;
const MISSING_MODULE = /^ModuleNotFoundError: No module named '([\w.]+)'/;

/** What run_doctest.py reports: how many statements showed output or ran, or the first that went wrong. */
interface DoctestReport {
  attempted: number;
  compared: number;
  malformed?: string;
  failure?: { line: number; source: string; expected: string; actual: string };
}

function asPython<Task extends PythonTask | DoctestTask>(task: Task): Task {
  return { ...task, env: { ...ENVIRONMENT, ...task.env } };
}

async function examine(task: PythonTask | DoctestTask, context: RunContext): Promise<Tool> {
  const { command, requires = '' } = task.python;
  if (!context.findProgram(command)) return { missing: `needs Python: install ${command}` };
  return withBench({ ...task, files: {}, env: {}, timeout: undefined }, context, {}, async (bench) => {
    const { stdout, stderr, failure } = await run(bench, [command, '-c', `${PRINT_VERSION}\n${requires}`]);
    const version = /^\d+\.\d+\.\d+/.exec(stdout)?.[0];
    if (version === undefined) return { missing: `${command} ${failure ?? 'is not Python'}: install python3` };
    return {
      subject: { name: 'Python', version },
      missing: failure && lastLine(stderr).replace(/^AssertionError: /, ''),
    };
  });
}

export function pythonTool(task: PythonTask | DoctestTask, context: RunContext): Promise<Tool> {
  return context.once(`python ${JSON.stringify(task.python)}`, () => examine(task, context));
}

/** Turns a failure into a skip when the block is not at fault. */
function excuse(finding: Finding, isGuess: boolean, mayBeFragment: boolean): Finding {
  if (finding.status !== 'failed') return finding;
  const error = lastLine(finding.actual ?? '');
  const module = MISSING_MODULE.exec(error)?.[1];
  if (module)
    return { status: 'skipped', reason: `needs the Python module ${module}: install the package that has it` };
  if (mayBeFragment && FRAGMENT_ERROR.test(error))
    return { status: 'skipped', reason: `a part of a program: ${error}` };
  return mayBeFragment && isGuess ? { status: 'skipped', reason: `does not run by itself: ${error}` } : finding;
}

function runScript(bench: Bench, task: PythonTask): Promise<Finding> {
  const { terminal } = task;
  const python = [task.python.command, ...task.flags];
  if (!terminal) return runForOutput(bench, [...python, SCRIPT], task);
  const [first, ...rest] = terminal.steps;
  if (first?.prompt !== PYTHON_PROMPT) return playOnTerminal(bench, [...python, SCRIPT], terminal);
  // Python prints no greeting after a script, so anything above the prompt may be the script's traceback.
  const steps = [{ ...first, screen: expectedScreen(first) }, ...rest];
  return playOnTerminal(bench, [...python, '-i', SCRIPT], { ...terminal, steps });
}

export async function runPython(task: PythonTask, context: RunContext): Promise<Finding> {
  const finding = await withBench(asPython(task), context, { [SCRIPT]: task.text }, (bench) => runScript(bench, task));
  return excuse(finding, task.isGuess, task.output === undefined && task.terminal === undefined);
}

function findingOf({ attempted, compared, malformed, failure }: DoctestReport): Finding {
  if (malformed) return { status: 'failed', reason: `not a doctest session: ${malformed}` };
  if (failure) {
    const [expected, actual] = [failure.expected, failure.actual].map((text) => showControls(failure.source + text));
    return { status: 'failed', reason: 'the output differs', expected, actual, lineOffset: failure.line };
  }
  if (attempted === 0) return { status: 'skipped', reason: 'every statement is marked to be skipped' };
  return { status: compared > 0 ? 'verified' : 'ran' };
}

export function runDoctest(task: DoctestTask, context: RunContext): Promise<Finding> {
  const driver = readFileSync(packagePath('extractor/verify/programs/run_doctest.py'));
  const files = { [DOCTEST_DRIVER]: driver, [SCRIPT]: JSON.stringify([...task.earlier, task.text]) };
  return withBench(asPython(task), context, files, async (bench) => {
    const argv = [task.python.command, ...task.flags, DOCTEST_DRIVER, SCRIPT];
    const { stdout, stderr, failure = 'ended before its last statement' } = await run(bench, argv, task.input);
    const report = /^trueman-doctest (.*)$/m.exec(stdout)?.[1];
    if (report === undefined) return { status: 'failed', reason: failure, actual: stdout + stderr };
    return excuse(findingOf(JSON.parse(report) as DoctestReport), task.isGuess, false);
  });
}
