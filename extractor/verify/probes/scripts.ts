import type { Script } from '../../checks/claims/schema.ts';
import type { ProbeSetting } from '../../checks/claims/task.ts';
import { decodeOutput } from '../compare.ts';
import type { RunContext } from '../context.ts';
import type { Workspace } from '../sandbox/index.ts';
import { type Answer, cannotTell } from './answer.ts';
import { runInShell } from './shell-batch.ts';

const COMPILER_LIMITS = { seconds: 60, outputBytes: 16 * 1024 * 1024 };
const MISSING_FILE = /([\w./+-]+\.h)'?:? (?:No such file|file not found)|(?:cannot find|not found for) (-l[\w.+-]+)/;

type Run = Workspace['run'];

async function answerOf(workspace: Workspace, ...run: Parameters<Run>): Promise<Answer> {
  const { status, stdout, stderr, exceeded } = await workspace.run(...run);
  const textOf = (output: Buffer): string => workspace.anonymise(decodeOutput(output));
  return { status, stdout: textOf(stdout), stderr: textOf(stderr), unfinished: exceeded };
}

/** Compiles the source after the manual's headers. `then` may run what was made. */
export function compile(
  source: string,
  flags: string[],
  { c }: ProbeSetting,
  context: RunContext,
  then?: (workspace: Workspace) => Promise<Answer>,
): Promise<Answer> {
  const compiler = ['cc', 'gcc', 'clang'].map((name) => context.findProgram(name)).find(Boolean);
  if (!compiler) return Promise.resolve(cannotTell('needs a C compiler: install gcc'));
  const opening = [...c.defines.map((name) => `#define ${name} 1`), ...c.headers.map((name) => `#include <${name}>`)];
  return context.withWorkspace({ 'probe.c': [...opening, source, ''].join('\n') }, async (workspace) => {
    const options = { limits: COMPILER_LIMITS, env: { LC_ALL: 'C' } };
    const answer = await answerOf(workspace, [compiler, 'probe.c', ...flags], options);
    if (answer.status === 0) return then ? then(workspace) : answer;
    const [, header, library] = MISSING_FILE.exec(answer.stderr) ?? [];
    const missing = header ?? library;
    return missing ? cannotTell(`needs ${missing}${c.package ? `: install ${c.package}` : ''}`) : answer;
  });
}

async function runAfresh({ run, c, python }: Script, setting: ProbeSetting, context: RunContext): Promise<Answer> {
  if (c !== undefined) {
    const flags = ['-w', '-o', 'probe', ...setting.c.libraries.map((name) => `-l${name}`)];
    return compile(c, flags, setting, context, (workspace) => answerOf(workspace, ['./probe']));
  }
  if (python !== undefined) {
    const interpreter = context.findProgram('python3');
    if (!interpreter) return cannotTell('needs Python: install python3');
    return context.withWorkspace({}, (workspace) => answerOf(workspace, [interpreter, '-'], { input: python }));
  }
  const [answer] = await runInShell([{ script: run ?? '', values: [] }], setting.prelude, context);
  return answer ?? cannotTell('the shell gave no answer');
}

/** Runs a script once, however many rules need it. One in C or Python also serves every shell. */
export function runScript(script: Script, setting: ProbeSetting, context: RunContext): Promise<Answer> {
  const { run, c, python } = script;
  const key = [setting.manual, setting.edition, run === undefined ? '' : context.shell.command, run, c, python];
  return context.once(`probe ${JSON.stringify(key)}`, () => runAfresh(script, setting, context));
}
