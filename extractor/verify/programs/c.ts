import { expectationOf, sourceOf } from '../../checks/programs/index.ts';
import { hasExpectation, type ProgramGoal, type ProgramText } from '../../checks/programs/task.ts';
import type { CConfig } from '../../config/programs.ts';
import type { Finding } from '../result.ts';
import { quoteWords } from '../shell-words.ts';
import { playOnTerminal } from './on-terminal.ts';
import { type Bench, type Run, runForOutput } from './program.ts';
import type { Demonstration, Runner } from './runner.ts';
import { compile, compilerWords, findCompiler, firstError, includes, missingPart } from './tools.ts';

type CTask = ProgramText & ProgramGoal & { c: CConfig };

/** Out of the working folder, where a program that completes or lists files would find them. */
const FOLDER = '../tmp';
const PROGRAM = `${FOLDER}/example`;
const SOURCE = `${FOLDER}/example.c`;
const AS_STATEMENTS = `${FOLDER}/statements.c`;

const MAIN = /^[ \t]*(?:\w+[ \t]+)*main[ \t]*\(/m;
const UNDEFINED_SYMBOL = /undefined (?:reference|symbol)/i;

/** The block as a file of its own, and as the body of `main`. The compiler counts lines as the block does. */
function cFiles({ text, c: { headers } }: CTask): Record<string, string> {
  const line = '#line 1 "example.c"\n';
  const ownIncludes = (text.match(/^[ \t]*#[ \t]*include\b.*\n/gm) ?? []).join('');
  return {
    [SOURCE]: (ownIncludes ? '' : includes(headers)) + line + text,
    [AS_STATEMENTS]: `${includes(headers)}${ownIncludes}int main(void) {\n${line}${text}\nreturn 0;\n}\n`,
  };
}

/** The block lies elsewhere, and includes from the working folder as if it lay there. */
function build(bench: Bench, task: CTask, file: string, program?: string): Promise<Run> {
  return compile(bench, task.c, ['-I.', file, ...task.flags], program);
}

function notCompiled({ stderr, failure }: Run, task: CTask): Finding {
  const missing = missingPart(stderr);
  if (missing) return { status: 'skipped', reason: missing };
  const failed: Finding = { status: 'failed', reason: stderr ? 'does not compile' : failure, actual: stderr };
  if (hasExpectation(task)) return failed;
  if (task.c.libraries.length === 0 && UNDEFINED_SYMBOL.test(stderr)) {
    return { status: 'skipped', reason: 'compiles, but needs a library that checks.c.libraries does not name' };
  }
  return task.isGuess
    ? { status: 'skipped', reason: `does not compile: ${firstError(stderr)}`, isByDesign: true }
    : failed;
}

/** A part of a program may lean on declarations that the manual makes elsewhere. */
async function checkFragment(bench: Bench, task: CTask): Promise<Finding> {
  const { failure, stderr } = await build(bench, task, SOURCE);
  if (!failure || !(await build(bench, task, AS_STATEMENTS)).failure) return { status: 'ran' };
  const missing = missingPart(stderr);
  return { status: 'skipped', reason: missing ?? `a part of a program: ${firstError(stderr)}`, isByDesign: !missing };
}

async function runC(bench: Bench, task: CTask): Promise<Finding> {
  const hasMain = MAIN.test(task.text);
  if (!hasMain && !hasExpectation(task)) return checkFragment(bench, task);
  const compiled = await build(bench, task, hasMain ? SOURCE : AS_STATEMENTS, PROGRAM);
  if (compiled.failure) return notCompiled(compiled, task);
  if (task.terminal) return playOnTerminal(bench, [PROGRAM], task.terminal);
  // Without the arguments or input that it is written for, a failing run would prove nothing.
  return hasExpectation(task) ? runForOutput(bench, [PROGRAM], task) : { status: 'ran' };
}

function demonstrateC(task: CTask): Demonstration | undefined {
  if (!hasExpectation(task)) return undefined;
  const { c, flags, terminal, input = '' } = task;
  const compiling = compilerWords(c, ['-I.', MAIN.test(task.text) ? SOURCE : AS_STATEMENTS, ...flags], PROGRAM);
  const commands = [quoteWords(compiling), PROGRAM];
  return {
    files: cFiles(task),
    commands,
    terminal,
    input: terminal ? undefined : input,
    needs: [c.compiler, 'as', 'ld'],
  };
}

export const cRunner: Runner<CTask> = {
  languages: ['c'],
  plan: (block) => ({ ...sourceOf(block), c: block.config.c, ...expectationOf(block, '//') }),
  tool: ({ c }, context) => findCompiler(c, context),
  files: cFiles,
  run: runC,
  demonstrate: demonstrateC,
};
