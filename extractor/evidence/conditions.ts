import type { Check, RunnableCheck } from '../checks/check.ts';
import type { Preparation } from '../checks/task.ts';
import type { Condition } from '../tree/evidence-nodes.ts';

type Pair = [label: string, text: string | undefined];

function listOf(pairs: Record<string, string> | undefined, separator: string): string | undefined {
  return (
    Object.entries(pairs ?? {})
      .map((pair) => pair.join(separator))
      .join('\n') || undefined
  );
}

function preparation({ setup, files = {}, env, arg0, input }: Preparation, ownText = ''): Pair[] {
  // A script that is driven on a terminal is itself saved as a file.
  const given = Object.entries(files).filter(([, text]) => !ownText || !text.includes(ownText));
  return [
    ...given.map(([name, text]): Pair => [`The file \`${name}\``, text]),
    ['Environment', listOf(env, '=')],
    ['`$0`', arg0],
    ['Run first', setup],
    ['Standard input', input],
  ];
}

function expectation({ drive, output, status, after }: NonNullable<RunnableCheck['heldTo']>): Pair[] {
  return [
    ['Put before it', drive?.before],
    ['Replaced in it', listOf(drive?.replace, ' → ')],
    ['Put after it', drive?.after],
    ['Flags', drive?.flags?.join(' ')],
    [output?.includes('...') ? 'Must print, with any text for `...`' : 'Must print', output],
    ['Must end with status', status?.toString()],
    ['Must then give', after],
    ['Must behave so on a terminal', drive?.terminal],
  ];
}

/** Nothing if the block shows all there is, apart from the set-up that every check of the manual has. */
export function conditionsOf({ task, heldTo = {}, listing, owner }: Check & Partial<RunnableCheck>): Condition[] {
  if (!task || !listing || task.type === 'skip' || task.type === 'probe') return [];
  const conditions = [...preparation(task, listing.text), ...expectation(heldTo)].flatMap(([label, text]) =>
    text === undefined ? [] : [{ label, text: text.trimEnd() }],
  );
  return conditions.every(({ text }) => text === owner?.source.config.checks.setup?.trimEnd()) ? [] : conditions;
}
