/** Which checks the image can show, and the script that prepares the machine for each. */
import { existsSync, readdirSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import type { RunnableCheck } from '../../checks/check.ts';
import { outOfRange } from '../../checks/version.ts';
import { checkAnchor } from '../../evidence/index.ts';
import { isFolder } from '../../files/paths.ts';
import type { Source } from '../../sources/source.ts';
import { Groups } from '../../tree/groups.ts';
import { memoised } from '../../tree/memoised.ts';
import { SKIP_STATUS } from '../../verify/probes/answer.ts';
import { runnerOf } from '../../verify/programs/index.ts';
import type { Report, Result } from '../../verify/result.ts';
import { SANDBOX_USER, SCRATCH_INSIDE, TOOLS_INSIDE } from '../../verify/sandbox/sandbox.ts';
import { systemPath } from '../../verify/sandbox/workspace.ts';
import { manualSurroundings } from '../../verify/surroundings.ts';
import { commandsIn, textsIn, wordsIn } from '../../verify/tools.ts';
import { type Opening, type Recipe, recipeOf } from '../../verify/try/recipe.ts';
import type { ImageContents } from './image.ts';

export interface EmulatorExample extends Opening {
  script: string;
}

const WORK = `${SCRATCH_INSIDE}/work`;
const PROGRAMS = '/usr/bin';
/** The script goes through a serial port, where this much takes about a second. */
const LONGEST_SCRIPT = 64 << 10;
/** Bash has these itself, though a system may also have programs of the same name. */
const RESERVED_WORDS = ['time'];
const SYSTEM_FILE = /(?<![\w.~)}/-])\/(?:usr|etc|opt|s?bin|lib\w*)\/[\w./+-]*\w/g;
/** A word that is not the name of a variable. */
const FILE_NAME = /(?<![\w.+@$-]|\$\{)[\w.+@-]+(?![\w.+@=-])/g;
const LISTS_FILES = /\b(?:ls|find)\b|\*/;

/** Both `$'…'` and the format of `printf` read this back, and it is one line of ASCII. */
function escaped(text: string): string {
  const latin1 = Buffer.from(text).toString('latin1');
  return latin1.replace(/[^ -~]|[%'\\]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

const quoted = (words: readonly string[]): string =>
  words.map((word) => (/^[\w./=-]+$/.test(word) ? word : `$'${escaped(word)}'`)).join(' ');

/** `tools` are all that is on `PATH`, if the manual lists them. A step with nothing to do would cost a process. */
function scriptOf({ files, env, setup, columns, rows }: Recipe, tools: string[] | undefined): string {
  const paths = Object.keys(files);
  const parents = new Set(paths.map((path) => posix.dirname(posix.join(WORK, path))));
  const folders = [...parents].filter((folder) => ![SCRATCH_INSIDE, WORK, `${SCRATCH_INSIDE}/home`].includes(folder));
  const scripts = paths.filter((path) => files[path]?.startsWith('#!'));
  const variables = {
    PATH: tools ? TOOLS_INSIDE : PROGRAMS,
    HOME: `${SCRATCH_INSIDE}/home`,
    TMPDIR: '/tmp',
    USER: SANDBOX_USER.name,
    LOGNAME: SANDBOX_USER.name,
    LANG: 'C.UTF-8',
    TZ: 'UTC',
    ...env,
  };
  const shell = `env -i ${quoted(Object.entries(variables).map((pair) => pair.join('=')))} ${PROGRAMS}/bash`;
  const steps = [
    `cd ${WORK}`,
    `stty cols ${columns} rows ${rows}`,
    tools?.length && `ln -s ${quoted(tools.map((name) => `${PROGRAMS}/${name}`))} ${TOOLS_INSIDE}`,
    folders.length && `mkdir -p ${quoted(folders)}`,
    ...Object.entries(files).map(([path, text]) => `printf -- '${escaped(text)}' > ${quoted([path])}`),
    scripts.length && `chmod +x -- ${quoted(scripts)}`,
    setup && `${shell} -c ${quoted([setup])} < /dev/null &> /dev/null`,
    `exec ${shell} --norc -i`,
  ];
  return steps.filter(Boolean).join('; ');
}

export function bashVersionOf({ packages }: ImageContents): string {
  return packages.find(({ fields }) => fields.Package === 'bash')?.fields.Version?.split('-')[0] ?? '';
}

const namesIn = (folder: string): string[] => (isFolder(folder) ? readdirSync(folder) : []);

/** What a manual's checks have around them on this machine, by name. */
function namesAround(source: Source): Record<'own' | 'system' | 'copied' | 'folders' | 'beside', string[]> {
  const { project, programs = [], path = [], copies = [], visible = [] } = manualSurroundings(source);
  return {
    own: [...programs.map(({ name }) => name), ...path.flatMap(namesIn)],
    system: source.config.checks.tools ?? systemPath().flatMap(namesIn),
    copied: copies.flatMap(({ from, to }) => (to === '.' ? namesIn(from) : [to])),
    folders: visible,
    beside: project !== undefined && source.origin.kind === 'path' ? namesIn(project) : [],
  };
}

/** Gives a function that names the first thing which a check uses and the image lacks. */
function lackFinder(image: ImageContents): (check: RunnableCheck, recipe: Recipe) => string | undefined {
  const has = (name: string): boolean => {
    const path = name.startsWith('/') ? name.replace(/^(?=\/(?:s?bin|lib)\/)/, '/usr') : `${PROGRAMS}/${name}`;
    return image.paths.some((each) => each === path || each.startsWith(`${path}/`));
  };
  const lacksOf = memoised((source: Source) => {
    const { own, system, copied, ...others } = namesAround(source);
    const commands = new Set(system.filter((name) => !has(name) && !RESERVED_WORDS.includes(name)));
    return { words: new Set([...own, ...copied, 'PROJECT']), commands, hasCopies: copied.length > 0, ...others };
  });
  return ({ owner, kind, file, task }, { needs, env, typing }) => {
    const { words, commands, folders, hasCopies, beside } = lacksOf(owner.source);
    // A project's own example is run again among the project's files if it misses one.
    const projectFiles = kind === 'example' && beside.length > 0 ? [...beside, ...namesIn(dirname(file))] : [];
    // The name of a task's type, such as `script`, is no command of it.
    const text = textsIn([{ ...task, type: undefined, runner: undefined }, env.PATH]).join('\n');
    // The text of an inputrc's macro is no command, whatever programs this machine has.
    const isShellText = task.type !== 'program' || runnerOf(task).typesCommands;
    const typed = typing.map((keys) => keys.text).join('');
    const run = isShellText ? text : [task.setup, typed.replaceAll('\r', '\n')];
    return (
      needs.find((name) => !has(name)) ??
      wordsIn(text).find((word) => words.has(word)) ??
      text.match(FILE_NAME)?.find((name) => projectFiles.includes(name) && !has(name)) ??
      commandsIn(run).find((word) => commands.has(word)) ??
      text.match(SYSTEM_FILE)?.find((path) => !has(path) && existsSync(path)) ??
      folders.find((folder) => text.includes(folder)) ??
      (hasCopies ? LISTS_FILES.exec(text)?.[0] : undefined)
    );
  };
}

/** A check that was skipped, or is meant for another shell, gives no reason to think that it works in bash. */
function suitsBash({ owner }: RunnableCheck, results: Result[]): boolean {
  if (results.length === 0) return owner.source.config.checks.shell === 'bash';
  return results.some(({ status, checkedOn = '' }) => status !== 'skipped' && /^bash\b/.test(checkedOn));
}

/** Its set-up tests the machine, and the answer for the emulated one is not known. */
function maySkipItself({ task }: RunnableCheck): boolean {
  return 'setup' in task && wordsIn(task.setup).includes(String(SKIP_STATUS));
}

/** By each check's `data-check`. */
export function examplesFor(
  image: ImageContents,
  checks: readonly RunnableCheck[],
  report?: Report,
): Map<string, EmulatorExample> {
  const bash = { name: 'bash', version: bashVersionOf(image) };
  const results = Groups.of(report?.results ?? [], ({ id }) => id);
  const lackOf = lackFinder(image);
  const examples = new Map<string, EmulatorExample>();
  for (const check of checks) {
    const recipe = suitsBash(check, results.at(check.id)) && !outOfRange(check, bash) && recipeOf(check);
    if (!recipe || lackOf(check, recipe) || maySkipItself(check)) continue;
    const { columns, rows, typing, needs } = recipe;
    const { tools } = check.owner.source.config.checks;
    const isInImage = (name: string): boolean => image.paths.includes(`${PROGRAMS}/${name}`);
    const script = scriptOf(recipe, tools && [...new Set([...tools, ...needs])].filter(isInImage));
    if (script.length <= LONGEST_SCRIPT) examples.set(checkAnchor(check), { columns, rows, typing, script });
  }
  return examples;
}
