import type { ProbeSetting, TextProbe } from '../../checks/claims/task.ts';
import type { RunContext } from '../context.ts';
import type { Outcome } from '../result.ts';
import { unsuccessful } from './answer.ts';
import { runScript } from './scripts.ts';

/** Prints a line for each object. Many functions written in C tell nothing of their parameters. */
const INSPECT = `
import importlib, inspect, json

def find(name):
    owner, found, path = None, None, name.split('.')
    for length, part in enumerate(path, 1):
        if found is not None and hasattr(found, part):
            owner, found = found, getattr(found, part)
        else:
            owner, found = None, importlib.import_module('.'.join(path[:length]))
    return owner, found

def fault(name, counts):
    try:
        try:
            owner, found = find(name)
        except ImportError:
            owner, found = find('builtins.' + name)
    except ImportError:
        return 'not defined'
    except BaseException as error:
        return 'cannot be imported: ' + repr(error)
    if counts is None:
        return None
    if not callable(found):
        return 'not callable'
    try:
        signature = inspect.signature(found)
    except (TypeError, ValueError):
        return None
    stored = inspect.getattr_static(owner, name.split('.')[-1], None) if inspect.isclass(owner) else None
    needs_self = stored is found and not inspect.isclass(found)
    for count in counts:
        try:
            signature.bind(*[None] * (count + needs_self))
        except TypeError as error:
            if 'keyword' not in str(error):
                return name.split('.')[-1] + str(signature)

for index, wanted in enumerate(json.loads(WANTED)):
    print('\\nobject', index, fault(*wanted) or 'agrees')
`;

/** The least and the most positional arguments that a signature allows, as in `open(file[, mode], size=1)`. */
function argumentCounts(signature: string): [number, number] | null {
  let list = /\((.*)\)/.exec(signature.replace(/ (?:->|→).*/, ''))?.[1];
  if (list === undefined) return null;
  list = list.replace(/'[^']*'|"[^"]*"/g, '0');
  for (let before = ''; before !== list; ) {
    before = list;
    list = list.replace(/\([^()]*\)|\{[^{}]*\}|(?<=[=:] ?[\w.]*)\[(?!,)[^[\]]*\]/g, '0');
  }
  const positional = list.replace(/\*.*/, '');
  const namesIn = (text: string): string[] => text.split(/[,[\]]/).filter((parameter) => /\w/.test(parameter));
  const required = positional.replace(/\[.*(?:\]|$)/, ',');
  return [namesIn(required).filter((parameter) => !parameter.includes('=')).length, namesIn(positional).length];
}

/** Whether each object exists, and can be called with as few and as many arguments as its signature shows. */
export async function checkPythonObjects(
  probes: TextProbe[],
  setting: ProbeSetting,
  context: RunContext,
): Promise<Outcome[]> {
  const wanted = JSON.stringify(probes.map(({ name, text }) => [name, argumentCounts(text)]));
  // A JSON string is a Python string too.
  const answer = await runScript({ python: `WANTED = ${JSON.stringify(wanted)}\n${INSPECT}` }, setting, context);
  const trouble = unsuccessful(answer, 'Python');
  if (trouble) return probes.map(() => trouble);
  // A module may print while it is imported, or end the program.
  const lines = [...answer.stdout.matchAll(/^object (\d+) (.*)$/gm)];
  const verdicts = new Map(lines.map(([, index, verdict]) => [Number(index), verdict]));
  return probes.map(({ text }, index): Outcome => {
    const actual = verdicts.get(index) ?? 'no answer';
    if (actual === 'agrees') return { status: 'verified' };
    return { status: 'failed', reason: 'Python disagrees', expected: text, actual };
  });
}
