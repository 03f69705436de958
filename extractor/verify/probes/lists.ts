import type { ListProbe, ProbeSetting } from '../../checks/claims/task.ts';
import type { ProgramList } from '../../config/claims.ts';
import type { RunContext } from '../context.ts';
import type { Outcome } from '../result.ts';
import { unsuccessful } from './answer.ts';
import { runScript } from './scripts.ts';
import { isSame } from './values.ts';

/** Each name that the program lists, with its values. */
type Rows = Map<string, string[]>;

function rowsOf(output: string, { match }: ProgramList): Rows {
  const patterns = match.map((source) => new RegExp(source, 'g'));
  const rows: Rows = new Map();
  for (const { groups } of output
    .split('\n')
    .flatMap((line) => patterns.flatMap((pattern) => [...line.matchAll(pattern)]))) {
    const { name, value } = groups ?? {};
    if (name === undefined) continue;
    const values = rows.get(name) ?? [];
    if (value !== undefined && !values.includes(value)) values.push(value);
    rows.set(name, values);
  }
  return rows;
}

/** The list's rows, or the outcome of every claim that needs them. */
export async function readList(
  name: string,
  list: ProgramList,
  setting: ProbeSetting,
  context: RunContext,
): Promise<Rows | Outcome> {
  const answer = await runScript(list, setting, context);
  return unsuccessful(answer, `the script of the list "${name}"`) ?? rowsOf(answer.stdout, list);
}

export function lookUp({ name, listName, expect, compare }: ListProbe, rows: Rows): Outcome {
  const values = rows.get(name);
  if (!values) {
    const reason = `${name} is not among the program's ${listName.replaceAll('-', ' ')}`;
    return { status: 'failed', reason, expected: expect || name, actual: 'not listed' };
  }
  if (expect === undefined) return { status: 'verified' };
  const agrees =
    expect === '' ? values.every((value) => !value) : values.some((value) => isSame(expect, value, compare));
  if (agrees) return { status: 'verified' };
  const reason = 'the program lists something else';
  return { status: 'failed', reason, expected: expect || 'nothing', actual: values.join(', ') || 'nothing' };
}
