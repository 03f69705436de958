/** What to do when an example of the user's own fails for want of something. */
import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { TranscriptTask } from '../../checks/task.ts';
import type { Finding } from '../result.ts';
import { SCRATCH_INSIDE } from '../sandbox/sandbox.ts';
import { quoteWords } from '../shell-words.ts';

const WORKING_FOLDER = `${SCRATCH_INSIDE}/work/`;
const NO_FILE = /no such file|\/\S*: (?:inaccessible or )?not found|cannot (?:find|open)|ENOENT/i;
const NO_COMMAND = /: ([\w.+-]+): (?:command |inaccessible or )?not found$/m;
const NO_NETWORK = /resolve host|name resolution|network is unreachable|EAI_AGAIN|ENOTFOUND/i;

const CANNOT = "can ?not|can['’]t|could ?not|couldn['’]t|unable to|failed to|error";
const GET_AT = 'find|locate|open|read|load|import|access|stat|exec|run|cd|chdir|change (?:to )?dir|connect';

/** More ways in which programs say that a file, folder, program, module or server is not to be had. */
const OTHER_WORDINGS = [
  /\bnot (?:be )?(?:found|installed|recognized as|exist)|\bdoesn['’]t exist|NotFound|NoSuchFile|\bno such \w/i,
  new RegExp(String.raw`\b(?:${CANNOT}) (?:${GET_AT})`, 'i'),
  /\bno (?:module named|rule to make target|matches found|input files?|\S+ (?:file )?found)|\bunknown command|\bis not a \S+ command/i,
  /\bnot a (?:directory|\w+ repository)|\bmissing (?:file|script|module|package)|\bis missing\b|\bno package called/i,
  /read-only file system|permission denied|connection refused|ECONNREFUSED|EROFS|EACCES/i,
];

/** Whether a line of output reads as such an error. An indented line is more likely help text, so it needs the plainest words. */
export function saysMissing(line: string): boolean {
  if (/^\s/.test(line)) return /no such file|command not found|ENOENT/i.test(line);
  return [NO_FILE, NO_COMMAND, NO_NETWORK, ...OTHER_WORDINGS].some((wording) => wording.test(line));
}

/** Whether a line of output is a shell's, or `env`'s, complaint that a command is not there. */
export function lacksProgram(line: string): boolean {
  return NO_COMMAND.test(line) || /^(?:\S*\/)?(?:env|xargs|nice|nohup|timeout): .*no such file/i.test(line);
}

/** The paths from the working folder that the output says are not there. */
function missingPaths({ transcript }: TranscriptTask, output: string): string[] {
  const commands = transcript.steps.map(({ command }) => command).join('\n');
  const words = output
    .split('\n')
    .flatMap((line) => (NO_FILE.test(line) ? (line.match(/[\p{L}\p{N}_.@+/-]+/gu) ?? []) : []));
  return words
    .filter((word) => word.startsWith(WORKING_FOLDER) || commands.includes(word))
    .map((word) => posix.normalize(word.replace(WORKING_FOLDER, '')))
    .filter((path) => !/^[./]/.test(path));
}

/** The task again, among links to what the first of `folders` holds that has a file which the example missed. */
export function amongProjectFiles(
  task: TranscriptTask,
  { actual = '' }: Finding,
  folders: readonly string[],
): TranscriptTask | undefined {
  const paths = missingPaths(task, actual);
  const folder = folders.find((candidate) => paths.some((path) => existsSync(join(candidate, path))));
  if (folder === undefined) return undefined;
  return { ...task, setup: `ln -s ${quoteWords([folder])}/* . 2> /dev/null || :\n${task.setup ?? ''}` };
}

function adviceOn(output: string): string | undefined {
  const command = NO_COMMAND.exec(output)?.[1];
  if (command) return `put ${command} on PATH with checks.programs in manual.yaml, or mark the block needs=${command}`;
  if (NO_NETWORK.test(output)) return 'examples have no network, so mark the block skip';
  return NO_FILE.test(output) ? 'each block starts in an empty folder, unless it is marked continue' : undefined;
}

/** The failure, with what to do about a program, a network or a file that the example lacked. */
export function withAdvice(finding: Finding): Finding {
  const { expected = '', actual = '', reason } = finding;
  const advice = adviceOn(actual);
  return !advice || advice === adviceOn(expected) ? finding : { ...finding, reason: `${reason}; ${advice}` };
}
