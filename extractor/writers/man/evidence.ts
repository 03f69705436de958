import type { Check } from '../../checks/check.ts';
import type { Location } from '../../link/manual.ts';
import type { Report, Result } from '../../verify/result.ts';
import { renderBlocks } from './blocks.ts';
import { type Chunk, paragraph, subheading, TAG_INDENT, tagged } from './chunks.ts';
import { type ManContext, narrowed } from './context.ts';
import type { Directory } from './directory.ts';
import type { PagePlan } from './plan.ts';
import type { Span } from './spans.ts';

/** What the checks found about the text of one page. */
export interface Evidence {
  examples: Array<{ check: Check; checkedOn: string[] }>;
  errata: Result[];
}

/** An example goes on the most specific page that holds its entry, and an erratum on every page that has the error. */
export function gatherEvidence(
  checks: readonly Check[],
  report: Report | undefined,
  directory: Directory,
): Map<PagePlan, Evidence> {
  const results = new Map<string, Result[]>();
  for (const result of report?.results ?? []) {
    const key = `${result.manual}\n${result.id}`;
    results.set(key, [...(results.get(key) ?? []), result]);
  }
  const evidence = new Map<PagePlan, Evidence>();
  const of = (plan: PagePlan): Evidence => {
    const found = evidence.get(plan) ?? { examples: [], errata: [] };
    evidence.set(plan, found);
    return found;
  };
  for (const check of checks) {
    const { manual, entry, page, anchor } = check;
    const place: Location = entry ?? { manual, page: page?.path ?? 'index', anchor };
    const holders = directory.holdersOf(place);
    const own = results.get(`${manual}\n${check.id}`) ?? [];
    const checkedOn = own.filter(({ status }) => status === 'verified').map((each) => each.checkedOn ?? each.shell);
    if (holders[0] && check.addition && checkedOn.length > 0) of(holders[0]).examples.push({ check, checkedOn });
    const erratum = own.find(({ status }) => status === 'erratum');
    if (erratum) for (const plan of new Set(holders)) of(plan).errata.push(erratum);
  }
  return evidence;
}

/** Titles and notes have their code in backquotes. */
function withCode(text: string, bold = false): Span[] {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => ({ text: part, bold: bold || index % 2 === 1, literal: index % 2 === 1 }));
}

function examplesNotice(examples: Evidence['examples']): string {
  const programs = [...new Set(examples.flatMap(({ checkedOn }) => checkedOn))].join(', ');
  const additions = examples.flatMap(({ check }) => check.addition ?? []);
  const showsStatus = additions.some(({ language, text }) => language === 'console' && /^\[\d+\]$/m.test(text));
  return [
    `These examples are additions to the manual, verified on ${programs}.`,
    showsStatus && 'A line such as [1] gives the exit status of the command above it.',
    additions.some(({ language }) => language === 'terminal') &&
      '[press ...] stands for keys that are pressed, and ▮ for the cursor.',
  ]
    .filter(Boolean)
    .join(' ');
}

/** On a page about many things an example says which it is about, so that a search for the name finds it. */
function renderExample({ title, entry, addition }: Check, context: ManContext): Chunk[] {
  const name = entry && context.plan.kind !== 'entry' && !title.includes(entry.name) ? entry.name : '';
  const about = name ? [{ text: name, bold: true, literal: true }, { text: ': ' }] : [];
  return [
    ...paragraph([...about, ...withCode(title, true)], context.room),
    ...renderBlocks([...(addition?.explanation ?? []), { type: 'code', value: addition?.text ?? '' }], context),
  ];
}

/** In the order of the manual, and under the titles of its nodes where the page holds several. */
export function renderExamples({ examples }: Evidence, context: ManContext): Chunk[] {
  if (examples.length === 0) return [];
  // By path, since the checks may come from another reading of the manual.
  const byPath = new Map(
    [undefined, ...context.manual.pages].map((page) => [page?.path, { page, checks: [] as Check[] }]),
  );
  for (const { check } of examples) (byPath.get(check.page?.path) ?? byPath.get(undefined))?.checks.push(check);
  const groups = [...byPath.values()].filter(({ checks }) => checks.length > 0);
  return [
    ...paragraph([{ text: examplesNotice(examples) }], context.room),
    ...groups.flatMap(({ page, checks }) => [
      ...(page && groups.length > 1 ? subheading([{ text: page.title }]) : []),
      ...checks.flatMap((check) => renderExample(check, context)),
    ]),
  ];
}

export function renderErrata({ errata }: Evidence, context: ManContext): Chunk[] {
  if (errata.length === 0) return [];
  const notice =
    'Checks against the program found these errors in the text above. The notes are not part of the manual.';
  const { room } = narrowed(context, TAG_INDENT);
  const distinct = new Map(errata.map((result) => [`${result.entry}\n${result.erratum}`, result]));
  return [
    ...paragraph([{ text: notice }], context.room),
    ...[...distinct.values()].flatMap(({ entry, title, erratum, reason }) => {
      const note = withCode(erratum ?? reason ?? '');
      return tagged(
        [entry ? [{ text: entry, bold: true, literal: true }] : withCode(title, true)],
        paragraph(note, room),
        TAG_INDENT,
        context.room,
      );
    }),
  ];
}
