import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { isFile, isFolder } from '../files/paths.ts';
import type { Source } from '../sources/source.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { findProgram } from './sandbox/find-program.ts';
import type { Program, Surroundings } from './sandbox/index.ts';
import { isSystemPath, isTooWide, isWithin } from './sandbox/view.ts';
import { systemPath } from './sandbox/workspace.ts';
import { commandsOfShell, filesOfProgram } from './shell.ts';

const PROJECT_MARKS = ['.git', '.hg', 'package.json'];

function markedRoot(folder: string): string | undefined {
  if (isTooWide(folder)) return undefined;
  return PROJECT_MARKS.some((mark) => existsSync(join(folder, mark))) ? folder : markedRoot(dirname(folder));
}

/** The root of the repository or package that holds the folder, or else the folder. Never the whole home. */
export function projectOf(folder: string): string | undefined {
  const real = realpathSync(folder);
  return markedRoot(real) ?? (isTooWide(real) ? undefined : real);
}

function manualProject({ configFolder, path, origin }: Source): string | undefined {
  const folder = configFolder ?? (origin.kind === 'path' ? (isFolder(path) ? path : dirname(path)) : undefined);
  return folder && projectOf(folder);
}

/** What `checks` in `manual.yaml` asks for, and which of its tools this machine lacks. */
export interface ManualSurroundings extends Surroundings {
  lacking?: string[];
}

/** Those of the names that are programs of the system. */
export function systemPrograms(names: readonly string[]): Program[] {
  return [...new Set(names)].flatMap((name) => {
    const file = name.includes('/') ? undefined : findProgram(name, systemPath());
    return file ? [{ name, file }] : [];
  });
}

/** Interpreters join the tools if `PATH` is to hold nothing else, and otherwise come with their folders. */
function onPath(interpreters: readonly string[], hasOnlyTools: boolean): { path: string[]; tools: Program[] } {
  if (hasOnlyTools) return { path: [], tools: interpreters.map((file) => ({ name: basename(file), file })) };
  return { path: interpreters.map(dirname).filter((folder) => !isSystemPath(folder)), tools: [] };
}

/** Adds what the shell under test needs to see: its own files, and the project that it is part of. */
export function withShell(around: Surroundings, argv: readonly string[], cwd: string): Surroundings {
  const { visible = [], path = [], tools = [], hasOnlyTools = false } = around;
  const files = argv.filter((word) => isAbsolute(word) && isFile(word) && !isSystemPath(realpathSync(word)));
  const links = argv.slice(0, 1).filter((word) => !isSystemPath(word));
  const project = projectOf(cwd);
  const isOfProject = project !== undefined && files.some((file) => isWithin(realpathSync(file), project));
  const needs = [...new Set([...files, ...links])].map(filesOfProgram);
  const own = onPath(
    needs.flatMap(({ interpreters }) => interpreters),
    hasOnlyTools,
  );
  return {
    ...around,
    visible: [...visible, ...needs.flatMap((need) => need.visible), ...(isOfProject ? [project] : [])],
    path: [...path, ...own.path],
    tools: [...(hasOnlyTools ? systemPrograms(commandsOfShell(argv)) : []), ...tools, ...own.tools],
  };
}

/** The commands that the project's `package.json` installs, as far as they can be run where they are. */
function packagePrograms(project: string): Record<string, string> {
  try {
    const { name, bin } = JSON.parse(readFileSync(join(project, 'package.json'), 'utf8'));
    const commands: Record<string, string> = typeof bin === 'string' ? { [name]: bin } : { ...bin };
    const files = Object.entries(commands).map(
      ([command, file]) => [basename(command), resolve(project, file)] as const,
    );
    return Object.fromEntries(files.filter(([, file]) => findProgram(file) && isWithin(realpathSync(file), project)));
  } catch {
    // It is not there, or is for npm to complain of.
    return {};
  }
}

export function manualSurroundings(source: Source): ManualSurroundings {
  const { configFolder = '.', config } = source;
  const { checks } = config;
  const project = manualProject(source);
  const invalid = (key: string, message: string): TruemanError =>
    new TruemanError('config-invalid', `checks.${key}: ${message}`, { file: join(configFolder, 'manual.yaml') }, 1);
  const existing = (key: string, name: string): string => {
    const path = resolve(configFolder, name);
    if (!existsSync(path)) throw invalid(key, `${name} does not exist`);
    if (isTooWide(path)) throw invalid(key, `${name} holds all of the home or the temporary folder`);
    return realpathSync(path);
  };
  const ofPackage = project !== undefined && source.origin.kind === 'path' ? packagePrograms(project) : {};
  const programs = Object.entries({ ...ofPackage, ...checks.programs }).map(([name, where]) => {
    const file = findProgram(where.includes('/') ? existing('programs', where) : where);
    if (file) return { name, file: realpathSync(file) };
    throw invalid('programs', `${where} is not ${where.includes('/') ? 'executable' : 'on PATH'}`);
  });
  const needs = programs.map(({ file }) => filesOfProgram(file));
  const path = checks.path.map((name) => existing('path', name));
  const copies = checks.copy.map((name) => {
    const from = existing('copy', name);
    return { from, to: /(^\.|\/\.?)$/.test(name) ? '.' : basename(resolve(configFolder, name)) };
  });
  const hasOnlyTools = checks.tools !== undefined;
  const own = onPath(
    needs.flatMap(({ interpreters }) => interpreters),
    hasOnlyTools,
  );
  const tools = [...systemPrograms(checks.tools ?? []), ...own.tools];
  const found = new Set([...tools, ...programs].map(({ name }) => name));
  return {
    project,
    visible: [
      ...path,
      ...checks.visible.map((name) => existing('visible', name)),
      ...needs.flatMap((need) => need.visible),
    ],
    path: [...path, ...own.path],
    tools,
    hasOnlyTools,
    lacking: checks.tools?.filter((name) => !found.has(name) && !findProgram(name, path)),
    programs,
    copies,
    env: checks.env,
    limits: checks.timeout === undefined ? {} : { seconds: checks.timeout },
  };
}
