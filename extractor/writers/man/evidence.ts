import type { Manual } from '../../link/manual.ts';
import { type CheckNode, having, subjectsOf } from '../../tree/evidence-nodes.ts';
import { Groups } from '../../tree/groups.ts';
import { counted } from '../wording.ts';
import { renderBlocks } from './blocks.ts';
import { type Chunk, paragraph, subheading, TAG_INDENT, tagged } from './chunks.ts';
import { type ManContext, narrowed } from './context.ts';
import type { Directory } from './directory.ts';
import type { PagePlan } from './plan.ts';
import type { Span } from './spans.ts';

/** The checks that one page shows. */
export interface PageChecks {
  examples: CheckNode[];
  errata: CheckNode[];
}

/** An example goes on the most specific page that holds its entry, and an erratum on every page that has the error. */
export function checksByPage(manuals: readonly Manual[], directory: Directory): Map<PagePlan, PageChecks> {
  const pages = new Map<PagePlan, PageChecks>();
  const of = (plan: PagePlan): PageChecks => {
    const found = pages.get(plan) ?? { examples: [], errata: [] };
    pages.set(plan, found);
    return found;
  };
  for (const { name, tree } of manuals) {
    for (const check of tree.allChecks ?? []) {
      const { page, anchor } = check.entry ?? check;
      const holders = directory.holdersOf({ manual: name, page, anchor });
      if (holders[0] && check.addition && having(check, 'verified').length > 0) of(holders[0]).examples.push(check);
      if (having(check, 'erratum').length > 0) for (const plan of new Set(holders)) of(plan).errata.push(check);
    }
  }
  return pages;
}

/** Titles and notes have their code in backquotes. */
function withCode(text: string, bold = false): Span[] {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => ({ text: part, bold: bold || index % 2 === 1, literal: index % 2 === 1 }));
}

function examplesNotice(examples: CheckNode[]): string {
  const programs = subjectsOf(examples.flatMap((check) => having(check, 'verified'))).join(', ');
  const additions = examples.flatMap(({ addition }) => addition ?? []);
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
function renderExample({ title, entry, addition }: CheckNode, context: ManContext): Chunk[] {
  const name = entry && context.plan.kind !== 'entry' && !title.includes(entry.name) ? entry.name : '';
  const about = name ? [{ text: name, bold: true, literal: true }, { text: ': ' }] : [];
  return [
    ...paragraph([...about, ...withCode(title, true)], context.room),
    ...renderBlocks([...(addition?.explanation ?? []), { type: 'code', value: addition?.text ?? '' }], context),
  ];
}

function pointToRest(examples: readonly CheckNode[], path: string, { manual, room }: ManContext): Chunk[] {
  const count = examples.filter(({ isFeatured }) => !isFeatured).length;
  if (count === 0) return [];
  const address = `${manual.source.config.site.url?.replace(/\/?$/, '/') ?? ''}${manual.name}/${path}.html`;
  const lead = `The HTML manual has ${counted(count, 'more example')}, in `;
  return paragraph([{ text: lead }, { text: address, italic: true, literal: true }, { text: '.' }], room);
}

/** In the order of the manual, and under the titles of its nodes where the page holds several. */
export function renderExamples({ examples }: PageChecks, context: ManContext): Chunk[] {
  if (examples.length === 0) return [];
  const byPage = Groups.of(examples, ({ page }) => page);
  const pages = context.manual.pages.filter(({ path }) => byPage.has(path));
  return [
    ...paragraph([{ text: examplesNotice(examples.filter(({ isFeatured }) => isFeatured)) }], context.room),
    ...pages.flatMap(({ path, title }) => [
      ...(pages.length > 1 ? subheading([{ text: title }]) : []),
      ...byPage.at(path).flatMap((check) => (check.isFeatured ? renderExample(check, context) : [])),
      ...pointToRest(byPage.at(path), path, context),
    ]),
  ];
}

export function renderErrata({ errata }: PageChecks, context: ManContext): Chunk[] {
  if (errata.length === 0) return [];
  const notice =
    'Checks found these errors in the text above, which may have others. The notes are not part of the manual.';
  const { room } = narrowed(context, TAG_INDENT);
  const notes = errata.flatMap((check) =>
    having(check, 'erratum')
      .slice(0, 1)
      .map((verdict) => ({ ...verdict, ...check })),
  );
  const distinct = new Map(notes.map((each) => [`${each.entry?.name}\n${each.erratum}`, each]));
  return [
    ...paragraph([{ text: notice }], context.room),
    ...[...distinct.values()].flatMap(({ entry, title, erratum, reason }) => {
      const note = withCode(erratum ?? reason ?? '');
      return tagged(
        [entry ? [{ text: entry.name, bold: true, literal: true }] : withCode(title, true)],
        paragraph(note, room),
        TAG_INDENT,
        context.room,
      );
    }),
  ];
}
