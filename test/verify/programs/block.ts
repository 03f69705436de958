import { afterAll } from 'vitest';
import { programTask } from '../../../extractor/checks/programs/index.ts';
import type { ProgramBlock } from '../../../extractor/checks/programs/task.ts';
import { checksSchema } from '../../../extractor/config/checks.ts';
import type { RunContext } from '../../../extractor/verify/context.ts';
import { RUNNERS, runProgram } from '../../../extractor/verify/programs/index.ts';
import { openContext } from '../context.ts';

type BlockOptions = Partial<Omit<ProgramBlock, 'config'>> & { checks?: object };

export function runBlock(context: RunContext, language: string, lines: string[], options: BlockOptions = {}) {
  const config = checksSchema.parse(options.checks ?? {});
  const task = programTask({ ...options, language, text: lines.join('\n'), config }, RUNNERS);
  if (task?.type !== 'program') throw new Error(`not for a runner: ${JSON.stringify(task)}`);
  return runProgram(task, context);
}

/** Runs blocks in a language, in a sandbox that lasts for the test file. */
export async function runnerFor(language: string) {
  const { context, close } = await openContext();
  afterAll(close);
  return Object.assign((lines: string[], options?: BlockOptions) => runBlock(context, language, lines, options), {
    context,
  });
}
