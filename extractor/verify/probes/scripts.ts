import type { ProbeSetting } from '../../checks/claims/task.ts';
import type { Script } from '../../config/claims.ts';
import { decodeOutput } from '../compare.ts';
import type { RunContext } from '../context.ts';
import { findCompiler, findPython, includes, missingPart } from '../programs/tools.ts';
import type { Workspace } from '../sandbox/index.ts';
import { type Answer, cannotTell } from './answer.ts';
import { runInShell } from './shell-batch.ts';

const COMPILER_LIMITS = { seconds: 60, outputBytes: 16 * 1024 * 1024 };

async function answerOf(workspace: Workspace, ...run: Parameters<Workspace['run']>): Promise<Answer> {
  const { status, stdout, stderr, exceeded } = await workspace.run(...run);
  const textOf = (output: Buffer): string => workspace.anonymise(decodeOutput(output));
  return { status, stdout: textOf(stdout), stderr: textOf(stderr), unfinished: exceeded };
}

/** Compiles the source after the manual's headers. `then` may run what was made. */
export async function compile(
  source: string,
  flags: string[],
  { c }: ProbeSetting,
  context: RunContext,
  then?: (workspace: Workspace) => Promise<Answer>,
): Promise<Answer> {
  const { missing: absent } = await findCompiler(c, context);
  if (absent) return cannotTell(absent);
  return context.withWorkspace({ 'probe.c': `${includes(c.headers)}${source}\n` }, async (workspace) => {
    const options = { limits: COMPILER_LIMITS, env: { PATH: workspace.wholePath, LC_ALL: 'C' } };
    const answer = await answerOf(workspace, [c.compiler, ...c.flags, 'probe.c', ...flags], options);
    if (answer.status === 0) return then ? then(workspace) : answer;
    const missing = missingPart(answer.stderr, c.package);
    return missing ? cannotTell(missing) : answer;
  });
}

async function runAfresh(
  { run, c, python, headers }: Script,
  setting: ProbeSetting,
  context: RunContext,
): Promise<Answer> {
  if (headers) return compile('', ['-E', '-dD', '-P'], setting, context);
  if (c !== undefined) {
    const flags = ['-w', '-o', 'probe', ...setting.c.libraries.map((name) => `-l${name}`)];
    return compile(c, flags, setting, context, (workspace) => answerOf(workspace, ['./probe']));
  }
  if (python !== undefined) {
    const { command } = setting.python;
    const { missing } = await findPython(setting.python, context);
    if (missing) return cannotTell(missing);
    const withPython = await context.including([command]);
    return withPython.withWorkspace({}, (workspace) => answerOf(workspace, [command, '-'], { input: python }));
  }
  const [answer] = await runInShell([{ script: run ?? '', values: [] }], setting.prelude, context);
  return answer ?? cannotTell('the shell gave no answer');
}

/** Runs a script once, however many rules need it. One in C or Python also serves every shell. */
export function runScript(script: Script, setting: ProbeSetting, context: RunContext): Promise<Answer> {
  const { run, c, python, headers } = script;
  const key = [setting, run === undefined ? '' : context.shell.command, run, c, python, headers];
  return context.once(`probe ${JSON.stringify(key)}`, () => runAfresh(script, setting, context));
}
