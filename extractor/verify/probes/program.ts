import type { ProbeSetting } from '../../checks/claims/task.ts';
import type { RunContext } from '../context.ts';
import type { Outcome } from '../result.ts';
import { compareToBound, describeSubject } from '../version.ts';
import { unsuccessful } from './answer.ts';
import { runScript } from './scripts.ts';

/** How the program at hand stands to the one that the manual describes. */
export interface ProgramAtHand {
  /** Its name and version, if it told them. */
  checkedOn?: string;
  /** It does not answer as that program does: `dash` for a manual of bash. */
  isAnother: boolean;
  /** Below zero when it is older than the edition, above when it is newer. */
  order: number;
}

/** The program, or the outcome of every claim about it when it cannot be asked. */
export async function identify(setting: ProbeSetting, context: RunContext): Promise<ProgramAtHand | Outcome> {
  const { program, edition } = setting;
  if (!program) return { isAnother: false, order: 0 };
  const answer = await runScript(program.version, setting, context);
  const failure = unsuccessful(answer, `the script that asks for the version of ${program.name}`);
  if (failure) return failure;
  const version = /\d+(?:\.\d+)*/.exec(answer.stdout)?.[0];
  if (version === undefined) return { isAnother: true, order: 0 };
  return {
    checkedOn: describeSubject({ name: program.name, version }),
    isAnother: false,
    order: edition === undefined ? 0 : compareToBound(version, edition),
  };
}
