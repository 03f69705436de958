import { readFileSync } from 'node:fs';
import { type DoctestTask, hasExpectation, type PythonTask } from '../../checks/programs/task.ts';
import { PYTHON_PROMPT } from '../../checks/programs/terminal-block.ts';
import { expectedScreen } from '../../checks/programs/terminal-steps.ts';
import { packagePath } from '../../package-root.ts';
import { showControls } from '../compare.ts';
import type { Finding } from '../result.ts';
import type { Files } from '../sandbox/index.ts';
import { type Bench, lastLine, playOnTerminal, run, runForOutput, withDefaults } from './program.ts';

const SCRIPT = '../tmp/example.py';
const DOCTEST_DRIVER = '../tmp/run_doctest.py';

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

export function pythonFiles(task: PythonTask | DoctestTask): Files {
  if (task.runner === 'python') return { [SCRIPT]: task.text };
  const driver = readFileSync(packagePath('extractor/verify/programs/run_doctest.py'));
  return { [DOCTEST_DRIVER]: driver, [SCRIPT]: JSON.stringify([...task.earlier, task.text]) };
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

export async function runPython(bench: Bench, task: PythonTask): Promise<Finding> {
  return excuse(await runScript(withDefaults(bench, ENVIRONMENT), task), task.isGuess, !hasExpectation(task));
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

export async function runDoctest(bench: Bench, task: DoctestTask): Promise<Finding> {
  const argv = [task.python.command, ...task.flags, DOCTEST_DRIVER, SCRIPT];
  const { stdout, stderr, failure } = await run(withDefaults(bench, ENVIRONMENT), argv, task.input);
  const report = /^trueman-doctest (.*)$/m.exec(stdout)?.[1];
  if (report !== undefined) return excuse(findingOf(JSON.parse(report) as DoctestReport), task.isGuess, false);
  return { status: 'failed', reason: failure ?? 'ended before its last statement', actual: stdout + stderr };
}
