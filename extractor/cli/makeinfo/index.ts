import { statOf } from '../../files/paths.ts';
import { type OutputFile, writeAtomically } from '../../files/write.ts';
import { type Diagnostic, Diagnostics, TruemanError } from '../../tree/diagnostics.ts';
import { Destinations } from '../destinations.ts';
import { log, printDiagnostics, reportFailure } from '../output.ts';
import { turnOffInlining } from '../short-run.ts';
import { HELP, VERSION } from './help.ts';
import { type MakeinfoRequest, parseRequest } from './options.ts';
import { outputsOf, STANDARD_OUTPUT } from './outputs.ts';
import { type ReadManual, readManual } from './read.ts';

const DEFAULT_ERROR_LIMIT = 100;

function print(problems: readonly Diagnostic[], { variables }: MakeinfoRequest): void {
  const { NO_WARN, ERROR_LIMIT = DEFAULT_ERROR_LIMIT } = variables;
  const unshown = new Set(problems.filter(({ severity }) => severity === 'error').slice(ERROR_LIMIT));
  printDiagnostics(problems.filter((problem) => (problem.severity === 'error' ? !unshown.has(problem) : !NO_WARN)));
  if (unshown.size > 0) log(`trueman: and ${unshown.size} more; --error-limit shows them`);
}

/** Standard output, and a device such as `/dev/null`, take the output of any number of inputs. */
function isOwnFile({ path }: OutputFile): boolean {
  return path !== STANDARD_OUTPUT && statOf(path)?.isFile() !== false;
}

function publish(
  outputs: readonly OutputFile[],
  { path: input, included }: ReadManual,
  inputs: readonly string[],
): void {
  const destinations = new Destinations([...inputs, ...included]);
  for (const { path } of outputs.filter(isOwnFile)) destinations.claim(path, input);
  writeAtomically(outputs.filter(({ path }) => path !== STANDARD_OUTPUT));
  for (const { path, content } of outputs) if (path === STANDARD_OUTPUT) process.stdout.write(content);
}

async function convertFile(
  file: string,
  request: MakeinfoRequest,
  taken: Destinations,
  diagnostics: Diagnostics,
): Promise<number> {
  const { FORCE, MACRO_EXPAND, TRACE_INCLUDES } = request.variables;
  const hasFailed = (): boolean => diagnostics.hasErrors && !FORCE;
  const manual = readManual(file, request, diagnostics);
  if (hasFailed()) return 1;
  const outputs = TRACE_INCLUDES
    ? [{ path: STANDARD_OUTPUT, content: manual.included.map((path) => `${path}\n`).join('') }]
    : await outputsOf(manual, request, diagnostics);
  if (hasFailed()) return 1;
  // Only the main file counts, since two manuals may share a picture.
  if (outputs[0] && isOwnFile(outputs[0])) taken.claim(outputs[0].path, manual.path);
  if (MACRO_EXPAND !== undefined) outputs.unshift({ path: MACRO_EXPAND, content: manual.expanded ?? '' });
  publish(outputs, manual, request.files);
  return 0;
}

/** `trueman makeinfo`. An input that fails does not stop the others, and the exit status is the worst of them. */
export async function makeinfoCommand(args: readonly string[]): Promise<number> {
  turnOffInlining();
  const request = parseRequest(args);
  if (request.shows) {
    process.stdout.write(request.shows === 'help' ? HELP : VERSION);
    return 0;
  }
  if (request.files.length === 0 && process.stdin.isTTY) throw new TruemanError('usage', 'name a Texinfo file');
  const unused = new Diagnostics();
  for (const option of request.ignored) unused.report('makeinfo-option-ignored', `${option} has no effect in trueman`);
  print(unused.all, request);

  const taken = new Destinations(request.files);
  let status = 0;
  for (const file of request.files.length > 0 ? request.files : ['-']) {
    const diagnostics = new Diagnostics();
    const converting = convertFile(file, request, taken, diagnostics).finally(() => print(diagnostics.all, request));
    status = Math.max(status, await converting.catch(reportFailure));
    // As in makeinfo, these name the outputs of the first input only. A folder takes those of all.
    const { OUTFILE } = request.variables;
    const isShared = OUTFILE === STANDARD_OUTPUT || (OUTFILE !== undefined && statOf(OUTFILE)?.isFile() === false);
    const takesMore = isShared && (request.format !== 'html' || request.variables.SPLIT === false);
    Object.assign(request.variables, { OUTFILE: takesMore ? OUTFILE : undefined, MACRO_EXPAND: undefined });
  }
  return status;
}
