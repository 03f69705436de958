import { expectationOf, sourceOf, withDrive } from '../../checks/programs/index.ts';
import { hasExpectation, type ProgramGoal, type ProgramText } from '../../checks/programs/task.ts';
import { expectedScreen } from '../../checks/programs/terminal-steps.ts';
import type { PythonConfig } from '../../config/programs.ts';
import { dedented, isDoctest } from '../../tree/listings/guess.ts';
import { PYTHON_PROMPT, promptOf } from '../../tree/listings/terminal-block.ts';
import type { Finding } from '../result.ts';
import { quoteWords } from '../shell-words.ts';
import { playOnTerminal } from './on-terminal.ts';
import { type Bench, lastLine, runForOutput, withDefaults } from './program.ts';
import type { Demonstration, Runner } from './runner.ts';
import { planTerminal } from './shell-terminal.ts';
import { findPython } from './tools.ts';

type PythonTask = ProgramText & ProgramGoal & { python: PythonConfig };

export const PYTHON_LANGUAGES = ['python', 'python3', 'py', 'pycon', 'doctest'];

const SCRIPT = '../tmp/example.py';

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

async function runPython(bench: Bench, task: PythonTask): Promise<Finding> {
  const finding = excuse(await runScript(withDefaults(bench, ENVIRONMENT), task), !hasExpectation(task));
  if (finding.status !== 'failed' || !task.isGuess || hasExpectation(task)) return finding;
  return {
    status: 'skipped',
    reason: `does not run by itself: ${lastLine(finding.actual ?? '') || finding.reason}`,
    isByDesign: true,
  };
}

export function demonstratePython({ text, python, flags, terminal, input = '' }: PythonTask): Demonstration {
  const options = terminal?.steps[0]?.prompt === PYTHON_PROMPT ? ['-i'] : [];
  return {
    files: { [SCRIPT]: text },
    env: ENVIRONMENT,
    commands: [quoteWords([python.command, ...flags, ...options, SCRIPT])],
    input: terminal ? undefined : input,
    terminal,
    needs: [python.command],
  };
}

export function statementsOf(session: string): string {
  return [...session.matchAll(/^[ \t]*(?:>>>|\.\.\.)(?: (.*))?$/gm)].map(([, statement = '']) => statement).join('\n');
}

const STRING_OR_COMMENT = /("""|''')[^\0]*?\1|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|#.*/g;

/** Whether `...` stands for a statement. After a colon it may also be a value, so there it needs a keyword. */
function isOutline(script: string): boolean {
  const code = script.replace(STRING_OR_COMMENT, (piece) => (piece.startsWith('#') ? '' : '_'));
  return /^[ \t]*(?:(?:def|class|async|if|elif|else|for|while|with|try|except|finally)\b.*: *)?(?:\.\.\.|…)[ \t]*$/m.test(
    code,
  );
}

export const pythonRunner: Runner<PythonTask> = {
  languages: [...PYTHON_LANGUAGES, 'terminal'],
  plan(block) {
    const { language, text, drive, config } = block;
    const source = { ...sourceOf({ ...block, text: dedented(text) }), python: config.python };
    if (language === 'terminal') {
      return promptOf(text) === PYTHON_PROMPT
        ? planTerminal(block, { ...source, text: '', input: undefined })
        : undefined;
    }
    const script = isDoctest(text) ? withDrive(statementsOf(text), drive) : source.text;
    const goal = expectationOf({ ...block, text: dedented(text) }, '#');
    if (!drive && !hasExpectation(goal) && isOutline(script)) {
      return { type: 'skip', reason: 'a synopsis: it has `...` in place of code' };
    }
    return { ...source, text: script, ...goal };
  },
  interpreters: ({ python }) => [python.command],
  tool: ({ python }, context) => findPython(python, context),
  files: ({ text }) => ({ [SCRIPT]: text }),
  run: runPython,
  demonstrate: (task) => (hasExpectation(task) ? demonstratePython(task) : undefined),
};
