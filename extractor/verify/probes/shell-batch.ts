import { randomUUID } from 'node:crypto';
import type { RunProbe } from '../../checks/claims/task.ts';
import { decodeOutput } from '../compare.ts';
import type { RunContext } from '../context.ts';
import { quoteWords } from '../shell-words.ts';
import type { Answer } from './answer.ts';

type ShellProbe = Pick<RunProbe, 'script' | 'values'>;

/** A shell that hangs on every probe must not cost a time limit for each of them. */
const MOST_STARTS = 3;

/** What the shell puts before a message. Where a probe stands in its batch is of no use to a reader. */
const PLACE_IN_BATCH = /^\.\.\/probes(?:\[\d+\]|:)(?:(?: ?(?:line )?\d+| ?eval)?:)* ?/gm;

function batchScript(probes: ShellProbe[], prelude: string, mark: string, { shell }: RunContext): string {
  const steps = probes.map(({ script, values }) => {
    const assignments = values.map(([name, value]) => `${name}=${quoteWords([value])}; `).join('');
    return `(${assignments}eval ${quoteWords([script])}) < /dev/null; echo "${mark}$?"; echo ${mark}0 >&2`;
  });
  return [`shell() { ${quoteWords(shell.argv)} "$@"; }`, prelude, ...steps, ''].join('\n');
}

/** An answer for each probe that was begun. The last has no status if the shell did not get to the end. */
async function runOnce(probes: ShellProbe[], prelude: string, context: RunContext): Promise<Answer[]> {
  const mark = `${randomUUID()}:`;
  return context.withWorkspace({ '../probes': batchScript(probes, prelude, mark, context) }, async (workspace) => {
    const result = await workspace.run([...context.shell.argv, '../probes']);
    const partsOf = (output: Buffer): string[] =>
      workspace
        .anonymise(decodeOutput(output))
        .split(new RegExp(`${mark}(\\d+)\\n`))
        .map((part) => part.replace(PLACE_IN_BATCH, ''));
    const stdout = partsOf(result.stdout);
    const stderr = partsOf(result.stderr);
    return probes.slice(0, (stdout.length + 1) / 2).map((_, index): Answer => {
      const output = { stdout: stdout[2 * index] ?? '', stderr: stderr[2 * index] ?? '' };
      const status = stdout[2 * index + 1];
      if (status !== undefined) return { ...output, status: Number(status) };
      return { ...output, unfinished: result.exceeded ?? 'ended the shell' };
    });
  });
}

/** Runs each probe in a subshell of one shell. After one that stops the shell, the rest go on in a new one. */
export async function runInShell(probes: ShellProbe[], prelude: string, context: RunContext): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (let breaks = 0; answers.length < probes.length && breaks < MOST_STARTS; ) {
    const round = await runOnce(probes.slice(answers.length), prelude, context);
    // The limits are a probe's own, so one that met them after others had used them up has another turn.
    const isUnfair = round.length > 1 && round.at(-1)?.unfinished !== undefined;
    answers.push(...(isUnfair ? round.slice(0, -1) : round));
    if (!isUnfair) breaks++;
  }
  const unfinished = `was not run, since ${MOST_STARTS} others before it did not finish`;
  return probes.map((_, index) => answers[index] ?? { stdout: '', stderr: '', unfinished });
}
