import { hasExpectation, type PythonTask } from '../../checks/programs/task.ts';
import { expectedScreen } from '../../checks/programs/terminal-steps.ts';
import { PYTHON_PROMPT } from '../../tree/listings/terminal-block.ts';
import type { Finding } from '../result.ts';
import { playOnTerminal } from './on-terminal.ts';
import { type Bench, lastLine, runForOutput, withDefaults } from './program.ts';

export const SCRIPT = '../tmp/example.py';

export const ENVIRONMENT = {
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

/** Turns a failure into a skip when the block is not at fault. */
export function excuse(finding: Finding, mayBeFragment: boolean): Finding {
  if (finding.status !== 'failed') return finding;
  const error = lastLine(finding.actual ?? '');
  const module = MISSING_MODULE.exec(error)?.[1];
  if (module)
    return { status: 'skipped', reason: `needs the Python module ${module}: install the package that has it` };
  if (mayBeFragment && FRAGMENT_ERROR.test(error))
    return { status: 'skipped', reason: `a part of a program: ${error}`, isByDesign: true };
  return finding;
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
  const finding = excuse(await runScript(withDefaults(bench, ENVIRONMENT), task), !hasExpectation(task));
  if (finding.status !== 'failed' || !task.isGuess || hasExpectation(task)) return finding;
  return {
    status: 'skipped',
    reason: `does not run by itself: ${lastLine(finding.actual ?? '') || finding.reason}`,
    isByDesign: true,
  };
}
