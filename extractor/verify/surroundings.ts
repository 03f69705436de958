import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { isFile, isFolder } from '../files/paths.ts';
import { isSystemPath, isTooWide, isWithin, projectOf } from '../files/places.ts';
import type { Source } from '../sources/source.ts';
import { TruemanError } from '../tree/diagnostics.ts';
import { interpreterNameOf, usersInterpreter } from './interpreters.ts';
import { findProgram } from './sandbox/find-program.ts';
import type { Surroundings, ToolLink } from './sandbox/index.ts';
import { systemPath } from './sandbox/workspace.ts';
import { commandsOfShell, filesOfProgram } from './shell.ts';

function manualProject({ configFolder, path, origin }: Source): string | undefined {
  const folder = configFolder ?? (origin.kind === 'path' ? (isFolder(path) ? path : dirname(path)) : undefined);
  return folder && projectOf(folder);
}

/** What `checks` in `manual.yaml` asks for, and which of its tools this machine lacks. */
export interface ManualSurroundings extends Surroundings {
  lacking?: string[];
}

function systemPrograms(names: readonly string[]): ToolLink[] {
  return [...new Set(names)].flatMap((name) => {
    const file = name.includes('/') ? undefined : findProgram(name, systemPath());
    return file ? [{ name, file }] : [];
  });
}

/** The file of a program that is on `PATH` ahead of the system's folders. */
export function givenProgram({ programs = [], path = [], tools = [] }: Surroundings, name: string): string | undefined {
  const isNamed = (program: ToolLink): boolean => program.name === name;
  return programs.find(isNamed)?.file ?? findProgram(name, path) ?? tools.findLast(isNamed)?.file;
}

/** Puts these programs on `PATH`: Python and Node as the user's `PATH` gives them, and others from the system. */
export function withPrograms(around: ManualSurroundings, names: readonly string[], cwd: string): ManualSurroundings {
  const tools = [...(around.tools ?? [])];
  const visible = [...(around.visible ?? [])];
  const lacking = [...(around.lacking ?? [])];
  for (const name of new Set(names.flatMap((name) => [interpreterNameOf(name) ?? name, name]))) {
    if (givenProgram({ ...around, tools }, name) || lacking.includes(name)) continue;
    const owner = interpreterNameOf(name);
    const interpreter = owner && usersInterpreter(owner, cwd);
    const file = interpreter && (owner === name ? interpreter.file : findProgram(name, [dirname(interpreter.file)]));
    if (interpreter && file) {
      tools.push({ name, file, needsOwnPath: true });
      visible.push(...interpreter.visible);
    } else if (owner === name && findProgram(name)) {
      // The user's one does not work, and the system's must not take its place in silence.
      lacking.push(name);
    } else if (around.hasOnlyTools) tools.push(...systemPrograms([name]));
  }
  return { ...around, tools, visible, lacking };
}

/** While the system's folders are on `PATH`, their programs need no link. */
function linksFor(tools: ToolLink[], hasOnlyTools = false): ToolLink[] {
  return tools.filter(({ file }) => hasOnlyTools || !isSystemPath(file));
}

/** Adds what the shell under test needs to see: its own files, and the project that it is part of. */
export function withShell(around: ManualSurroundings, argv: readonly string[], cwd: string): ManualSurroundings {
  const { visible = [], tools = [], hasOnlyTools } = around;
  const files = argv.filter((word) => isAbsolute(word) && isFile(word) && !isSystemPath(realpathSync(word)));
  const links = argv.slice(0, 1).filter((word) => !isSystemPath(word));
  const project = projectOf(cwd);
  const isOfProject = project !== undefined && files.some((file) => isWithin(realpathSync(file), project));
  const needs = [...new Set([...files, ...links])].map((file) => filesOfProgram(file, cwd));
  const withFiles = {
    ...around,
    visible: [...visible, ...needs.flatMap((need) => need.visible), ...(isOfProject ? [project] : [])],
    tools: [...tools, ...needs.flatMap((need) => linksFor(need.interpreters, hasOnlyTools))],
  };
  return hasOnlyTools ? withPrograms(withFiles, commandsOfShell(argv), cwd) : withFiles;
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

export function manualSurroundings(source: Source, cwd = process.cwd()): ManualSurroundings {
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
  const needs = programs.map(({ file }) => filesOfProgram(file, cwd));
  const path = checks.path.map((name) => existing('path', name));
  const copies = checks.copy.map((name) => {
    const from = existing('copy', name);
    return { from, to: /(^\.|\/\.?)$/.test(name) ? '.' : basename(resolve(configFolder, name)) };
  });
  const hasOnlyTools = checks.tools !== undefined;
  const surroundings = {
    project,
    visible: [
      ...path,
      ...checks.visible.map((name) => existing('visible', name)),
      ...needs.flatMap((need) => need.visible),
    ],
    path,
    tools: needs.flatMap(({ interpreters }) => linksFor(interpreters, hasOnlyTools)),
    hasOnlyTools,
    programs,
    copies,
    env: checks.env,
    limits: checks.timeout === undefined ? {} : { seconds: checks.timeout },
  };
  const declared = withPrograms(surroundings, checks.tools ?? [], cwd);
  return { ...declared, lacking: checks.tools?.filter((name) => !givenProgram(declared, name)) };
}
