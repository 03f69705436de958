import type { CConfig } from '../../checks/programs/schema.ts';
import type { CTask } from '../../checks/programs/task.ts';
import type { RunContext } from '../context.ts';
import type { Finding } from '../result.ts';
import { type Bench, playOnTerminal, type Run, run, runForOutput, withBench } from './program.ts';
import type { Tool } from './tool.ts';

/** Out of the working folder, where a program that completes or lists files would find them. */
const FOLDER = '../tmp';
const PROGRAM = `${FOLDER}/example`;
const SOURCE = `${FOLDER}/example.c`;
const AS_STATEMENTS = `${FOLDER}/statements.c`;

const STANDARD_HEADERS = ['stdio.h', 'stdlib.h', 'string.h'];
const MISSING_HEADER = /fatal error: '?([\w./+-]+)'?(?:: No such file| file not found)/;
const MISSING_LIBRARY = /(?:cannot find |library not found for )-l([\w.+-]+)|library '([\w.+-]+)' not found/;
const UNDEFINED_SYMBOL = /undefined (?:reference|symbol)/i;

export function includes(headers: string[]): string {
  return [...STANDARD_HEADERS, ...headers].map((header) => `#include <${header}>\n`).join('');
}

/** The compiler counts lines as the block does. */
function sourceFiles(text: string, { headers }: CConfig): Record<string, string> {
  const line = '#line 1 "example.c"\n';
  const ownIncludes = (text.match(/^[ \t]*#[ \t]*include\b.*\n/gm) ?? []).join('');
  return {
    [SOURCE]: (ownIncludes ? '' : includes(headers)) + line + text,
    [AS_STATEMENTS]: `${includes(headers)}${ownIncludes}int main(void) {\n${line}${text}\nreturn 0;\n}\n`,
  };
}

function compile(bench: Bench, { c, flags }: CTask, file: string, links: boolean = true): Promise<Run> {
  const ending = links ? ['-o', PROGRAM, ...c.libraries.map((name) => `-l${name}`)] : ['-fsyntax-only'];
  return run(bench, [c.compiler, ...c.flags, ...flags, file, ...ending]);
}

export function missingPart(errors: string, packageName: string | undefined): string | undefined {
  const header = MISSING_HEADER.exec(errors)?.[1];
  const library = MISSING_LIBRARY.exec(errors)?.slice(1).find(Boolean);
  if (header && STANDARD_HEADERS.includes(header)) return `needs the header ${header}: install libc6-dev`;
  const part = header ? `the header ${header}` : library && `the library ${library}`;
  return part && `needs ${part}: install ${packageName ?? 'the development package that has it'}`;
}

export function missingCompiler({ compiler }: CConfig): string {
  return `needs the C compiler ${compiler}: install ${compiler === 'cc' ? 'gcc' : compiler}`;
}

function firstError(errors: string): string {
  return /error: (.*)/.exec(errors)?.[1] ?? errors.split('\n')[0] ?? '';
}

async function examine(task: CTask, context: RunContext): Promise<Tool> {
  const { compiler, libraries, version } = task.c;
  if (!context.findProgram(compiler)) return { missing: missingCompiler(task.c) };
  const name = libraries[0] ?? compiler;
  const probe = { ...task, files: {}, env: {}, flags: [], timeout: undefined };
  return withBench(probe, context, sourceFiles(version ? `puts(${version});` : '', task.c), async (bench) => {
    const { failure, stderr } = await compile(bench, probe, AS_STATEMENTS);
    if (failure) return { missing: missingPart(stderr, task.c.package), broken: `${failure}: ${firstError(stderr)}` };
    if (!version) return { subject: { name } };
    const printed = (await run(bench, [PROGRAM])).stdout.trim();
    if (/^\d/.test(printed)) return { subject: { name, version: printed } };
    return { missing: `needs ${name}, and found "${printed}" in its place: install ${task.c.package ?? name}` };
  });
}

export function cTool(task: CTask, context: RunContext): Promise<Tool> {
  return context.once(`c ${JSON.stringify(task.c)}`, () => examine(task, context));
}

function notCompiled({ stderr, failure }: Run, task: CTask): Finding {
  const missing = missingPart(stderr, undefined);
  if (missing) return { status: 'skipped', reason: missing };
  const hasExpectation = task.output !== undefined || task.terminal !== undefined;
  if (!hasExpectation && task.c.libraries.length === 0 && UNDEFINED_SYMBOL.test(stderr)) {
    return { status: 'skipped', reason: 'compiles, but needs a library that checks.c.libraries does not name' };
  }
  if (!hasExpectation && task.isGuess) return { status: 'skipped', reason: `does not compile: ${firstError(stderr)}` };
  return { status: 'failed', reason: stderr ? 'does not compile' : failure, actual: stderr };
}

/** A part of a program may lean on declarations that the manual makes elsewhere. */
async function checkFragment(bench: Bench, task: CTask): Promise<Finding> {
  const asDeclarations = await compile(bench, task, SOURCE, false);
  const compiles = !asDeclarations.failure || !(await compile(bench, task, AS_STATEMENTS, false)).failure;
  if (compiles) return { status: 'ran' };
  const { stderr } = asDeclarations;
  return { status: 'skipped', reason: missingPart(stderr, undefined) ?? `a part of a program: ${firstError(stderr)}` };
}

export function runC(task: CTask, context: RunContext): Promise<Finding> {
  const hasMain = /^(?:\w+[ \t]+)*main[ \t]*\(/m.test(task.text);
  const { output, terminal } = task;
  const hasExpectation = output !== undefined || terminal !== undefined;
  return withBench(task, context, sourceFiles(task.text, task.c), async (bench) => {
    if (!hasMain && !hasExpectation) return checkFragment(bench, task);
    const compiled = await compile(bench, task, hasMain ? SOURCE : AS_STATEMENTS);
    if (compiled.failure) return notCompiled(compiled, task);
    if (terminal) return playOnTerminal(bench, [PROGRAM], terminal);
    // Without the arguments or input that it is written for, a failing run would prove nothing.
    return hasExpectation ? runForOutput(bench, [PROGRAM], task) : { status: 'ran' };
  });
}
