import {
  type ListProbe,
  type Probe,
  type ProbeSetting,
  type ProbeTask,
  type RunProbe,
  runsShell,
  type TextProbe,
} from '../../checks/claims/task.ts';
import { describeSubject } from '../../checks/version.ts';
import type { RunContext } from '../context.ts';
import type { Finding, Outcome } from '../result.ts';
import { type Answer, saidBy, unsuccessful } from './answer.ts';
import { checkBrackets } from './brackets.ts';
import { checkDeclarations } from './c-declarations.ts';
import { lookUp, readList } from './lists.ts';
import { excuseFor, identify, isHeldToManual } from './program.ts';
import { checkPythonObjects } from './python-objects.ts';
import { runInShell } from './shell-batch.ts';
import { isSame } from './values.ts';

function judge({ expect, compare }: RunProbe, answer: Answer): Outcome {
  const failure = unsuccessful(answer, 'the probe');
  if (failure) return failure.status === 'failed' ? { ...failure, expected: expect ?? 'success' } : failure;
  if (expect === undefined || isSame(expect, answer.stdout.replace(/\n+$/, ''), compare)) return { status: 'verified' };
  const actual = answer.stdout.trim() ? answer.stdout.replace(/\n+$/, '') : saidBy(answer);
  return { status: 'failed', reason: 'the probe printed something else', expected: expect, actual };
}

async function runAll(probes: RunProbe[], setting: ProbeSetting, context: RunContext): Promise<Outcome[]> {
  const answers = await runInShell(probes, setting.prelude, context);
  return answers.flatMap((answer, index) => (probes[index] ? [judge(probes[index], answer)] : []));
}

async function lookUpAll(
  { listName, list }: ListProbe,
  probes: ListProbe[],
  setting: ProbeSetting,
  context: RunContext,
): Promise<Outcome[]> {
  const rows = await readList(listName, list, setting, context);
  return probes.map((probe) => (rows instanceof Map ? lookUp(probe, rows) : rows));
}

/** The probes of a batch come from one rule, so they are all like the first. */
function outcomesOf(first: Probe, probes: Probe[], setting: ProbeSetting, context: RunContext): Promise<Outcome[]> {
  if (first.kind === 'run') return runAll(probes as RunProbe[], setting, context);
  if (first.kind === 'list') return lookUpAll(first, probes as ListProbe[], setting, context);
  const check = first.kind === 'c-declaration' ? checkDeclarations : checkPythonObjects;
  return check(probes as TextProbe[], setting, context);
}

function describe(control: Probe): string {
  if (control.kind !== 'run') return control.name;
  return [...new Set(control.values.map(([, value]) => value))].filter(Boolean).join(', ');
}

/** Runs the tasks' controls after their probes. A probe that passes is verified only if its control does not. */
async function controlled(tasks: ProbeTask[], run: (probes: Probe[]) => Promise<Outcome[]>): Promise<Outcome[]> {
  const controls = new Map(tasks.flatMap(({ control }) => (control ? [[JSON.stringify(control), control]] : [])));
  const outcomes = await run([...tasks.map(({ probe }) => probe), ...controls.values()]);
  const passed = [...controls.keys()].filter((_, index) => outcomes[tasks.length + index]?.status === 'verified');
  return outcomes.slice(0, tasks.length).map((outcome, index) => {
    const control = tasks[index]?.control;
    if (outcome.status !== 'verified' || !control || !passed.includes(JSON.stringify(control))) return outcome;
    return {
      status: 'skipped',
      reason: `the probe shows nothing, since made-up values pass too: ${describe(control)}`,
    };
  });
}

/** Checks the claims of one rule, and gives a finding for each, in order. */
export async function runProbes(tasks: ProbeTask[], context: RunContext): Promise<Finding[]> {
  const [first] = tasks;
  if (!first) return [];
  const { setting } = first;
  if (!runsShell(first.probe) && isHeldToManual(setting, context.shell)) {
    return tasks.map(() => ({ status: 'skipped', reason: 'it does not run the shell', isByDesign: true }));
  }
  if (first.probe.kind === 'brackets') {
    return controlled(tasks, async (probes) => (probes as TextProbe[]).map(({ text }) => checkBrackets(text)));
  }

  const program = await identify(setting, context);
  if ('status' in program) return tasks.map(() => program);
  const outcomes = await controlled(tasks, (probes) => outcomesOf(first.probe, probes, setting, context));
  const checkedOn = program.subject && describeSubject(program.subject);
  return outcomes.map((outcome, index) => ({
    ...outcome,
    checkedOn,
    otherVersion: excuseFor(tasks[index] ?? first, program, context),
  }));
}
