import { closeSync, existsSync, openSync, readSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { type ParseEntry, parse } from 'shell-quote';
import { isFile } from '../files/paths.ts';
import { isInHome, isTooWide } from '../files/places.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { decodeOutput } from './compare.ts';
import type { Shell } from './context.ts';
import { usersInterpreter } from './interpreters.ts';
import { findProgram } from './sandbox/find-program.ts';
import { openSandbox, type Sandbox, type Surroundings, type ToolLink } from './sandbox/index.ts';
import { DEFAULT_LIMITS } from './sandbox/limits.ts';
import { commandsIn } from './tools.ts';

const WHO_ARE_YOU = 'echo started\necho "bash ${BASH_VERSION-}"\necho "zsh ${ZSH_VERSION-}"\n';

function unusable(command: string, why: string): TruemanError {
  return new TruemanError('shell-unusable', `the shell "${command}" ${why}`);
}

function parseWords(command: string): ParseEntry[] {
  try {
    return parse(command, process.env);
  } catch {
    throw unusable(command, 'has a ${ that is malformed');
  }
}

/** The command's words, with its program and any file of the project as absolute paths, for use in another folder. */
export function shellWords(command: string, cwd: string): string[] {
  const parsed = isFile(resolve(cwd, command)) && command.includes('/') ? [command] : parseWords(command);
  const words = parsed.map((word) => {
    if (typeof word === 'string') return word;
    throw unusable(command, 'must be a program and its arguments; put anything more in a script');
  });
  const [program = '', ...rest] = /^\w+=/.test(words[0] ?? '') ? ['env', ...words] : words;
  const path = findProgram(program.includes('/') ? resolve(cwd, program) : program);
  if (path === undefined) {
    throw unusable(
      command,
      program && existsSync(resolve(cwd, program))
        ? `is not a program on PATH or an executable file; try ./${basename(program)} or chmod +x`
        : 'was not found',
    );
  }
  return [path, ...rest.map((word) => (isFile(resolve(cwd, word)) ? resolve(cwd, word) : word))];
}

/** The start of a file, if it is a script. */
function scriptIn(file: string): string {
  const head = Buffer.alloc(4096);
  try {
    const descriptor = openSync(file, 'r');
    readSync(descriptor, head);
    closeSync(descriptor);
  } catch {
    // A program may be executable and not readable.
    return '';
  }
  return head.toString('latin1', 0, 2) === '#!' ? head.toString().replace(/\0+$/, '') : '';
}

/** The program that a script's first line names. */
function interpreterOf(file: string, cwd: string): { name: string; file: string; visible: string[] } | undefined {
  const command = /^#! *(?:\S*\/env +(?:-S +)?)?([^\s\0]+)/.exec(scriptIn(file))?.[1];
  if (!command) return undefined;
  const found = usersInterpreter(command, cwd) ?? { file: findProgram(command), visible: [] };
  return found.file ? { name: command, file: found.file, visible: found.visible } : undefined;
}

/** The names that a shell's command may look up on `PATH`: `dash` in `env A=1 dash`, and those that a wrapper runs. */
export function commandsOfShell(argv: readonly string[]): string[] {
  return [...argv.slice(1), ...commandsIn(argv.filter(isAbsolute).map(scriptIn))];
}

/** Where Node looks for the packages that a file in this folder imports. */
function packageFolders(folder: string): string[] {
  const own = join(folder, 'node_modules');
  const above = folder === dirname(folder) ? [] : packageFolders(dirname(folder));
  return existsSync(own) ? [own, realpathSync(own), ...above] : above;
}

/** A program's file, interpreter and libraries, and the interpreter as a tool if `env` looks it up. In the home, the files beside it are not its to see. */
export function filesOfProgram(path: string, cwd: string): { visible: string[]; interpreters: ToolLink[] } {
  const interpreter = interpreterOf(path, cwd);
  const visible = [path, ...(interpreter ? [interpreter.file] : [])].flatMap((file) => {
    const folder = dirname(realpathSync(file));
    const library = basename(folder) === 'bin' ? join(folder, '../lib') : undefined;
    const beside = isInHome(folder) || isTooWide(folder) ? [] : [folder];
    return [file, realpathSync(file), ...beside, ...(library && existsSync(library) ? [library] : [])];
  });
  if (!interpreter) return { visible, interpreters: [] };
  const { name, file } = interpreter;
  if (basename(name) === 'node') visible.push(...packageFolders(dirname(realpathSync(path))));
  return {
    visible: [...visible, ...interpreter.visible],
    interpreters: name.includes('/') ? [] : [{ name, file, needsOwnPath: true }],
  };
}

export async function startShell(
  command: string,
  argv: string[],
  sandbox: Sandbox,
  around: Surroundings,
): Promise<Shell> {
  const { stdout, stderr, status, exceeded } = await sandbox.withWorkspace(
    around,
    { '../who': WHO_ARE_YOU },
    (workspace) => workspace.run([...argv, '../who'], { limits: DEFAULT_LIMITS }),
  );
  const said = decodeOutput(stdout);
  if (!said.includes('started') || said.includes('echo started') || exceeded) {
    const complaint = decodeOutput(stderr).trim().split('\n')[0]?.slice(0, 200);
    const how = exceeded ?? `ended with status ${status}${complaint ? `, saying "${complaint}"` : ''}`;
    const where =
      sandbox.kind === 'none' ? '' : ' (if it needs files that the sandbox hides, list them in checks.visible)';
    throw unusable(command, `does not start: given a script file that runs echo, it ${how}${where}`);
  }
  const [, name, version] = /^(bash|zsh) (\d+(?:\.\d+)*)/m.exec(said) ?? [];
  const lastName = argv.findLast((word) => !/^[-+]|=/.test(word) && /sh$/.test(word)) ?? argv[0] ?? command;
  return { command, argv, name: name ?? basename(lastName), version };
}

/** Asks a shell for its name and version, outside the sandbox. Throws if it does not start. */
export async function identifyShell(command: string, cwd = process.cwd()): Promise<Shell> {
  const sandbox = await openSandbox('none');
  try {
    return await startShell(command, shellWords(command, cwd), sandbox, {});
  } finally {
    await sandbox.close();
  }
}

/** The version of bash that a command starts, such as `5.2.15`. Nothing for another shell, or one that is not there. */
export async function shellVersion(command = 'bash', cwd = process.cwd()): Promise<string | undefined> {
  try {
    const { name, version } = await identifyShell(command, cwd);
    return name === 'bash' ? version : undefined;
  } catch (error) {
    if (error instanceof TruemanError) return undefined;
    throw error;
  }
}
