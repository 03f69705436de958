/**
 * The Python and the Node that the user's `PATH` gives. A shim of pyenv or asdf needs the user's home and variables,
 * which a check does not have, so each interpreter is asked once, outside the sandbox, where it really is.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { isSystemPath, isTooWide, isWithin } from '../files/places.ts';
import { findProgram } from './sandbox/find-program.ts';

interface Interpreter {
  /** The real program, behind any shim. A virtual environment's Python must be started by this very path. */
  file: string;
  /** What it needs to see. */
  visible: string[];
  /** For a report: `Python 3.11.2 (.venv/bin/python3)`. */
  description: string;
}

interface InterpreterKind {
  title: string;
  names: RegExp;
  /** Arguments that make it print its version, its file and its folders, one to a line. They load no project file. */
  question: string[];
}

const LANGUAGES: InterpreterKind[] = [
  {
    title: 'Python',
    names: /^(?:python|pypy)[\d.]*$/,
    question: [
      ...['-E', '-s', '-c'],
      'import sys; print("\\n".join(["%d.%d.%d" % sys.version_info[:3], sys.executable] + sys.path))',
    ],
  },
  { title: 'Node', names: /^node$/, question: ['-p', 'process.versions.node + "\\n" + process.execPath'] },
];

/** Programs that are installed beside an interpreter, and must be that interpreter's own. */
const COMPANIONS = new Map(Object.entries({ pip: 'python3', pip3: 'python3', npm: 'node', npx: 'node' }));

/** An installation's folder may be `~/.local`, whose other contents are not for a check to see. */
const INSTALLED_PARTS = ['bin', 'lib', 'lib64', 'include', 'pyvenv.cfg'];

const SECONDS_TO_ANSWER = 60;

/** The interpreter that a command is or belongs to, if any. */
export function interpreterNameOf(command: string): string | undefined {
  return COMPANIONS.get(command) ?? (LANGUAGES.some(({ names }) => names.test(command)) ? command : undefined);
}

/** The file, and each that its symbolic links lead through. */
function linkChain(file: string): string[] {
  if (!lstatSync(file).isSymbolicLink()) return [...new Set([file, realpathSync(file)])];
  return [file, ...linkChain(resolve(realpathSync(dirname(file)), readlinkSync(file)))];
}

function installationOf(file: string): string[] {
  const folder = dirname(file);
  return basename(folder) === 'bin' ? INSTALLED_PARTS.map((part) => join(dirname(folder), part)) : [file];
}

/** Reports are published, so they do not name the home. */
function shortened(file: string, cwd: string): string {
  if (isSystemPath(file)) return file;
  if (isWithin(file, cwd) && !isTooWide(cwd)) return relative(cwd, file);
  return isWithin(file, homedir()) ? join('~', relative(homedir(), file)) : file;
}

function ask(command: string, { title, question }: InterpreterKind, cwd: string): Interpreter | undefined {
  const { status, stdout } = spawnSync(command, question, { cwd, encoding: 'utf8', timeout: SECONDS_TO_ANSWER * 1000 });
  const [version = '', file = '', ...folders] = status === 0 ? stdout.split('\n') : [];
  if (!/^\d+\.\d+/.test(version) || !isAbsolute(file) || !findProgram(file)) return undefined;
  const visible = [...linkChain(file).flatMap(installationOf), ...folders].filter(
    (path) => isAbsolute(path) && existsSync(path) && !isSystemPath(path) && !isTooWide(path),
  );
  return { file, visible: [...new Set(visible)], description: `${title} ${version} (${shortened(file, cwd)})` };
}

const answers = new Map<string, Interpreter | undefined>();

/** Nothing if the name is no interpreter's, or if what `PATH` gives is missing or does not work. */
export function usersInterpreter(name: string, cwd: string): Interpreter | undefined {
  const language = LANGUAGES.find(({ names }) => names.test(name));
  const command = language && findProgram(name);
  if (!language || !command) return undefined;
  const key = JSON.stringify([command, cwd]);
  if (!answers.has(key)) answers.set(key, ask(command, language, cwd));
  return answers.get(key);
}
