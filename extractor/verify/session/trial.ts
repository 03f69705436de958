import { posix } from 'node:path';
import type { ScriptTask } from '../../checks/task.ts';
import { decodeOutput } from '../compare.ts';
import type { RunContext } from '../context.ts';
import { excerpt } from '../excerpt.ts';
import type { Finding } from '../result.ts';
import { normaliseActual } from './shell-messages.ts';

/** Manuals show `yes` and `sleep 1000` too, and nothing depends on a trial. */
const TRIAL_SECONDS = 3;

const COMMAND_NOT_FOUND = 127;

const ERROR_MESSAGE = /^\S+: .*/m;

/** Options that change the grammar have no effect while a script is only being read. */
const CHANGES_GRAMMAR = /\bshopt\b.*\b(?:extglob|expand_aliases)\b/;

/**
 * Checks a script's syntax, and tries it. A script may need files, arguments or a network that no one has said how to
 * give it, so that a trial that goes wrong is no failure.
 */
export function tryScript(task: ScriptTask, context: RunContext): Promise<Finding> {
  const { text, isGuess, setup, env, timeout = TRIAL_SECONDS } = task;
  const files = { ...task.files, '../script': `${text}\n`, '../session': `${setup ?? ''}\n${text}\n` };
  return context.withWorkspace(files, async (workspace): Promise<Finding> => {
    const run = async (options: string[], name: string, seconds: number) => {
      const script = posix.join(workspace.inside, name);
      const result = await workspace.run([...context.shell.argv, ...options, script], { env, limits: { seconds } });
      const errors = workspace.anonymise(normaliseActual(decodeOutput(result.stderr), context.shell, script, false));
      return { ...result, errors };
    };
    const syntax = CHANGES_GRAMMAR.test(text) ? undefined : await run(['-n'], 'script', context.limits.seconds);
    if (syntax && syntax.status !== 0) {
      const reason = 'a fragment or sample output: it is not a whole shell script';
      if (isGuess) return { status: 'skipped', reason, isByDesign: true };
      return { status: 'failed', reason: 'the shell rejects its syntax', actual: excerpt(syntax.errors.trimEnd()) };
    }
    const { status, exceeded, errors } = await run([], 'session', timeout);
    const message = ERROR_MESSAGE.exec(errors)?.[0].slice(0, 200);
    if (status === 0 && !message)
      return { status: 'ran', reason: 'a script with no output shown; it ran without error' };
    const outcome = exceeded ?? (message ? `said "${message}"` : `ended with status ${status}`);
    const reason = `it needs set-up: its syntax is right, but on its own it ${outcome}`;
    return { status: 'skipped', reason, isByDesign: isGuess || status !== COMMAND_NOT_FOUND };
  });
}
