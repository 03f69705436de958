import type { ProbeSetting, ProbeTask } from '../../checks/claims/task.ts';
import type { Subject } from '../../checks/version.ts';
import { compareToBound, describeSubject, outOfRange } from '../../checks/version.ts';
import type { RunContext, Shell } from '../context.ts';
import type { Outcome } from '../result.ts';
import { unsuccessful } from './answer.ts';
import { runScript } from './scripts.ts';

/** How the program at hand stands to the one that the manual describes. */
interface ProgramAtHand {
  /** Its name and version, if it told them. */
  subject?: Subject;
  /** False for another version, and for another program: `dash` for a manual of bash. */
  isAsDescribed: boolean;
}

/** The program, or the outcome of every claim about it when it cannot be asked. */
export async function identify(setting: ProbeSetting, context: RunContext): Promise<ProgramAtHand | Outcome> {
  const { program, edition } = setting;
  if (!program) return { isAsDescribed: true };
  const answer = await runScript(program.version, setting, context);
  const failure = unsuccessful(answer, `the script that asks for the version of ${program.name}`);
  if (failure) return failure;
  const version = /\d+(?:\.\d+)*/.exec(answer.stdout)?.[0];
  if (version === undefined) return { isAsDescribed: false };
  const isAsDescribed = edition === undefined || compareToBound(version, edition) === 0;
  return { subject: { name: program.name, version }, isAsDescribed };
}

/** Whether the claims are about a shell, and `--shell` names another than the manual's own. */
export function isHeldToManual(setting: ProbeSetting, { command }: Shell): boolean {
  return setting.shell !== undefined && setting.shell !== command;
}

/** Why a failure of this claim would be no fault. Another program has no excuse: it is being held to the manual. */
export function excuseFor(
  { setting, stable, since }: ProbeTask,
  program: ProgramAtHand,
  { shell }: RunContext,
): string | undefined {
  const { subject, isAsDescribed } = program;
  if (isAsDescribed || !subject) return undefined;
  const differs = `the manual describes version ${setting.edition}, and ${describeSubject(subject)} differs`;
  return outOfRange({ since }, subject) ?? (stable || isHeldToManual(setting, shell) ? undefined : differs);
}
