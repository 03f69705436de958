import type { Subject } from '../../checks/version.ts';
import type { CConfig, PythonConfig } from '../../config/programs.ts';
import type { RunContext } from '../context.ts';
import { type Bench, lastLine, type Run, run, withBench } from './program.ts';

/** What a look at a compiler or an interpreter found. */
export interface Tool {
  subject?: Subject;
  /** The reason for a skip. */
  missing?: string;
  /** It is installed and does not work as configured, which is a failure. */
  broken?: string;
}

/** A check's time limit is for its program. A compiler on a busy machine may well need longer. */
const TOOL_SECONDS = 60;

const STANDARD_HEADERS = ['stdio.h', 'stdlib.h', 'string.h'];
const MISSING_HEADER = /fatal error: '?([\w./+-]+)'?(?:: No such file| file not found)/;
const MISSING_LIBRARY =
  /(?:cannot find |library not found for |unable to find library )-l([\w.+-]+)|library '([\w.+-]+)' not found/;
const PRINT_VERSION = 'import sys; print("%d.%d.%d" % sys.version_info[:3])';

export function includes(headers: readonly string[]): string {
  return [...STANDARD_HEADERS, ...headers].map((header) => `#include <${header}>\n`).join('');
}

/** The reason for a skip, if a compiler's errors say that a header or a library is not installed. */
export function missingPart(errors: string, packageName?: string): string | undefined {
  const header = MISSING_HEADER.exec(errors)?.[1];
  const library = MISSING_LIBRARY.exec(errors)?.slice(1).find(Boolean);
  if (header && STANDARD_HEADERS.includes(header)) return `needs the header ${header}: install libc6-dev`;
  const part = header ? `the header ${header}` : library && `the library ${library}`;
  return part && `needs ${part}: install ${packageName ?? 'the development package that has it'}`;
}

export function firstError(errors: string): string {
  return /error: (.*)/.exec(errors)?.[1] ?? errors.split('\n')[0] ?? '';
}

/** Links `program` if there is one, and otherwise only checks the source. */
export function compilerWords(c: CConfig, source: readonly string[], program?: string): string[] {
  const ending = program ? ['-o', program, ...c.libraries.map((name) => `-l${name}`)] : ['-fsyntax-only'];
  return [c.compiler, ...c.flags, ...source, ...ending];
}

/** The messages are in English, to be read here. */
export function compile(bench: Bench, c: CConfig, source: readonly string[], program?: string): Promise<Run> {
  const patient = {
    ...bench,
    env: { PATH: bench.workspace.wholePath, ...bench.env, LC_ALL: 'C' },
    seconds: Math.max(bench.seconds, TOOL_SECONDS),
  };
  return run(patient, compilerWords(c, source, program));
}

async function examineCompiler(c: CConfig, context: RunContext): Promise<Tool> {
  const { compiler, libraries, version } = c;
  if (!context.findProgram(compiler)) {
    return { missing: `needs the C compiler ${compiler}: install ${compiler === 'cc' ? 'gcc' : compiler}` };
  }
  const name = libraries[0] ?? compiler;
  const source = `${includes(c.headers)}int main(void) {\n${version ? `puts(${version});` : ''}\nreturn 0;\n}\n`;
  return withBench({ timeout: TOOL_SECONDS }, context, { 'version.c': source }, async (bench) => {
    const { failure, stderr } = await compile(bench, c, ['version.c'], 'version');
    const missing = missingPart(stderr, c.package);
    if (missing) return { missing };
    if (failure)
      return { broken: `${compiler} cannot build a program with only checks.c: ${firstError(stderr) || failure}` };
    if (!version) return { subject: { name } };
    const printed = (await run(bench, ['./version'])).stdout.trim();
    if (/^\d/.test(printed)) return { subject: { name, version: printed } };
    return { missing: `needs ${name}, and found "${printed}" in its place: install ${c.package ?? name}` };
  });
}

async function examinePython({ command, requires = '' }: PythonConfig, context: RunContext): Promise<Tool> {
  if (context.lacking.includes(command)) return { missing: `needs Python, and the ${command} on PATH does not work` };
  if (!context.findProgram(command)) return { missing: `needs Python: install ${command}` };
  return withBench({ timeout: TOOL_SECONDS }, context, {}, async (bench) => {
    const { stdout, stderr, failure } = await run(bench, [command, '-c', `${PRINT_VERSION}\n${requires}`]);
    const version = /^\d+\.\d+\.\d+/.exec(stdout)?.[0];
    if (version === undefined) return { missing: `${command} ${failure ?? 'is not Python'}: install python3` };
    const missing =
      failure && (lastLine(stderr).replace(/^AssertionError: /, '') || `checks.python.requires ${failure}`);
    return { subject: { name: 'Python', version }, missing };
  });
}

/** Whether the compiler, the headers and the libraries are there, and the library's version. Asked once a run. */
export function findCompiler(c: CConfig, context: RunContext): Promise<Tool> {
  const key = JSON.stringify(['compiler', context.findProgram(c.compiler), c]);
  return context.once(key, () => examineCompiler(c, context));
}

/** Whether the interpreter is there with all that the manual requires, and its version. Asked once a run. */
export async function findPython(python: PythonConfig, around: RunContext): Promise<Tool> {
  const context = await around.including([python.command]);
  const key = JSON.stringify(['python', context.findProgram(python.command), python]);
  return context.once(key, () => examinePython(python, context));
}
