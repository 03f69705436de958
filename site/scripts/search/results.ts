import { exampleLabel, examplesOf, type Hit, passageOf } from '../../../extractor/site/search/finder.ts';
import type { Example } from '../../../extractor/site/search/format.ts';
import { stretchesWith } from '../../../extractor/site/search/words.ts';
import { directionOf } from '../../../extractor/tree/direction.ts';
import { create } from '../dom.ts';
import { hrefOf } from './indexes.ts';

const EXCERPT_LENGTH = 170;
const LEAD_IN = 50;
const MOST_EXAMPLE_LINES = 10;

/** The part of the text around its first word that was looked for, with all such words marked. */
function excerptOf(text: string, stems: ReadonlySet<string>, isEnglish: boolean): Array<Node | string> {
  const found = stretchesWith(text, stems, isEnglish);
  const first = text.length > EXCERPT_LENGTH ? (found[0]?.[0] ?? 0) : 0;
  let at = first > LEAD_IN ? text.lastIndexOf(' ', first - LEAD_IN / 2) + 1 : 0;
  if (first - at > EXCERPT_LENGTH / 2) at = first;
  const space = text.indexOf(' ', at + EXCERPT_LENGTH);
  const end = Math.min(space < 0 ? text.length : space, at + 2 * EXCERPT_LENGTH);
  const parts: Array<Node | string> = at > 0 ? ['… '] : [];
  for (const [start, stop] of found.filter((each) => each[0] < end)) {
    parts.push(text.slice(at, start), create('mark', {}, text.slice(start, stop)));
    at = stop;
  }
  return [...parts, text.slice(at, end), end < text.length ? ' …' : ''];
}

function exampleView(example: Example): HTMLElement {
  const lines = example.text.trimEnd().split('\n');
  const shown = lines.length > MOST_EXAMPLE_LINES ? [...lines.slice(0, MOST_EXAMPLE_LINES - 1), '…'] : lines;
  return create(
    'span',
    { class: 'answer' },
    create('small', {}, [exampleLabel(example), example.title].filter(Boolean).join(': ')),
    create('code', {}, shown.join('\n')),
  );
}

/** The first result comes with an example. The manual's own listings may be fragments, so they must be verified. */
export async function resultOption(hit: Hit, stems: ReadonlySet<string>, isFirst: boolean): Promise<HTMLElement> {
  const { row, isEntry, catalogue } = hit;
  const [name, kind, , anchor, summary, aliases = []] = row;
  const [passage, examples] = await Promise.all([passageOf(hit), isFirst ? examplesOf(hit) : []]);
  const example = examples.find(({ status, title }) => status === 'verified' || title);
  const { language } = catalogue.scope;
  const keys = aliases.filter((alias) => isEntry && /^[CM]-/.test(alias));
  const isSaidBelow = example?.title && passage?.endsWith(example.title);
  return create(
    'a',
    {
      class: 'result',
      role: 'option',
      href: hrefOf(hit, anchor),
      tabindex: '-1',
      'aria-selected': 'false',
      lang: language ?? 'en',
      dir: directionOf(language ?? 'en') ?? 'ltr',
    },
    create(isEntry ? 'code' : 'span', {}, name),
    ' ',
    create('small', {}, [catalogue.names.kinds[kind], ...keys].join(' · ')),
    ' ',
    create('small', {}, catalogue.scope.label),
    ' ',
    create(
      'span',
      { class: 'excerpt' },
      ...(hit.isNamed ? [summary] : excerptOf((!isSaidBelow && passage) || summary, stems, !language)),
    ),
    example && exampleView(example),
  );
}

export function action(label: string, act: () => void): HTMLElement {
  const button = create('button', { type: 'button' }, label);
  button.addEventListener('click', act);
  return button;
}
